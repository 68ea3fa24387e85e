import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { DIST } from "../scripts/paths";

await test("the whole site, with every library, is under 1.5 MB in gzip", (context) => {
  const sizes = readdirSync(DIST).map((file) => gzipSync(readFileSync(join(DIST, file))).length);
  const bytes = sizes.reduce((sum, size) => sum + size);
  context.diagnostic(`${bytes} bytes`);
  assert.ok(bytes < 1_500_000, `it is ${bytes} bytes`);
});
