import assert from "node:assert/strict";
import { test } from "node:test";

import { difference } from "../src/views/difference";

await test("the marked part of a step is whole words in paired brackets", () => {
  const cases = [
    ["add l m", "add (Succ m1) m", "(Succ m1)"],
    ["F n", "F n1", "n1"],
    ["S [Int]", "[S Int]", "[S Int]"],
    ["[S Int]", "[Int]", "Int"],
    ["P (F a) b", "P (F c) d", "(F c) d"],
  ] as const;
  for (const [previous, text, expected] of cases) {
    const { from, to } = difference(previous, text);
    assert.equal(text.slice(from, to), expected);
  }
});
