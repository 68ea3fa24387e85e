import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync } from "node:zlib";

import { gatherCourse } from "../scripts/course";
import { gatherExamples } from "../scripts/examples";
import { decodeLink, encodeLink } from "../src/programs/link";
import { decodeEntry } from "../src/programs/store";
import { LINK_V1, PROGRAM, STORED_V1 } from "./samples";

const linkOf = (json: string) => `#v1=${deflateSync(json).toString("base64url")}`;

await test("a link of version 1 still opens", async () => {
  assert.deepEqual(await decodeLink(LINK_V1), { program: PROGRAM, place: { view: "stepper", cursor: 8 } });
});

await test("a link gives back what was put in", async () => {
  const place = { view: "implications", cursor: 3 };
  const link = await encodeLink(PROGRAM, place);
  assert.match(link, /^#v1=[\w-]+$/);
  assert.deepEqual(await decodeLink(link), { program: PROGRAM, place });
});

await test("a link needs only a source, and may have unknown fields", async () => {
  assert.deepEqual(await decodeLink(linkOf('{"source": "x = 1", "colour": "red", "cursor": -1}')), {
    program: { name: "Untitled", source: "x = 1", entailment: "" },
    place: { view: "proof", cursor: undefined },
  });
});

await test("a link that is cut short anywhere is damaged", async () => {
  for (let length = 1; length < LINK_V1.length; length++) {
    assert.equal(await decodeLink(LINK_V1.slice(0, length)), "damaged", `at ${length}`);
  }
});

await test("a link to no program, or to an enormous one, is damaged", async () => {
  for (const json of ["", "null", "[]", '{"source": 1}', JSON.stringify({ source: " ".repeat(17 << 20) })]) {
    assert.equal(await decodeLink(linkOf(json)), "damaged");
  }
});

await test("a link of a later version is told from a damaged one", async () => {
  assert.equal(await decodeLink("#v2=anything"), "newer");
});

await test("a stored program of version 1 still opens", () => {
  const entry = { key: "skolem.program.1", text: STORED_V1 };
  assert.deepEqual(decodeEntry(entry), { ...entry, program: PROGRAM, modified: 1_700_000_000_000 });
});

await test("each lesson keeps the name that links and stored work know it by", () => {
  const slugs = gatherCourse().lessons.map(({ slug }) => slug);
  const published =
    "phantom-types gadts matching existentials type-functions append induction completion literals system-fc";
  for (const slug of published.split(" ")) assert.ok(slugs.includes(slug), slug);
});

await test("a stored program that cannot be read keeps its text", () => {
  const flaws = {
    '{"version": 2, "source": ""}': "newer",
    '{"version": 1}': "damaged",
    '{"vers': "damaged",
    null: "damaged",
  };
  for (const [text, flaw] of Object.entries(flaws)) {
    assert.deepEqual(decodeEntry({ key: "key", text }), { key: "key", text, flaw });
  }
});

await test("the examples lose their test marks", () => {
  const examples = gatherExamples();
  assert.ok(examples.some(({ path }) => path.startsWith("errors/")));
  for (const { path, program } of examples) assert.doesNotMatch(program.source, /-- (error|warning):/, path);
  for (const { slug, exercise } of gatherCourse().lessons)
    assert.doesNotMatch(exercise.start, /-- error:/, slug);
});
