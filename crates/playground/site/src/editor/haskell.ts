import { StreamLanguage, type StreamParser, indentService } from "@codemirror/language";
import { haskell as haskell98 } from "@codemirror/legacy-modes/mode/haskell";
import { tagHighlighter, tags } from "@lezer/highlight";

const KEYWORD = /^(?:forall|family)(?![\w'])/;
/** The tick of `'Zero` or `'[]`, which starts no character. */
const TICK = /^'(?=[A-Z[(:](?!'))/;

/** CodeMirror's mode, taught the syntax of type families and promotion. */
const mode: StreamParser<unknown> = {
  ...haskell98,
  token(stream, state) {
    const rest = stream.string.slice(stream.pos, stream.pos + 8);
    const style = haskell98.token(stream, state);
    if (style === "comment" || style === "meta") return style;
    if (TICK.test(rest)) {
      stream.pos = stream.start + 1;
      return "type";
    }
    if (KEYWORD.test(rest)) return "keyword";
    // The Prelude's names look like the user's own.
    if (style === "builtin" || style === "qualifier") return /^[A-Z]/.test(rest) ? "type" : null;
    return style;
  },
};

export const haskell = StreamLanguage.define(mode);

/** Code follows a `>`, or stands in a `code` environment. The rest is prose. */
export const literateHaskell = StreamLanguage.define({
  startState: (unit) => ({ isInCode: false, inner: mode.startState?.(unit) }),
  copyState: ({ isInCode, inner }) => ({ isInCode, inner: mode.copyState?.(inner) }),
  token(stream, state: { isInCode: boolean; inner: unknown }) {
    if (stream.sol()) {
      const fence = /^\\(begin|end)\{code\}/.exec(stream.string)?.[1];
      if (fence) state.isInCode = fence === "begin";
      if (fence ?? !state.isInCode) {
        if (!stream.eat(">")) stream.skipToEnd();
        return "comment";
      }
    }
    return mode.token(stream, state.inner);
  },
});

const OPENS_BLOCK = /(?:(?<![\w'])(?:of|where|do|let|\\case)|\s(?:=|->))\s*(?:--\s.*)?$/;

/** A new line goes in after a word that opens a block, and otherwise stays level. */
export const layout = indentService.of((context, offset) => {
  const { text } = context.lineAt(offset, -1);
  const opens = OPENS_BLOCK.test(text) && !/^module\b|^\s*--/.test(text);
  return context.lineIndent(offset, -1) + (opens ? context.unit : 0);
});

export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.typeName, class: "constructor" },
  { tag: tags.literal, class: "literal" },
  { tag: [tags.comment, tags.meta], class: "comment" },
]);
