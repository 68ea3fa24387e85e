// Gathers the repository's examples for the menu.

import { readFileSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";

import type { Example } from "../src/programs/program";
import { REPOSITORY } from "./paths";

const GROUPS = {
  Examples: ".",
  "Exercises of the course": "exercises",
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
      const source = readFileSync(join(REPOSITORY, "examples", path), "utf8").replace(TEST_MARK, "");
      const entailment = PROVE_COMMAND.exec(source)?.[1] ?? "";
      return { group, path, program: { name: title(file), source, entailment } };
    });
  });
}

/** `5_type_functions.hs` is "5. Type functions". */
function title(file: string): string {
  const words = file
    .replace(/\.hs$/, "")
    .replace(/^(\d+)_/, "$1. ")
    .replaceAll("_", " ")
    .replace("gadt", "GADT");
  return words.replace(/[a-z]/i, (letter) => letter.toUpperCase());
}
