// Draws the open view. It asks only what that view needs, and only once for each text.

import type { Checker, Result } from "../checker/checker";
import type { Checked, File, Position, Requests } from "../checker/protocol";
import type { Tasks } from "../course/tasks";
import type { Editor } from "../editor/editor";
import { definitionAt } from "./citation";
import { prose } from "./code";
import { coreView } from "./core";
import { type Content, byId, element, fill } from "./dom";
import { holeAt, holeView } from "./hole";
import { entailmentsOf, mostTelling, proofView } from "./proof";
import type { Stepper } from "./stepper";
import type { Tabs } from "./tabs";
import { treeView } from "./tree";

/** What has been learnt of one text. Replies about an earlier text land in an earlier record. */
export class Findings {
  checked?: Checked;
  private readonly replies = new Map<string, Promise<Result<unknown>>>();

  constructor(
    private readonly checker: Checker,
    readonly file: File,
  ) {}

  ask<Ask extends keyof Requests>(ask: Ask, question: Requests[Ask]["question"]) {
    const key = JSON.stringify([ask, question]);
    const result = this.replies.get(key) ?? this.checker.ask(ask, this.file, question);
    this.replies.set(key, result);
    void result.then((settled) => (settled && "reply" in settled) || this.replies.delete(key));
    return result as Promise<Result<Requests[Ask]["reply"]>>;
  }

  /** Where to put the cursor in a program that was just opened. */
  async mostTelling(): Promise<Position | undefined> {
    const first = this.checked?.report.diagnostics[0];
    if (first) return first.span.start;
    const result = await this.ask("explain", {});
    return result && "reply" in result ? mostTelling(result.reply.functions ?? []) : undefined;
  }
}

export class Views {
  /** Of the open lesson. */
  tasks?: Tasks;
  private drawing?: object;

  constructor(
    private readonly editor: Editor,
    private readonly tabs: Tabs,
    private readonly stepper: Stepper,
    private readonly stepThrough: (entailment: string) => void,
  ) {}

  clear(): void {
    for (const id of ["proof", "core", "implications"]) fill(byId(id));
    this.stepper.tell();
  }

  async show(findings: Findings, entailment: string): Promise<void> {
    const { editor, stepper } = this;
    const [{ checked }, view, drawing, text] = [
      findings,
      this.tabs.current,
      (this.drawing = {}),
      editor.text,
    ];
    if (!checked) return;
    const draw = (content: Content) =>
      view === "stepper" ? stepper.tell(content) : fill(byId(view), content);
    /** Gives nothing if the request failed, or the page has moved on. */
    const ask = async <Ask extends keyof Requests>(kind: Ask, question: Requests[Ask]["question"]) => {
      const result = await findings.ask(kind, question);
      if (!result || drawing !== this.drawing || text !== editor.text) return undefined;
      if ("reply" in result) return result.reply;
      draw(element("p.invitation", prose(result.failure)));
      return undefined;
    };
    if (view === "proof" || view === "implications") editor.spotlight(null);
    else editor.markBranch(null);

    if (view === "proof") {
      const drawProof = (content: Content) => draw(this.tasks?.around(content, checked) ?? content);
      const hole = holeAt(checked.holes, editor.position);
      if (hole) {
        const search = this.tasks ? undefined : () => findings.ask("fill", {});
        drawProof(holeView(editor, hole, { actions: findings.ask("actions", hole.span.start), search }));
        return;
      }
      const explained = await ask("explain", {});
      if (!explained) return;
      drawProof(proofView(editor, explained.functions ?? [], checked, this.stepThrough));
      if (!this.tasks) revealProof();
    } else if (view === "core") {
      if (checked.report.verdict !== "ok") {
        draw(element("p.invitation", "Only a well typed program without holes has Core."));
        return;
      }
      const functions = checked.symbols.filter(({ sort }) => sort === "function");
      const answer = await ask("core", { name: definitionAt(functions, editor.position)?.name });
      if (answer) draw(coreView(answer));
    } else if (view === "implications") {
      const generated = await ask("constraints", {});
      if (generated) draw(treeView(editor, generated.functions ?? []));
    } else if (view === "stepper" && entailment.trim() !== "") {
      const answers = await ask("prove", { entailment });
      if (answers) stepper.show(answers);
    } else if (view === "stepper") {
      const explained = await ask("explain", {});
      if (explained) stepper.suggest(entailmentsOf(explained.functions ?? []), this.stepThrough);
    }
  }
}

/** In a low pane the calculation matters more than the heading. This scrolls the pane, and never the page. */
function revealProof(): void {
  const pane = byId("proof");
  const part = pane.querySelector(".part.failed") ?? pane.querySelector(".part.proved");
  if (!part || pane.matches(":hover")) return;
  const [outer, inner] = [pane.getBoundingClientRect(), part.getBoundingClientRect()];
  pane.scrollTop += Math.min(inner.bottom + 4 - outer.bottom, inner.top - outer.top);
}
