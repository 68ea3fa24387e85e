// Which program is open, and where it is kept.
//
// An example or a link is never written to: the first edit saves a copy under a key of its own.
// So opening one program cannot overwrite another. The work on a lesson has that lesson's key.

import type { Lesson } from "../course/lesson";
import { notify } from "../views/notices";
import { IS_EMBEDDED } from "./embedding";
import { decodeLink } from "./link";
import { type Example, type Place, type Program, fieldsOf, placeOf } from "./program";
import { type Saved, type Slot, ifAllowed, lessonEntry, listEntries, save } from "./store";

/** In the tab's own storage: what a reload returns to. */
const BOOKMARK = "skolem.open";
const BLANK: Program = { name: "Untitled", source: "", entailment: "" };

const LINK_FLAWS = {
  damaged: "This link is damaged, perhaps cut short when it was copied. Your own programs are untouched.",
  newer:
    "This link was made by a newer playground, and this one cannot read it. Your own programs are untouched.",
};

export class Workspace {
  program = BLANK;
  private origin: { entry?: Slot; example?: string; lesson?: Lesson } = {};
  private isUnsaved = false;
  private isInCourse = false;
  private withdrawWarning?: () => void;

  constructor(
    private readonly show: (program: Program, place: Place) => void,
    private readonly showContents: () => void,
  ) {}

  get lesson(): Lesson | undefined {
    return this.origin.lesson;
  }

  get key(): string | undefined {
    return this.origin.entry?.key;
  }

  /** Opens the link, or else what this tab had open, the latest work, or the first example. */
  async start(): Promise<void> {
    const { saved, unreadable } = IS_EMBEDDED ? { saved: [], unreadable: [] } : listEntries();
    if (unreadable.length > 0) {
      notify(
        "Some saved work is damaged, or comes from a newer playground. It has been left as it is, " +
          "and you can download it from the Open menu.",
      );
    }
    addEventListener("hashchange", () => void this.followLink());
    addEventListener("beforeunload", (event) => {
      if (this.isUnsaved) event.preventDefault();
    });
    if (!(await this.followLink())) this.resume(saved);
  }

  private resume(saved: Saved[]): void {
    const bookmark = fieldsOf(ifAllowed(() => sessionStorage.getItem(BOOKMARK)) ?? "");
    const entry = saved.find(({ key }) => key === bookmark.key);
    const example = findExample(bookmark.example);
    const first = findExample("append.hs");
    if (entry) this.enter(entry.program, { entry }, placeOf(bookmark));
    else if (example) this.enter(example.program, { example: example.path }, placeOf(bookmark));
    else if (saved[0]) this.enter(saved[0].program, { entry: saved[0] });
    else this.enter(first?.program ?? BLANK, { example: first?.path });
  }

  openExample({ program, path }: Example, view = "proof"): void {
    if (this.leave()) this.enter(program, { example: path }, { view });
  }

  openSaved(entry: Saved): void {
    if (this.leave()) this.enter(entry.program, { entry });
  }

  openNew(program = BLANK): void {
    if (this.leave()) this.enter(program, {});
  }

  /** `solved` is for a lesson. It stays as it is stored until it is given again. */
  edit(change: Partial<Program>, solved?: boolean): void {
    this.program = { ...this.program, ...change };
    if (IS_EMBEDDED) return;
    const entry = save({ ...this.program, ...(solved !== undefined && { solved }) }, this.origin.entry);
    this.setUnsaved(!entry);
    if (!entry) return;
    if (this.key !== undefined && this.key !== entry.key) {
      notify("Another tab has changed or deleted this program, so this version is now saved as a copy.");
    }
    this.origin = { entry, lesson: this.lesson };
    if (!this.lesson) dropFragment();
  }

  /** An entailment that was only picked is no reason to save a copy of an example. */
  pick(entailment: string): void {
    if (this.origin.entry?.text) this.edit({ entailment });
    else this.program = { ...this.program, entailment };
  }

  bookmark(place: Place): void {
    if (IS_EMBEDDED) return;
    const bookmark = JSON.stringify({ key: this.key, example: this.origin.example, ...place });
    ifAllowed(() => sessionStorage.setItem(BOOKMARK, bookmark));
  }

  /** The fragment stays until the first edit, so that a reload shows the same program. */
  private async followLink(): Promise<boolean> {
    if (location.hash === "") {
      // The browser has gone back, out of the course.
      if (!this.isInCourse || !this.mayLeave()) return false;
      this.resume(listEntries().saved);
      return true;
    }
    if (/^#(?:course$|lesson=)/.test(location.hash)) {
      if (this.mayLeave()) this.enterCourse(location.hash.split("=")[1]);
      return true;
    }
    const link = await decodeLink(location.hash);
    if (typeof link === "string") {
      notify(LINK_FLAWS[link]);
      return false;
    }
    if (this.mayLeave()) this.enter(link.program, {}, link.place);
    return true;
  }

  private enterCourse(slug?: string): void {
    const lesson = BUILT.course.lessons.find((each) => each.slug === slug);
    if (lesson) {
      const entry = lessonEntry(lesson.slug);
      const fresh = { ...BLANK, name: lesson.title, source: lesson.exercise.start };
      // What cannot be read is not written over: the new work becomes a program of its own.
      this.enter("program" in entry ? entry.program : fresh, {
        lesson,
        entry: "flaw" in entry ? undefined : entry,
      });
    } else {
      if (slug !== undefined) notify("The course has no such lesson. Here are those that it has.");
      this.setUnsaved(false);
      this.showContents();
    }
    this.isInCourse = true;
  }

  private enter(program: Program, origin: Workspace["origin"], place: Place = { view: "proof" }): void {
    this.program = program;
    this.origin = origin;
    this.isInCourse = false;
    this.setUnsaved(false);
    this.show(program, place);
  }

  private leave(): boolean {
    if (!this.mayLeave()) return false;
    dropFragment();
    return true;
  }

  private mayLeave(): boolean {
    return !this.isUnsaved || confirm("This program could not be saved. Leave it, and lose your changes?");
  }

  private setUnsaved(isUnsaved: boolean): void {
    if (isUnsaved === this.isUnsaved) return;
    this.isUnsaved = isUnsaved;
    this.withdrawWarning?.();
    if (!isUnsaved) return;
    this.withdrawWarning = notify(
      "Your work cannot be saved: this browser's storage is full or turned off. Use Share to keep it as a link or a file.",
    );
  }
}

export function findExample(path: unknown): Example | undefined {
  return BUILT.examples.find((example) => example.path === path);
}

function dropFragment(): void {
  if (location.hash !== "") history.replaceState(null, "", location.pathname + location.search);
}
