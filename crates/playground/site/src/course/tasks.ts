// An exercise's tasks, with a hint and at last the solution for the one at the cursor.

import type { Checked, Position, Task } from "../checker/protocol";
import type { Editor } from "../editor/editor";
import { code, prose } from "../views/code";
import { type Content, button, element, fill } from "../views/dom";
import { section } from "../views/proof";
import type { Lesson } from "./lesson";

export class Tasks {
  /** How much help each task has had: 1 is the hint, and 2 the solution too. */
  private readonly helped = new Map<string, number>();

  constructor(
    private readonly editor: Editor,
    private readonly lesson: Lesson,
  ) {}

  /** Puts the tasks and their help above `view`, where a low pane still shows them. */
  around(view: Content, { mark, holes }: Checked): Content {
    const tasks = mark?.tasks ?? [];
    const current = taskAt(tasks, this.editor.position);
    const chips = tasks.map((task) => {
      const chip = button(task.done ? "citation.done" : "citation", code(task.name), () => {
        const hole = holes.find(({ span }) => taskAt(tasks, span.start) === task);
        if (hole) this.editor.select(hole.span);
        else if (task.lines) this.editor.place({ line: task.lines[0], column: 1 });
        this.editor.focus();
      });
      chip.ariaCurrent = String(task === current);
      chip.ariaLabel = `Task ${task.name}${task.done ? ", done" : ""}`;
      return chip;
    });
    const [offer, help] = [element("span.offer"), element("div.help")];
    if (current && !current.done) this.offerHelp(offer, help, current);
    return [element("div.branches.tasks", element("span.label", "Tasks"), chips, offer), help, view];
  }

  private offerHelp(offer: HTMLElement, help: HTMLElement, task: Task): void {
    const level = this.helped.get(task.name) ?? 0;
    const label = ["Hint", "Solution", "Hide the solution"][level] ?? "";
    const more = button("small", label, () => {
      this.helped.set(task.name, level === 2 ? 1 : level + 1);
      this.offerHelp(offer, help, task);
      offer.querySelector("button")?.focus();
    });
    more.ariaLabel = `${label} for ${task.name}`;
    fill(offer, more);
    fill(
      help,
      level > 0 && section("Hint", element("p", prose(this.lesson.hints[task.name] ?? ""))),
      level > 1 && section("Solution", element("pre", code(task.solution))),
    );
  }
}

/** Tasks stand above the code that depends on them, so it is the last to begin by the next line. */
function taskAt(tasks: Task[], { line }: Position): Task | undefined {
  return tasks.findLast(({ lines }) => lines && lines[0] <= line + 1) ?? tasks[0];
}
