// Definitions in System FC. Pointing at a cast shows the calculation that it stands for.

import type { Cast, Elaborated, Requests } from "../checker/protocol";
import { code, prose } from "./code";
import { type Content, element, fill } from "./dom";

export function coreView({ definitions, failure }: Requests["core"]["reply"]): Content {
  if (!definitions) return element("p.invitation", prose(failure ?? "Only a well typed program has Core."));
  if (definitions.length === 0) return element("p.invitation", "There are no definitions to show yet.");
  const hasCasts = definitions.some(({ casts }) => casts.length > 0);
  const invitation = hasCasts ? "Point at a cast, `|>`, to see its calculation." : "This needs no cast.";
  const detail = element("div.cast-detail", element("p.reason", prose(invitation)));
  detail.ariaLive = "polite";
  const show = ({ equality, calculation }: Cast) =>
    fill(detail, element("div.statement", code(equality)), element("pre", code(calculation.join("\n"))));
  return [definitions.map((definition) => listing(definition, show)), detail];
}

/** Casts may nest, so the text is cut at every boundary, and each piece answers for the innermost. */
function listing({ text, casts }: Elaborated, show: (cast: Cast) => void): HTMLElement {
  const characters = Array.from(text.trimEnd());
  const cuts = [...new Set([0, ...casts.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b);
  const innermostFirst = [...casts].sort((a, b) => a.end - a.start - (b.end - b.start));
  const pieces = cuts.map((from, index) => ({
    node: code(characters.slice(from, cuts[index + 1]).join("")),
    cast: innermostFirst.find(({ start, end }) => start <= from && from < end),
  }));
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
  return element(
    "pre.listing",
    pieces.map(({ node }) => node),
  );
}
