import { StreamLanguage } from "@codemirror/language";
import { haskell as haskell98 } from "@codemirror/legacy-modes/mode/haskell";
import { tagHighlighter, tags } from "@lezer/highlight";

const KEYWORD = /^(?:forall|family)(?![\w'])/;
/** The tick of `'Zero` or `'[]`, which starts no character. */
const TICK = /^'(?=[A-Z[(:](?!'))/;

/** CodeMirror's mode, taught the syntax of type families and promotion. */
export const haskell = StreamLanguage.define({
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
});

export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.typeName, class: "constructor" },
  { tag: tags.literal, class: "literal" },
  { tag: [tags.comment, tags.meta], class: "comment" },
]);
