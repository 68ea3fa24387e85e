// Bundles the site into dist/, around a module that is already built.

import { createHash } from "node:crypto";
import { createReadStream, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";

import { buildSync } from "esbuild";
import lzma from "lzma-native";

import { gatherCourse } from "./course";
import { gatherExamples } from "./examples";
import { DIST, MODULE, REPOSITORY, SITE } from "./paths";

const packages = new Set<string>();
// xz is a third smaller than gzip here, and many hosts would not compress a module at all.
const checker = await buffer(createReadStream(MODULE).pipe(lzma.createCompressor()));
rmSync(DIST, { recursive: true, force: true });
mkdirSync(DIST);

const built: typeof BUILT = {
  module: emit("skolem", "wasm.xz", checker),
  worker: emit("worker", "js", bundle("src/checker/worker.ts")),
  examples: gatherExamples(),
  course: gatherCourse(),
};
const page = readFileSync(join(SITE, "src/index.html"), "utf8")
  .replace("main.js", emit("main", "js", bundle("src/main.ts", { BUILT: JSON.stringify(built) })))
  .replace("main.css", emit("main", "css", bundle("src/style/main.css")));
writeFileSync(join(DIST, "index.html"), page);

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

/** A package without a file for its licence names it in its manifest. */
function notice(name: string, folder: string): string {
  const read = (file: string) => readFileSync(join(folder, file), "utf8");
  if (existsSync(join(folder, "LICENSE"))) return `${name}\n\n${read("LICENSE")}`;
  const { author, license } = JSON.parse(read("package.json")) as { author: string; license: string };
  return `${name}\n\nBy ${author}, under the ${license} licence.\n`;
}

/** A file is named after its content, so that a cache never pairs a new page with an old checker. */
function emit(stem: string, extension: string, content: string | Buffer): string {
  const name = `${stem}-${createHash("sha256").update(content).digest("hex").slice(0, 10)}.${extension}`;
  writeFileSync(join(DIST, name), content);
  return name;
}
