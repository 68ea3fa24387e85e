// Ties between what the views say and the source.

import type { Definition, Position, Span } from "../checker/protocol";
import type { Editor } from "../editor/editor";
import { code } from "./code";
import { type Content, button, element } from "./dom";

/** Lights up its place in the source when pointed at or focused, and goes there when pressed. */
export function citation(editor: Editor, span: Span | null, content: Content): HTMLElement {
  if (!span) return element("span", content);
  const node = button("citation", content, () => {
    editor.spotlight(null);
    editor.place(span.start);
    editor.focus();
  });
  node.onpointerenter = node.onfocus = () => editor.spotlight(span);
  node.onpointerleave = node.onblur = () => editor.spotlight(null);
  return node;
}

export function isOnLines(span: Span | null, { line }: Position): boolean {
  return span !== null && span.start.line <= line && line <= span.end.line;
}

export function isWithin(span: Span | null, position: Position): boolean {
  const isInOrder = (first: Position, second: Position) =>
    (first.line - second.line || first.column - second.column) <= 0;
  return span !== null && isInOrder(span.start, position) && isInOrder(position, span.end);
}

/** The definition at the cursor, or the one whose signature is on the line above its first clause. */
export function definitionAt<Kind extends Pick<Definition, "span">>(
  definitions: Kind[],
  position: Position,
): Kind | undefined {
  const below = { ...position, line: position.line + 1 };
  return (
    definitions.find(({ span }) => isOnLines(span, position)) ??
    definitions.find(({ span }) => isOnLines(span, below))
  );
}

/** What a view shows while the cursor is in no definition. */
export function outline(editor: Editor, definitions: Definition[], invitation: string): Content {
  if (definitions.length === 0) return element("p.invitation", "There are no definitions to show yet.");
  const items = definitions.map(({ span, heading }) => element("li", citation(editor, span, code(heading))));
  return [element("p.invitation", invitation), element("ul.choices", items)];
}
