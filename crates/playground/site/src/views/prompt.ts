// The prompt of `skolem repl`, in the scope of the open program as it is now.
//
// The checker keeps nothing, so each line goes with the earlier ones that may have defined something.

import type { Result } from "../checker/checker";
import type { Entered, Requests } from "../checker/protocol";
import { prose } from "./code";
import { byId, element, fill } from "./dom";

const LABEL = "skolem> ";
/** A command that only asks: any but `:{`, `:}`, `:module` and `:set`. The program needs no reloading. */
const QUESTION = /^\s*:[^{}ms]/;

type Ask = <Kind extends "enter" | "complete">(
  kind: Kind,
  entered: Entered,
) => Promise<Result<Requests[Kind]["reply"]>>;

export class Prompt {
  private readonly field = byId("line", HTMLInputElement);
  private readonly label = byId("line-label");
  private readonly transcript = byId("transcript");
  private readonly history: string[] = [];
  private recalled = 0;
  private earlier: string[] = [];
  /** Lines are answered in turn, however fast they are typed. */
  private answered = Promise.resolve();

  constructor(private readonly ask: Ask) {
    this.field.onkeydown = (event) => {
      const line = this.field.value;
      if (event.isComposing) return;
      if (event.key === "Enter") this.submit(line);
      else if (event.key === "ArrowUp") this.recall(-1);
      else if (event.key === "ArrowDown") this.recall(1);
      else if (event.key === "Tab" && !event.shiftKey && /\S$/.test(line)) void this.complete(line);
      else return;
      event.preventDefault();
    };
  }

  restart(): void {
    this.earlier = [];
    this.label.textContent = LABEL;
    fill(this.transcript);
  }

  private submit(line: string): void {
    if (line.trim() !== "") this.history.push(line);
    this.recalled = this.history.length;
    this.field.value = "";
    this.answered = this.answered.then(() => this.enter(line));
  }

  private async enter(line: string): Promise<void> {
    const { earlier } = this;
    this.print("entered", this.label.textContent + line);
    const result = await this.ask("enter", { earlier, line });
    if (earlier !== this.earlier) return;
    if (!result) {
      this.complain("The program changed meanwhile. Enter that line again.");
      return;
    }
    if ("failure" in result) {
      this.complain(result.failure);
      return;
    }
    const { problems, text, failure, quits, label } = result.reply;
    if (quits) {
      this.restart();
      return;
    }
    if (label !== LABEL || !QUESTION.test(line)) earlier.push(line);
    this.label.textContent = label;
    this.print("answer", problems + text);
    if (failure !== null) this.complain(failure);
  }

  private async complete(line: string): Promise<void> {
    const result = await this.ask("complete", { earlier: this.earlier, line });
    if (!result || "failure" in result || this.field.value !== line) return;
    const [word, names] = result.reply;
    let common = names[0] ?? word;
    while (!names.every((name) => name.startsWith(common))) common = common.slice(0, -1);
    this.field.value = line + common.slice(word.length);
    if (names.length > 1 && common === word) this.print("entered", names.join("  "));
  }

  private recall(step: number): void {
    this.recalled = Math.max(0, Math.min(this.recalled + step, this.history.length));
    this.field.value = this.history[this.recalled] ?? "";
  }

  private complain(failure: string): void {
    this.add(element("p.complaint", prose(failure)));
  }

  private print(sort: "entered" | "answer", text: string): void {
    if (text !== "") this.add(element(`pre.${sort}`, element("code", text.trimEnd())));
  }

  private add(node: HTMLElement): void {
    this.transcript.append(node);
    this.field.scrollIntoView({ block: "nearest" });
  }
}
