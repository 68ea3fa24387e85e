// The programs kept in the browser, one to a key. The format is permanent: see docs/playground.md.

import { type Flaw, type Program, fieldsOf, programOf } from "./program";

const VERSION = 1;
const PREFIX = "skolem.program.";

export interface Entry {
  key: string;
  /** Exactly as stored. */
  text: string;
}

export interface Saved extends Entry {
  program: Program;
  /** In milliseconds since 1970. */
  modified: number;
}

export interface Unreadable extends Entry {
  flaw: Flaw;
}

export function decodeEntry(entry: Entry): Saved | Unreadable {
  const fields = fieldsOf(entry.text);
  const { version, modified } = fields;
  if (typeof version === "number" && version > VERSION) return { ...entry, flaw: "newer" };
  const program = version === VERSION ? programOf(fields) : undefined;
  if (!program) return { ...entry, flaw: "damaged" };
  return { ...entry, program, modified: typeof modified === "number" ? modified : 0 };
}

/** The latest first. A browser that forbids storage has none. */
export function listEntries(): { saved: Saved[]; unreadable: Unreadable[] } {
  const stored = ifAllowed(() => Object.entries<string>(localStorage)) ?? [];
  const entries = stored
    .filter(([key]) => key.startsWith(PREFIX))
    .map(([key, text]) => decodeEntry({ key, text }));
  return {
    saved: entries
      .filter((entry) => "program" in entry)
      .sort((first, second) => second.modified - first.modified),
    unreadable: entries.filter((entry) => "flaw" in entry),
  };
}

/**
 * Replaces `previous`, unless another tab has changed that since: then both versions are kept.
 * Gives nothing if the browser's storage is full or forbidden.
 */
export function save(program: Program, previous?: Entry): Entry | undefined {
  return ifAllowed(() => {
    const isOurs = previous && localStorage.getItem(previous.key) === previous.text;
    const key = isOurs ? previous.key : PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
    const kept = previous && fieldsOf(previous.text);
    const text = JSON.stringify({ ...kept, version: VERSION, ...program, modified: Date.now() });
    localStorage.setItem(key, text);
    return { key, text };
  });
}

export function remove({ key }: Entry): void {
  localStorage.removeItem(key);
}

/** Even naming a storage throws where the user has turned it off. */
export function ifAllowed<Value>(use: () => Value): Value | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
