// What the checker adds to the text. Each layer follows the edits until it is replaced.

import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";

import type { Checked, Span } from "../checker/protocol";
import { element } from "../views/dom";
import { rangeOf } from "./positions";

function layer<Value>(decorate: (text: Text, value: Value) => Range<Decoration>[]) {
  const set = StateEffect.define<Value>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(marks, { effects, changes, newDoc }) {
      const effect = effects.findLast((each): each is StateEffect<Value> => each.is(set));
      return effect ? Decoration.set(decorate(newDoc, effect.value), true) : marks.map(changes);
    },
    provide: (self) => EditorView.decorations.from(self),
  });
  return { field, set };
}

/** The lines of the branch that is being explained. */
export const branch = layer<Span | null>((text, span) => {
  const lines = [];
  for (let line = span?.start.line ?? 1; line <= Math.min(span?.end.line ?? 0, text.lines); line++) {
    lines.push(Decoration.line({ class: "in-branch" }).range(text.line(line).from));
  }
  return lines;
});

/** What the reason under the pointer cites. */
export const spotlight = layer<Span | null>((text, span) => {
  const { from, to } = span ? rangeOf(text, span) : { from: 0, to: 0 };
  return from < to ? [Decoration.mark({ class: "spotlight" }).range(from, to)] : [];
});

/** What each pattern teaches. It stands at the end of the line, where it cannot disturb the layout. */
export const hints = layer<Checked["hints"]>((text, all) =>
  all.map(({ span, givens }) => {
    const end = text.line(Math.min(span.end.line, text.lines)).to;
    return Decoration.widget({ widget: new Hint(givens.join(", ")), side: 1 }).range(end);
  }),
);

class Hint extends WidgetType {
  constructor(private readonly givens: string) {
    super();
  }

  override eq(other: Hint): boolean {
    return other.givens === this.givens;
  }

  /** A click on a hint places the cursor, as one on the text does. */
  override ignoreEvent(): boolean {
    return false;
  }

  toDOM(): HTMLElement {
    // The styles draw the text. A browser may copy a widget as it inserts lines, and a text node would join the program.
    const hint = element("span.hint");
    hint.dataset.givens = this.givens;
    hint.ariaHidden = "true";
    return hint;
  }
}
