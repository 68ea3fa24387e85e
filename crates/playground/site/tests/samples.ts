// Links, stored programs and work on lessons that users already have. Add a sample for a new version, and never change one.

import { readFileSync } from "node:fs";

const read = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url), "utf8").trim();

export const LINK_V1 = read("link-v1.txt");
export const STORED_V1 = read("program-v1.json");
/** Work on the lesson on GADTs, which was solved and then changed. */
export const LESSON_V1 = read("lesson-v1.json");

/** What the link and the stored program hold. */
export const PROGRAM = {
  name: "Größe",
  source: "-- λ 😀\nsize :: Int\nsize = 1\n",
  entailment: "[a] ~ [b] => a ~ b",
};
