// The programs kept in the browser, one to a key. The format is permanent: see docs/playground.md.

import { type Flaw, type Program, fieldsOf, programOf } from "./program";

const VERSION = 1;
const PREFIX = "skolem.program.";
const LESSON_PREFIX = "skolem.lesson.";

/** A key, and what was last seen there. */
export interface Slot {
  key: string;
  text: string | null;
}

export interface Entry extends Slot {
  /** Exactly as stored. */
  text: string;
}

export interface Saved extends Entry {
  program: Program;
  /** In milliseconds since 1970. */
  modified: number;
  /** Of the work on a lesson: whether it has solved the exercise, now or before. */
  solved?: true;
}

export interface Unreadable extends Entry {
  flaw: Flaw;
}

export function decodeEntry(entry: Entry): Saved | Unreadable {
  const fields = fieldsOf(entry.text);
  const { version, modified, solved } = fields;
  if (typeof version === "number" && version > VERSION) return { ...entry, flaw: "newer" };
  const program = version === VERSION ? programOf(fields) : undefined;
  if (!program) return { ...entry, flaw: "damaged" };
  return {
    ...entry,
    program,
    modified: typeof modified === "number" ? modified : 0,
    ...(solved === true && { solved }),
  };
}

/** Where the work on a lesson is kept, and what is there. */
export function lessonEntry(slug: string): Saved | Unreadable | Slot {
  const key = LESSON_PREFIX + slug;
  const text = ifAllowed(() => localStorage.getItem(key)) ?? null;
  return text === null ? { key, text } : decodeEntry({ key, text });
}

/** The latest first. Work on lessons is listed only if it cannot be read. A browser that forbids storage has none. */
export function listEntries(): { saved: Saved[]; unreadable: Unreadable[] } {
  const stored = ifAllowed(() => Object.entries<string>(localStorage)) ?? [];
  const entries = stored
    .filter(([key]) => key.startsWith(PREFIX) || key.startsWith(LESSON_PREFIX))
    .map(([key, text]) => decodeEntry({ key, text }));
  return {
    saved: entries
      .filter((entry) => "program" in entry)
      .filter(({ key }) => key.startsWith(PREFIX))
      .sort((first, second) => second.modified - first.modified),
    unreadable: entries.filter((entry) => "flaw" in entry),
  };
}

/**
 * Replaces `previous`, unless another tab has changed that since: then both versions are kept.
 * Gives nothing if the browser's storage is full or forbidden.
 */
export function save(program: Program & { solved?: boolean }, previous?: Slot): Entry | undefined {
  return ifAllowed(() => {
    const isOurs = previous && localStorage.getItem(previous.key) === previous.text;
    const key = isOurs ? previous.key : PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
    const kept = fieldsOf(previous?.text ?? "");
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
