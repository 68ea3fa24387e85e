import type { Range } from "../editor/positions";

const DEPTH_CHANGES = new Map([
  ["(", 1],
  ["[", 1],
  [")", -1],
  ["]", -1],
]);

/** The part of the type `text` that differs from `previous`: whole words, with their brackets paired. */
export function difference(previous: string, text: string): Range {
  const [old, tokens] = [tokenise(previous), tokenise(text)];
  let [start, end] = [0, tokens.length];
  while (start + 1 < end && tokens[start] === old[start]) start++;
  while (start + 1 < end && tokens[end - 1] === old.at(end - 1 - tokens.length)) end--;

  const change = (index: number) => DEPTH_CHANGES.get(tokens[index] ?? "") ?? 0;
  let [unclosed, unopened] = [0, 0];
  for (let index = start; index < end; index++) {
    if (unclosed + change(index) < 0) unopened++;
    else unclosed += change(index);
  }
  while (unclosed > 0 && end < tokens.length) unclosed += change(end++);
  while (unopened > 0 && start > 0) unopened -= change(--start);

  const offset = (index: number) => tokens.slice(0, index).join("").length;
  return { from: offset(start), to: offset(end) };
}

function tokenise(type: string): string[] {
  return type.match(/[\p{L}\p{N}_']+|./gsu) ?? [];
}
