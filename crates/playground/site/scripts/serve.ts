// Serves the built site: `npm run serve [PORT]`.

import { existsSync } from "node:fs";

import { DIST } from "./paths";
import { serve } from "./server";

try {
  if (!existsSync(DIST)) throw new Error("there is no site yet; run `npm run build` first");
  const { url } = await serve(Number(process.argv[2] ?? 8000));
  console.log(`The playground is at ${url}`);
} catch (error) {
  console.error(`Cannot serve the playground: ${(error as Error).message}`);
  process.exit(1);
}
