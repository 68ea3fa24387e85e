// The fragment of a share link. Its format is permanent: see docs/playground.md.

import { type Flaw, type Place, type Program, fieldsOf, placeOf, programOf } from "./program";

const VERSION = 1;
/** A short link can unpack to gigabytes. */
export const MOST_BYTES = 16 << 20;

export async function encodeLink(program: Program, place: Place): Promise<string> {
  const json = new Blob([JSON.stringify({ ...program, ...place })]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  return `#v${VERSION}=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export async function decodeLink(fragment: string): Promise<{ program: Program; place: Place } | Flaw> {
  const [, version, payload = ""] = /^#v(\d+)(?:=(.*))?/.exec(fragment) ?? [];
  if (Number(version) > VERSION) return "newer";
  if (Number(version) !== VERSION) return "damaged";
  const fields = await unpack(payload).then(fieldsOf, () => ({}));
  const program = programOf(fields);
  return program ? { program, place: placeOf(fields) } : "damaged";
}

async function unpack(payload: string): Promise<string> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError("too large");
      output.enqueue(chunk);
    },
  });
  return new Response(
    packed.stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(bounded),
  ).text();
}
