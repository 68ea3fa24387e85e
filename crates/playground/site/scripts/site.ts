// Bundles the site into dist/, around a module that is already built.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { buildSync } from "esbuild";

import { gatherCourse } from "./course";
import { gatherExamples } from "./examples";
import { DIST, MODULE, REPOSITORY, SITE } from "./paths";

const packages = new Set<string>();
const checker = readFileSync(MODULE);
rmSync(DIST, { recursive: true, force: true });
mkdirSync(DIST);

const built: typeof BUILT = {
  module: emit("skolem", "wasm", checker),
  worker: emit("worker", "js", bundle("src/checker/worker.ts")),
  examples: gatherExamples(),
  course: gatherCourse(),
};
const page = readFileSync(join(SITE, "src/index.html"), "utf8")
  .replace("main.js", emit("main", "js", bundle("src/main.ts", { BUILT: JSON.stringify(built) })))
  .replace("main.css", emit("main", "css", bundle("src/style/main.css")));
writeFileSync(join(DIST, "index.html"), page);

const notice = (name: string, folder: string) =>
  `${name}\n\n${readFileSync(join(folder, "LICENSE"), "utf8")}`;
const notices = [...packages].sort().map((name) => notice(name, join(SITE, "node_modules", name)));
writeFileSync(join(DIST, "licences.txt"), [notice("skolem", REPOSITORY), ...notices].join("\n\n"));
console.log(`The site is in ${DIST}`);

function bundle(entry: string, define: Record<string, string> = {}): string {
  const { outputFiles, metafile } = buildSync({
    absWorkingDir: SITE,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: "es2022",
    define,
    metafile: true,
    write: false,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const name = /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1];
    if (name) packages.add(name);
  }
  return outputFiles.map((file) => file.text).join("");
}

/** A file is named after its content, so that a cache never pairs a new page with an old checker. */
function emit(stem: string, extension: string, content: string | Buffer): string {
  const name = `${stem}-${createHash("sha256").update(content).digest("hex").slice(0, 10)}.${extension}`;
  writeFileSync(join(DIST, name), content);
  return name;
}
