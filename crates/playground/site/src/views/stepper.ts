// Walks one entailment, a step at a time, under each strategy.

import type { Answer, Derivation, Requests, Step, Strategy } from "../checker/protocol";
import type { Editor } from "../editor/editor";
import { citation } from "./citation";
import { code, prose, rewritten } from "./code";
import { type Content, button, byId, element, fill } from "./dom";
import { briefly } from "./problems";

const STRATEGIES: Strategy[] = ["naive", "completion", "chr"];
const OUTCOMES = { ok: "proved", error: "not proved", unknown: "no verdict", invalid: "", fault: "fault" };
const HEADINGS: Record<Step["phase"], string> = {
  axioms: "Axioms",
  givens: "Givens",
  completion: "Completion",
  rewriting: "Rewriting",
  left: "Left side",
  right: "Right side",
  store: "Derivation",
};

export class Stepper {
  private answers?: Requests["prove"]["reply"];
  private strategy: Strategy = "naive";
  /** How many steps are shown, beyond the rules to start from. The conclusion is the last. */
  private taken = 0;

  constructor(private readonly editor: Editor) {
    for (const strategy of STRATEGIES) byId(`by-${strategy}`).onclick = () => this.restart(strategy);
    byId("step-first").onclick = () => this.go(0);
    byId("step-back").onclick = () => this.go(this.taken - 1);
    byId("step-next").onclick = () => this.go(this.taken + 1);
    byId("step-last").onclick = () => this.go(Infinity);
  }

  restart(strategy = this.strategy): void {
    this.strategy = strategy;
    this.go(0);
  }

  show(answers: Requests["prove"]["reply"]): void {
    const { steps, diagnostics, failure } = answers.completion;
    if (!steps) {
      this.tell(
        diagnostics.map(briefly),
        failure !== undefined && element("article.diagnostic.error", prose(failure)),
      );
      return;
    }
    this.answers = answers;
    byId("stepper-controls").hidden = false;
    this.draw();
  }

  /** With no entailment yet, offers those of the program. */
  suggest(entailments: string[], choose: (entailment: string) => void): void {
    const choices = entailments.slice(0, 12).map((each) =>
      element(
        "li",
        button("citation", code(each), () => choose(each)),
      ),
    );
    const more = choices.length > 0 ? ", or take one that this program needs:" : ".";
    this.tell(
      element("p.invitation", `Write an entailment to decide under the program's equations${more}`),
      element("ul.choices", choices),
    );
  }

  tell(...content: Content[]): void {
    this.answers = undefined;
    byId("stepper-controls").hidden = true;
    fill(byId("derivation"), content);
  }

  private go(taken: number): void {
    this.taken = taken;
    this.draw();
    byId("derivation").querySelector(".latest")?.scrollIntoView({ block: "nearest" });
  }

  private draw(): void {
    if (!this.answers) return;
    for (const strategy of STRATEGIES) {
      const { outcome } = this.answers[strategy];
      const choice = byId(`by-${strategy}`);
      choice.ariaPressed = String(strategy === this.strategy);
      choice.dataset.state = outcome;
      choice.querySelector("small")?.replaceChildren(OUTCOMES[outcome]);
    }
    const answer = this.answers[this.strategy];
    const steps = answer.steps ?? [];
    const stated = steps.filter(({ phase }) => phase === "axioms" || phase === "givens").length;
    const total = steps.length - stated + 1;
    this.taken = Math.max(0, Math.min(this.taken, total));
    // Not `disabled`, which would take the focus away from a button that has just been pressed.
    byId("step-first").ariaDisabled = byId("step-back").ariaDisabled = String(this.taken === 0);
    byId("step-last").ariaDisabled = byId("step-next").ariaDisabled = String(this.taken === total);
    byId("step-count").textContent = `Step ${this.taken} of ${total}`;

    const shown = steps.slice(0, stated + this.taken);
    const latest = this.taken > 0 ? steps[stated + this.taken - 1] : undefined;
    fill(byId("derivation"), this.phases(shown, latest), this.taken === total && conclusion(answer));
  }

  private phases(steps: Step[], latest: Step | undefined): Content {
    return [...new Set(steps.map(({ phase }) => phase))].map((phase) => {
      const rows = steps
        .filter((step) => step.phase === phase)
        .map((step, index, all) => {
          const row = step.store
            ? storeView(step, index, all[index - 1])
            : this.stepView(step, all[index - 1]);
          row.classList.toggle("latest", step === latest);
          row.classList.toggle("used", step.rule !== null && latest?.parents.includes(step.rule) === true);
          return row;
        });
      return element("section.part", element("h3.label", HEADINGS[phase]), element("div.calculation", rows));
    });
  }

  private stepView({ phase, rule, text, reason, span }: Step, previous: Step | undefined): HTMLElement {
    const from = rule === null && reason !== "" ? previous : undefined;
    return element(
      "div.step",
      rule === null
        ? element("span.sign", from && (phase === "rewriting" ? "=" : "→"))
        : element("span.rule", rule),
      element("span.statement", from ? rewritten(from.text, text) : code(text)),
      element("span.reason", citation(this.editor, span, prose(reason))),
    );
  }
}

function storeView(
  { text, reason, store, goal }: Step,
  index: number,
  previous: Step | undefined,
): HTMLElement {
  const isNew = (constraint: string) => previous?.store?.includes(constraint) === false;
  const constraints = (store ?? []).map((each) => element(isNew(each) ? "li.new" : "li", code(each)));
  return element(
    "div.firing",
    element("p", element("span.rule", String(index + 1)), " ", prose(reason), text && [": ", code(text)]),
    element(
      "div.note",
      element("span.label", "store"),
      element("ul.chips", constraints, store?.length === 0 && element("li", "empty")),
    ),
    element("div.note", element("span.label", "goal"), code(goal ?? "")),
  );
}

function conclusion({ outcome, conclusion, failure }: Answer<Derivation>): HTMLElement {
  const node = element("p.conclusion.latest", prose(conclusion ?? failure ?? ""));
  node.dataset.state = outcome;
  return node;
}
