/** Filled in by `scripts/site.ts`. */
declare const BUILT: {
  /** Relative URLs. */
  module: string;
  worker: string;
  examples: import("./programs/program").Example[];
  course: import("./course/lesson").Course;
};
