/** What a link carries and the store keeps. */
export interface Program {
  name: string;
  source: string;
  /** The stepper's query. */
  entailment: string;
}

export interface Example {
  group: string;
  /** Within `examples/`. */
  path: string;
  program: Program;
}

/** Where the reader is in a program. */
export interface Place {
  view: string;
  /** In UTF-16 code units. */
  cursor?: number;
}

/** Why a link or a stored program cannot be read. */
export type Flaw = "damaged" | "newer";

/** The fields of a JSON object. Anything else has none. */
export function fieldsOf(json: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(json) as object) };
  } catch {
    return {};
  }
}

export function programOf({ name = "Untitled", source, entailment = "" }: Record<string, unknown>) {
  const isSound = typeof name === "string" && typeof source === "string" && typeof entailment === "string";
  return isSound ? ({ name, source, entailment } satisfies Program) : undefined;
}

export function placeOf({ view, cursor }: Record<string, unknown>): Place {
  const isOffset = typeof cursor === "number" && Number.isInteger(cursor) && cursor >= 0;
  return { view: typeof view === "string" ? view : "proof", cursor: isOffset ? cursor : undefined };
}
