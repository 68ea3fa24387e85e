// Programs as files on the user's disk.

import { MOST_BYTES } from "./link";
import type { Program } from "./program";

const ENDING = /\.l?hs$/;

/** A program whose name ends in `.lhs` is literate. */
export function pathOf({ name }: Program): string {
  return ENDING.test(name) ? name : "Main.hs";
}

export function fileNameOf({ name }: Program): string {
  return ENDING.test(name) ? name : `${name.replace(/[^\p{L}\p{N}]+/gu, "_") || "Main"}.hs`;
}

/** Gives the program, or a sentence on why there is none. */
export async function readFile(file: File): Promise<Program | string> {
  if (file.size > MOST_BYTES) return `${file.name} is too large: the limit is ${MOST_BYTES >> 20} MiB.`;
  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return `${file.name} could not be read.`;
  const source = decode(new Uint8Array(bytes)).replace(/\r\n?/g, "\n");
  return source.includes("\0")
    ? `${file.name} is not a text file.`
    : { name: file.name, source, entailment: "" };
}

/** UTF-16 if it has that byte-order mark, and otherwise UTF-8 or else Latin-1. */
function decode(bytes: Uint8Array): string {
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}
