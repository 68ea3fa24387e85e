// Bundles the extension into one file, and gathers the licences of what went into it.

import { copyFile, readdir, readFile, writeFile } from "node:fs/promises";
import { build } from "esbuild";

const { metafile } = await build({
  entryPoints: ["extension.ts"],
  outdir: "dist",
  bundle: true,
  minify: true,
  metafile: true,
  platform: "node",
  target: "node18",
  external: ["vscode"],
});

const folders = Object.keys(metafile.inputs).flatMap((input) => /^.*node_modules\/[^/]+/.exec(input) ?? []);
let notices = "";
for (const folder of [...new Set(folders)].sort()) {
  for (const file of (await readdir(folder)).filter((name) => /^licen[cs]e/i.test(name))) {
    notices += `== ${folder}\n\n${await readFile(`${folder}/${file}`, "utf8")}\n`;
  }
}
await writeFile("dist/NOTICES.txt", notices);
await copyFile("../../../LICENSE", "LICENSE");
