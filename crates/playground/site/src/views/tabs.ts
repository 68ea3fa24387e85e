import { byId } from "./dom";

const VIEWS = ["proof", "core", "implications", "stepper", "prompt"] as const;

export class Tabs {
  current: (typeof VIEWS)[number] = "proof";

  constructor(changed: () => void) {
    VIEWS.forEach((view, index) => {
      const tab = byId(`tab-${view}`);
      tab.onclick = () => {
        this.select(view);
        changed();
      };
      tab.onkeydown = (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        const other = byId(`tab-${VIEWS.at(target % VIEWS.length) ?? view}`);
        other.focus();
        other.click();
      };
    });
  }

  /** A name from a link may be of a view that this version lacks. */
  select(name: string): void {
    this.current = VIEWS.find((view) => view === name) ?? "proof";
    for (const view of VIEWS) {
      const tab = byId(`tab-${view}`);
      tab.ariaSelected = String(view === this.current);
      tab.tabIndex = view === this.current ? 0 : -1;
      byId(view).hidden = view !== this.current;
    }
  }
}
