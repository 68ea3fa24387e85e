// The library's texts as nodes: Haskell, prose with code between backticks, and the pages of error codes.

import { highlightCode } from "@lezer/highlight";

import { haskell, highlighter } from "../editor/haskell";
import type { Range } from "../editor/positions";
import { difference } from "./difference";
import { type Content, element } from "./dom";

export function code(text: string, marked?: Range): HTMLElement {
  const [before, within, after]: [Content[], Content[], Content[]] = [[], [], []];
  const { from, to } = marked ?? { from: text.length, to: text.length };
  let offset = 0;
  const put = (token: string, classes: string) => {
    const piece = (start: number, end: number) => {
      const part = token.slice(Math.max(start - offset, 0), Math.max(end - offset, 0));
      return part && classes ? element(`span.${classes}`, part) : part;
    };
    before.push(piece(0, from));
    within.push(piece(from, to));
    after.push(piece(to, text.length));
    offset += token.length;
  };
  highlightCode(text, haskell.parser.parse(text), highlighter, put, () => put("\n", ""));
  return element("code", before, from < to && element("mark", within), after);
}

/** A step of a calculation, with what differs from the step before marked. */
export function rewritten(previous: string, text: string): HTMLElement {
  return code(text, difference(previous, text));
}

/** A line that starts with a space is code. */
export function prose(text: string): Content {
  return text.split(/((?:^ .*\n?)+)/m).map((part, index) => {
    if (index % 2 === 0) return inline(part.trim());
    return element("pre", code(part.trimEnd().replace(/^ {1,2}/gm, "")));
  });
}

/** Code may itself have a name between backticks, as in `x `div` 2`. */
function inline(text: string): Content {
  const parts = text.split(/`((?:[^`]|(?<=[ (])`[\w.']+`(?=[ )]))+)`/);
  return parts.map((part, index) => (index % 2 === 0 ? part : element("span.quoted", code(part))));
}

/** Paragraphs, numbered lists and fences are all the Markdown that the pages use. */
export function markdown(text: string): Content {
  return text.split(/^```.*\n?/m).map((part, index) => {
    if (index % 2 === 1) return element("pre", code(part.trimEnd()));
    const paragraphs = part.split(/\n(?:\n|(?=\d+\. |- ))/).filter((paragraph) => paragraph.trim() !== "");
    return paragraphs.map((paragraph) => element("p", inline(paragraph)));
  });
}
