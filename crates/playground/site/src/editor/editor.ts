import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { forEachDiagnostic, nextDiagnostic, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, type Extension, type Text } from "@codemirror/state";
import {
  EditorView,
  highlightSpecialChars,
  hoverTooltip,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";

import { type Checked, type Edit, HOLE, type Hover, type Position, type Span } from "../checker/protocol";
import { code, prose } from "../views/code";
import { element } from "../views/dom";
import { haskell, highlighter, layout, literateHaskell } from "./haskell";
import { branch, hints, spotlight } from "./marks";
import { offsetOf, positionOf, rangeOf } from "./positions";

const WRITTEN_HOLE = /(?<=(?:=|->)\s+)_[\w']*(?=\s*$)/m;

interface Listener {
  edited(source: string): void;
  moved(): void;
  hover(position: Position): Promise<Hover | null>;
}

export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension;
  private readonly language = new Compartment();

  constructor(parent: HTMLElement, listener: Listener) {
    this.extensions = [
      [lineNumbers(), highlightSpecialChars(), history(), bracketMatching(), EditorState.tabSize.of(8)],
      [
        EditorView.lineWrapping,
        layout,
        syntaxHighlighting(highlighter),
        branch.field,
        spotlight.field,
        hints.field,
      ],
      // Tab is left to the browser, so that it always leaves the editor.
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, { key: "F8", run: nextDiagnostic }]),
      EditorView.domEventHandlers({ click: selectHole }),
      placeholder("Write some Haskell. It needs no header and no pragmas."),
      EditorView.contentAttributes.of({ "aria-label": "Haskell program" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) listener.edited(update.state.doc.toString());
        else if (update.selectionSet) listener.moved();
      }),
      hoverTooltip(
        async ({ state }, offset) => {
          const hover = await listener.hover(positionOf(state.doc, offset));
          if (!hover || this.text !== state.doc) return null;
          const { from, to } = rangeOf(state.doc, hover.span);
          return { pos: from, end: to, above: true, create: () => ({ dom: tooltip(hover) }) };
        },
        { hideOnChange: true },
      ),
    ];
    this.view = new EditorView({ parent });
  }

  /** The same object for as long as the text stays the same. */
  get text(): Text {
    return this.view.state.doc;
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  get position(): Position {
    return positionOf(this.text, this.cursor);
  }

  /** Starts a new history: undoing must not turn one program into another. */
  open(source: string, cursor = 0): void {
    const extensions = [this.extensions, this.language.of(haskell)];
    this.view.setState(EditorState.create({ doc: source, extensions }));
    this.moveTo(Math.min(cursor, this.text.length));
  }

  setLiterate(isLiterate: boolean): void {
    this.view.dispatch({ effects: this.language.reconfigure(isLiterate ? literateHaskell : haskell) });
  }

  /** Unlike `open`, this can be undone. */
  replace(source: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.text.length, insert: source },
      annotations: isolateHistory.of("full"),
    });
  }

  /** So that typing takes its place. */
  select(span: Span): void {
    const { from, to } = rangeOf(this.text, span);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.focus();
  }

  place(position: Position): void {
    this.moveTo(offsetOf(this.text, position));
  }

  /** Scrolls to the cursor, which could not be done while the editor was hidden. */
  reveal(): void {
    this.view.dispatch({ effects: EditorView.scrollIntoView(this.cursor, { y: "center" }) });
  }

  focus(): void {
    this.view.focus();
  }

  apply(edits: Edit[]): void {
    const changes = edits.map(({ span, replacement }) => ({
      ...rangeOf(this.text, span),
      insert: replacement,
    }));
    const set = this.view.state.changes(changes);
    // Of several changes, such as an import and its use, the one nearest the cursor is shown.
    const distance = ({ from }: { from: number }) => Math.abs(from - this.cursor);
    const [nearest] = [...changes].sort((first, second) => distance(first) - distance(second));
    const start = set.mapPos(nearest?.from ?? this.cursor, -1);
    // The first hole that the edit writes is selected, so that typing fills it.
    const hole = WRITTEN_HOLE.exec(nearest?.insert ?? "");
    const anchor = start + (hole?.index ?? 0);
    const selection = { anchor, head: anchor + (hole?.[0].length ?? 0) };
    this.view.dispatch({
      changes: set,
      selection,
      effects: this.scrollTo(anchor),
      annotations: isolateHistory.of("full"),
    });
    this.focus();
  }

  /** Underlines the diagnostics and shows the hints, or clears both. */
  annotate(checked?: Checked): void {
    const own = checked?.report.diagnostics.filter(({ path }) => path === checked.report.path) ?? [];
    const underlines = [...own, ...(checked?.mark?.objections ?? [])].map(
      ({ span, severity, message, code }) => ({
        ...rangeOf(this.text, span),
        severity: code === HOLE ? ("info" as const) : severity,
        message,
        renderMessage: () => element("span", prose(message)),
      }),
    );
    this.view.dispatch(setDiagnostics(this.view.state, underlines), {
      effects: hints.set.of(checked?.hints ?? []),
    });
  }

  markBranch(span: Span | null): void {
    this.view.dispatch({ effects: branch.set.of(span) });
  }

  spotlight(span: Span | null): void {
    this.view.dispatch({ effects: spotlight.set.of(span) });
  }

  private moveTo(anchor: number): void {
    this.view.dispatch({ selection: { anchor }, effects: this.scrollTo(anchor) });
  }

  /** With some lines around it. */
  private scrollTo(offset: number) {
    const yMargin = Math.min(100, this.view.dom.clientHeight / 4);
    return EditorView.scrollIntoView(offset, { y: "nearest", yMargin });
  }
}

/** A click on a hole selects all of it, so that typing takes its place. */
function selectHole({ target }: MouseEvent, view: EditorView): void {
  const { head, empty } = view.state.selection.main;
  if (!empty || !(target instanceof Element && target.closest(".cm-lintRange-info"))) return;
  forEachDiagnostic(view.state, ({ severity }, from, to) => {
    if (severity === "info" && from <= head && head <= to)
      view.dispatch({ selection: { anchor: from, head: to } });
  });
}

function tooltip({ type, reduced, equalities, witness }: Hover): HTMLElement {
  return element(
    "div.type-tooltip",
    element("div", code(`:: ${type}`)),
    reduced !== null && element("div", code(` = ${reduced}`)),
    equalities.length > 0 && element("div.reason", "given ", code(equalities.join(", "))),
    witness !== null && element("div.reason", prose(witness)),
  );
}
