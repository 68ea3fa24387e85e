// The nested implications of the definition at the cursor, as they were generated.

import type { Generated, Implication, Span } from "../checker/protocol";
import type { Editor } from "../editor/editor";
import { citation, definitionAt, outline } from "./citation";
import { code, prose } from "./code";
import { type Content, element } from "./dom";

export function treeView(editor: Editor, definitions: Generated[]): Content {
  const definition = definitionAt(definitions, editor.position);
  editor.markBranch(definition?.span ?? null);
  if (!definition) {
    return outline(
      editor,
      definitions,
      "Put the cursor in a definition to see its constraints, or choose one:",
    );
  }
  const root = element("div");
  const open = [root];
  for (const implication of definition.implications) {
    const box = implicationView(editor, implication);
    open.length = Math.min(open.length, implication.depth + 1);
    open.at(-1)?.append(box);
    open.push(box);
  }
  const solutions = definition.unknowns.map(({ name, solution }) =>
    element("li", solution === null ? [code(name), " is left open"] : code(`${name} := ${solution}`)),
  );
  return [
    element("h2", code(definition.heading)),
    root,
    solutions.length > 0 &&
      element("section.part", element("h3.label", "Solved"), element("ul.chips", solutions)),
  ];
}

function implicationView(
  editor: Editor,
  { skolems, givens, wanteds, origin, span }: Implication,
): HTMLElement {
  const row = (classes: string, statement: Content, place: Span | null, reason: Content) =>
    element(
      `div.row.${classes}`,
      element("span", statement),
      element("span.reason", citation(editor, place, reason)),
    );
  const forall = skolems.length > 0 ? `forall ${skolems.join(" ")}. ` : "";
  const context = givens.length > 0 || !forall ? `(${givens.join(", ")}) =>` : "";
  return element(
    "div.implication",
    row("head", code(forall + context), span, prose(origin)),
    wanteds.map((wanted) =>
      row(
        wanted.failed ? "failed" : "",
        [element("span.label", wanted.failed ? "fails" : "want"), " ", code(wanted.constraint)],
        wanted.span,
        code(wanted.code),
      ),
    ),
  );
}
