// What `crates/playground/src/lib.rs` is asked and answers: the JSON of the command line, as far as it is used.

export interface Requests {
  check: { question: { exercise?: Exercise }; reply: Checked };
  /** The diagnostics again, with the remedies that take a search. */
  advise: { question: object; reply: Diagnostic[] };
  explain: { question: object; reply: Answer<{ functions: Explained[] }> };
  constraints: { question: object; reply: Answer<{ functions: Generated[] }> };
  prove: { question: { entailment: string }; reply: Record<Strategy, Answer<Derivation>> };
  hover: { question: Position; reply: Hover | null };
  core: { question: { name?: string }; reply: Answer<{ definitions: Elaborated[] }> };
  actions: { question: Position; reply: { title: string; edits: Edit[] }[] };
  fill: { question: object; reply: { edits: Edit[]; obstacles: Diagnostic[] } };
  enter: { question: Entered; reply: Said };
  complete: { question: Entered; reply: [word: string, names: string[]] };
}

/** What every request is about. The path's ending tells whether it is literate. */
export interface File {
  path: string;
  source: string;
}

export type ToWorker = { module: WebAssembly.Module; request: string };
export type FromWorker =
  | { event: "started" }
  | { event: "replied"; reply: unknown }
  | { event: "overflowed" }
  | { event: "failed"; detail: string };

/** Counted from 1, in Unicode characters. */
export interface Position {
  line: number;
  column: number;
}

export interface Span {
  start: Position;
  end: Position;
}

export interface Checked {
  report: {
    path: string;
    verdict: "ok" | "error" | "unknown";
    failure?: string;
    proofs_checked?: number;
    diagnostics: Diagnostic[];
    omitted: number;
  };
  hints: { span: Span; givens: string[] }[];
  holes: Hole[];
  symbols: { name: string; sort: string; span: Span }[];
  witnesses: { name: string; span: Span; objection: Diagnostic | null }[];
  /** If an exercise was sent. */
  mark: Mark | null;
  /** By code, in Markdown. */
  pages: Record<string, string>;
}

export interface Typed {
  type: string;
  reduced: string | null;
}

export interface Hole extends Typed {
  span: Span;
  givens: { predicate: string; pattern: Span | null }[];
  values: (Typed & { name: string })[];
}

export interface Exercise {
  start: string;
  solution: string;
}

export interface Mark {
  solved: boolean;
  tasks: Task[];
  /** The lines of each declaration that must stay as it is. */
  stated: [first: number, last: number][];
  changes: Change[];
  objections: Diagnostic[];
}

export interface Task {
  name: string;
  lines: [first: number, last: number] | null;
  done: boolean;
  solution: string;
}

export type Change =
  | { sort: "altered"; original: string; line: number }
  | { sort: "removed"; original: string }
  | { sort: "added"; text: string; line: number };

/** A line at the prompt, and those before it that it may depend on. */
export interface Entered {
  earlier: string[];
  line: string;
}

export interface Said {
  problems: string;
  text: string;
  failure: string | null;
  quits: boolean;
  label: string;
}

export interface Elaborated {
  name: string;
  text: string;
  casts: Cast[];
}

export interface Cast {
  /** In Unicode characters of the text. */
  start: number;
  end: number;
  equality: string;
  calculation: string[];
}

/** The code of the diagnostic at a hole. */
export const HOLE = "typed-hole";

export interface Diagnostic {
  severity: "error" | "warning";
  code: string;
  message: string;
  path: string;
  span: Span;
  label: string;
  related: { path: string; span: Span; message: string }[];
  notes: string[];
  remedies: { message: string; edits: Edit[] }[];
  counterexample?: Record<string, string>;
}

export interface Edit {
  span: Span;
  replacement: string;
}

export interface Hover extends Typed {
  span: Span;
  witness: string | null;
  equalities: string[];
}

/** A question that was refused has none of its data. */
export type Answer<Data> = Partial<Data> & {
  outcome: "ok" | "error" | "unknown" | "invalid" | "fault";
  diagnostics: Diagnostic[];
  failure?: string;
};

export interface Definition {
  heading: string;
  span: Span | null;
}

export interface Explained extends Definition {
  has_errors: boolean;
  assumptions: Assumption[];
  branches: Branch[];
}

export interface Branch {
  head: string;
  span: Span | null;
  parent: number | null;
  assumptions: Assumption[];
  lemmas: Lemma[];
  contradiction: Calculation[];
  goals: Goal[];
}

export interface Assumption {
  origin: string;
  span: Span | null;
  hidden: string[];
  givens: string[];
}

/** A call whose result is a witness. */
export interface Lemma {
  call: string;
  type: string;
  span: Span | null;
  is_hypothesis: boolean;
}

export interface Goal {
  claim: string;
  span: Span | null;
  reason: string;
  proved: boolean;
  is_hole?: boolean;
  calculations: Calculation[];
  conclusion: string | null;
}

export interface Calculation {
  start: string;
  steps: { type: string; reason: string; span: Span | null }[];
  hence: string | null;
}

export interface Generated extends Definition {
  implications: Implication[];
  unknowns: { name: string; solution: string | null }[];
}

export interface Implication {
  depth: number;
  origin: string;
  span: Span | null;
  skolems: string[];
  givens: string[];
  wanteds: { constraint: string; code: string; span: Span | null; failed: boolean }[];
}

export type Strategy = "naive" | "completion" | "chr";

export interface Derivation {
  steps: Step[];
  conclusion: string;
}

export interface Step {
  phase: "axioms" | "givens" | "completion" | "rewriting" | "left" | "right" | "store";
  rule: string | null;
  text: string;
  reason: string;
  parents: string[];
  span: Span | null;
  store: string[] | null;
  goal: string | null;
}
