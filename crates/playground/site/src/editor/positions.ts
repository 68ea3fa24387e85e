// The checker counts Unicode characters from 1, and the editor UTF-16 code units from 0.

import type { Text } from "@codemirror/state";

import type { Position, Span } from "../checker/protocol";

export interface Range {
  from: number;
  to: number;
}

export function offsetOf(text: Text, { line, column }: Position): number {
  if (line > text.lines) return text.length;
  const { from, text: characters } = text.line(line);
  return (
    from +
    Array.from(characters.slice(0, 2 * column))
      .slice(0, column - 1)
      .join("").length
  );
}

export function rangeOf(text: Text, { start, end }: Span): Range {
  return { from: offsetOf(text, start), to: offsetOf(text, end) };
}

export function positionOf(text: Text, offset: number): Position {
  const line = text.lineAt(offset);
  return { line: line.number, column: Array.from(line.text.slice(0, offset - line.from)).length + 1 };
}
