// Gathers the repository's examples for the menu.

import { readFileSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";

import type { Example } from "../src/programs/program";
import { REPOSITORY } from "./paths";

const GROUPS = {
  Examples: ".",
  Completion: "completion",
  "Classic mistakes": "errors",
};

const TEST_MARK = /[ \t]*-- (?:error|warning): .*$/gm;
/** An example may show a `skolem prove` command in a comment. The stepper starts with its entailment. */
const PROVE_COMMAND = /skolem prove [^']*'(.*)'/;

export function gatherExamples(): Example[] {
  return Object.entries(GROUPS).flatMap(([group, folder]) => {
    const files = readdirSync(join(REPOSITORY, "examples", folder)).filter((file) => file.endsWith(".hs"));
    return files.sort().map((file) => {
      const path = posix.join(folder, file);
      const source = readExample(path);
      const entailment = PROVE_COMMAND.exec(source)?.[1] ?? "";
      return { group, path, program: { name: title(file), source, entailment } };
    });
  });
}

/** `path` is within `examples/`. */
export function readExample(path: string): string {
  return readFileSync(join(REPOSITORY, "examples", path), "utf8").replace(TEST_MARK, "");
}

/** `red_black_trees.hs` is "Red black trees". */
function title(file: string): string {
  const words = file.replace(/\.hs$/, "").replaceAll("_", " ");
  return words.replace(/[a-z]/i, (letter) => letter.toUpperCase());
}
