// The lines between panes, which can be dragged or moved with the arrow keys.

import { byId } from "./dom";

/** The share of its container that a pane may take, and what a key adds, in percent. */
const [LEAST, MOST, STEP] = [10, 85, 3];

export function startSplitters(): void {
  for (const splitter of document.querySelectorAll<HTMLElement>(".splitter")) {
    start(splitter, byId(splitter.getAttribute("aria-controls") ?? ""));
  }
}

function start(splitter: HTMLElement, pane: HTMLElement): void {
  const container = pane.parentElement ?? pane;
  // The styles choose the direction, by the shape of the screen.
  const isAcross = () => getComputedStyle(container).flexDirection === "row";
  const sign = splitter.nextElementSibling === pane ? -1 : 1;
  const percent = (pixels: number) =>
    (100 * pixels) / (isAcross() ? container.clientWidth : container.clientHeight);
  const size = () => percent(isAcross() ? pane.offsetWidth : pane.offsetHeight);
  const resize = (share: number) => {
    pane.style.flex = `0 0 ${Math.max(LEAST, Math.min(share, MOST))}%`;
    pane.style.maxHeight = "none";
  };
  new ResizeObserver(() => {
    splitter.ariaOrientation = isAcross() ? "vertical" : "horizontal";
    splitter.ariaValueNow = String(Math.round(size()) || 0);
  }).observe(pane);

  splitter.onpointerdown = (down) => {
    const before = size();
    down.preventDefault();
    splitter.setPointerCapture(down.pointerId);
    splitter.onpointermove = ({ x, y }) =>
      resize(before + sign * percent(isAcross() ? x - down.x : y - down.y));
  };
  splitter.onlostpointercapture = () => (splitter.onpointermove = null);
  splitter.ondblclick = () => pane.removeAttribute("style");
  splitter.onkeydown = (event) => {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (direction === undefined) return;
    event.preventDefault();
    resize(size() + sign * direction * STEP);
  };
}
