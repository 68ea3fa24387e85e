// Gathers the course from `docs/course` and the exercises that its lessons link to.

import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { Marked } from "marked";

import type { Course, Lesson } from "../src/course/lesson";
import { readExample } from "./examples";
import { REPOSITORY } from "./paths";

const FOLDER = join(REPOSITORY, "docs/course");
const LESSON_FILE = /^(\d+)-(.*)\.md$/;
const HINT = /<details><summary>Hint for <code>(.*?)<\/code><\/summary>(.*?)<\/details>/gs;

const markdown = new Marked({
  renderer: {
    /** The site has the lessons, and no other page of the repository. */
    link({ href, tokens }) {
      const [text, slug] = [this.parser.parseInline(tokens), LESSON_FILE.exec(href)?.[2]];
      if (slug) return `<a href="#lesson=${slug}">${text}</a>`;
      return href.startsWith("https://") ? false : text;
    },
  },
});

export function gatherCourse(): Course {
  const files = readdirSync(FOLDER).filter((file) => LESSON_FILE.test(file));
  return {
    contents: toHtml(read("README.md").replace(/^## On the command line.*/ms, "")),
    lessons: files.sort((first, second) => parseInt(first) - parseInt(second)).map(lessonOf),
  };
}

function lessonOf(file: string): Lesson {
  const text = read(file);
  const exercise = /\/examples\/exercises\/(\w+\.hs)\)/.exec(text)?.[1];
  if (!exercise) throw new Error(`${file} links to no exercise`);
  const hints = [...text.matchAll(HINT)].map(([, name = "", hint = ""]) => [name, hint.trim()] as const);
  return {
    slug: file.replace(LESSON_FILE, "$2"),
    title: /^# (.*)/.exec(text)?.[1] ?? file,
    html: toHtml(text.replace(HINT, "").replace(/^Next: .*/m, "")),
    hints: Object.fromEntries(hints),
    exercise: {
      start: readExample(`exercises/${exercise}`),
      solution: readExample(`exercises/solutions/${exercise}`),
    },
  };
}

function read(file: string): string {
  return readFileSync(join(FOLDER, file), "utf8");
}

/** The page has one `h1` already, so each heading goes down a level. */
function toHtml(text: string): string {
  return markdown.parse(text.replace(/^#+ /gm, "#$&"), { async: false });
}
