// Definitions in System FC. Pointing at a cast shows the calculation that it stands for.

import type { Cast, Elaborated, Requests } from "../checker/protocol";
import { code, prose } from "./code";
import { type Content, element, fill } from "./dom";
import { stepView } from "./proof";

/** A line of a calculation: its sign, a type, and after a gap the reason. */
const STEP = /^(?:(=)| ) (\S.*?)(?: {3,}(.*))?$/;

export function coreView({ definitions, failure }: Requests["core"]["reply"]): Content {
  if (!definitions) return element("p.invitation", prose(failure ?? "Only a well typed program has Core."));
  if (definitions.length === 0) return element("p.invitation", "There are no definitions to show yet.");
  const hasCasts = definitions.some(({ casts }) => casts.length > 0);
  const invitation = hasCasts
    ? "Point at a cast, `|>`, or touch it, to see its calculation."
    : "This needs no cast.";
  const detail = element("div.cast-detail", element("p.reason", prose(invitation)));
  detail.ariaLive = "polite";
  const show = ({ equality, calculation }: Cast) =>
    fill(detail, element("div.statement", code(equality)), calculationView(calculation));
  return [definitions.map((definition) => listing(definition, show)), detail];
}

function calculationView(lines: string[]): HTMLElement {
  const rows = lines.map((line) => {
    const [, sign = "", type = "", reason = ""] = STEP.exec(line) ?? [];
    return type ? stepView(sign, code(type), prose(reason)) : element("p", prose(line.trim()));
  });
  return element("div.calculation", rows);
}

/** A line wraps under its own indentation, since a cast stands at the end of it. */
function listing({ text, casts }: Elaborated, show: (cast: Cast) => void): HTMLElement {
  const characters = Array.from(text.trimEnd());
  const breaks = characters.flatMap((character, index) => (character === "\n" ? [index + 1] : []));
  const pieces = piecesOf(characters, breaks, casts);
  for (const { node, cast } of pieces) {
    if (!cast) continue;
    node.classList.add("cast");
    node.tabIndex = 0;
    node.onpointerenter = node.onfocus = () => {
      for (const each of document.querySelectorAll(".cast.chosen")) each.classList.remove("chosen");
      for (const piece of pieces) piece.node.classList.toggle("chosen", piece.cast === cast);
      show(cast);
    };
  }
  const lines = [0, ...breaks].map((start, index) => {
    const own = pieces.filter(({ from }) => start <= from && from < (breaks[index] ?? Infinity));
    const line = element(
      "div",
      own.map(({ node }) => node),
    );
    line.style.setProperty("--hang", `${line.textContent.search(/\S|$/) + 4}ch`);
    return line;
  });
  return element("div.listing", lines);
}

/** Casts may nest, so the text is cut at every boundary, and each piece answers for the innermost. */
function piecesOf(characters: string[], breaks: number[], casts: Cast[]) {
  const bounds = casts.flatMap(({ start, end }) => [start, end]);
  const cuts = [...new Set([0, ...breaks, ...bounds])].sort((a, b) => a - b);
  const innermostFirst = [...casts].sort((a, b) => a.end - a.start - (b.end - b.start));
  return cuts.map((from, index) => ({
    from,
    node: code(
      characters
        .slice(from, cuts[index + 1])
        .join("")
        .replace("\n", "")
        .replace(/ +(?= -- )/, " "),
    ),
    cast: innermostFirst.find(({ start, end }) => start <= from && from < end),
  }));
}
