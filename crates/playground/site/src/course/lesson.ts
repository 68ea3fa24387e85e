import type { Exercise } from "../checker/protocol";

export interface Course {
  /** The first page, in HTML. */
  contents: string;
  lessons: Lesson[];
}

export interface Lesson {
  /** Its name in links and in the store: that of its file, without the number. */
  slug: string;
  title: string;
  html: string;
  /** By task. Code stands between backticks. */
  hints: Record<string, string>;
  exercise: Exercise;
}
