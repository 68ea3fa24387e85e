// The course's own parts of the page: its contents, a lesson's text, and the bar that leads through them.

import { addressOf } from "../programs/embedding";
import { encodeLink } from "../programs/link";
import { lessonEntry } from "../programs/store";
import { code } from "../views/code";
import { button, byId, element, fill, link } from "../views/dom";
import type { Lesson } from "./lesson";

const { lessons } = BUILT.course;
const { dataset } = document.body;

export function isSolved({ slug }: Lesson): boolean {
  return "solved" in lessonEntry(slug);
}

/** A narrow screen has room for the lesson or its exercise, and the bar switches between them. */
export function startCourse(turnedToExercise: () => void): void {
  byId("to-lesson").onclick = () => turnTo("lesson");
  byId("to-exercise").onclick = () => {
    turnTo("exercise");
    scrollTo(0, 0);
    turnedToExercise();
  };
}

export function showContents(): void {
  dataset.page = "contents";
  document.title = "The course · skolem";
  const page = showText(BUILT.course.contents);
  for (const lesson of lessons.filter(isSolved)) {
    page.querySelector(`a[href="${fragmentOf(lesson)}"]`)?.after(element("span.solved", " ✓ solved"));
  }
  const next = lessons.find((lesson) => !isSolved(lesson));
  const count = lessons.filter(isSolved).length;
  const start = next
    ? link("button.primary", count > 0 ? `Go on with ${next.title}` : "Start the course", fragmentOf(next))
    : element("strong.solved", "You have finished the course.");
  const progress = element("span.reason", `${count} of ${lessons.length} solved`);
  page.querySelector("table")?.before(element("p.steps", start, progress));
}

/** Without a lesson, the page is the plain playground. */
export function showLesson(lesson?: Lesson): void {
  dataset.page = lesson ? "lesson" : "program";
  document.title = lesson ? `${lesson.title} · skolem` : "skolem playground";
  if (!lesson) return;
  const page = showText(lesson.html);
  void linkListings(page, lesson);
  page.append(button("primary.onward", "Go to the exercise", () => byId("to-exercise").click()));
  turnTo(lessonEntry(lesson.slug).text === null ? "lesson" : "exercise");
  showProgress(lesson);
}

export function showProgress(current: Lesson): void {
  const stops = lessons.map((lesson, index) => {
    const stop = link(isSolved(lesson) ? "solved" : "", String(index + 1), fragmentOf(lesson));
    stop.title = stop.ariaLabel = lesson.title + (isSolved(lesson) ? ", solved" : "");
    if (lesson === current) stop.ariaCurrent = "page";
    return stop;
  });
  fill(byId("progress"), stops);
  const [next, onward] = [lessons[lessons.indexOf(current) + 1], byId("next", HTMLAnchorElement)];
  onward.href = next ? fragmentOf(next) : "#course";
  onward.textContent = next ? "Next lesson" : "Finish";
  onward.classList.toggle("primary", isSolved(current));
}

export function fragmentOf({ slug }: Lesson): string {
  return `#lesson=${slug}`;
}

function turnTo(side: string): void {
  dataset.side = side;
  for (const each of ["lesson", "exercise"]) byId(`to-${each}`).ariaPressed = String(each === side);
}

/** The one place where text becomes markup: it is the repository's own, turned into HTML by the build. */
function showText(html: string): HTMLElement {
  const page = byId("lesson");
  // eslint-disable-next-line no-restricted-properties -- never a program, and nothing from a link
  page.innerHTML = html;
  page.scrollTop = 0;
  scrollTo(0, 0);
  return page;
}

/** A lesson's listings add up to one program, in which a mistake stays only until the next. */
async function linkListings(page: HTMLElement, { title }: Lesson): Promise<void> {
  let program = "";
  for (const listing of page.querySelectorAll("pre > .language-haskell")) {
    const [text, frame] = [listing.textContent, listing.parentElement];
    const [source, cursor] = [program + text, program.length + text.trimEnd().length];
    if (!text.startsWith("-- Wrong")) program = `${source}\n`;
    listing.replaceWith(code(text.trimEnd()));
    const fragment = await encodeLink({ name: title, source, entailment: "" }, { view: "proof", cursor });
    const trial = link("trial", "Try it in a new tab", addressOf(fragment));
    trial.target = "_blank";
    frame?.after(trial);
  }
}
