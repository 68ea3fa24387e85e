import { once } from "node:events";
import { readFile, readdir } from "node:fs/promises";
import { type Server, createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

import { DIST } from "./paths";

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".xz": "application/x-xz",
};

/** Serves the files of dist/ on loopback, at the path `base`. Port 0 is any free one. */
export async function serve(port: number, base = "/"): Promise<{ server: Server; url: string }> {
  const server = createServer((request, response) => {
    const path = request.url?.split("?")[0];
    read(base, path === base ? `${base}index.html` : path).then(
      ({ type, content }) => response.writeHead(200, { "content-type": type }).end(content),
      () => response.writeHead(404).end("Not found"),
    );
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}` };
}

async function read(base: string, path: string | undefined) {
  const name = (await readdir(DIST)).find((file) => base + file === path);
  if (name === undefined) throw new Error("no such file");
  return { type: MEDIA_TYPES[extname(name)] ?? "text/plain", content: await readFile(join(DIST, name)) };
}
