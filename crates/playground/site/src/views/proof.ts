// The central view: what is known in the branch at the cursor, what must be shown there, and the proof.

import type {
  Assumption,
  Branch,
  Calculation,
  Checked,
  Explained,
  Goal,
  Lemma,
  Position,
} from "../checker/protocol";
import type { Editor } from "../editor/editor";
import { citation, definitionAt, isOnLines, isWithin, outline } from "./citation";
import { code, prose, rewritten } from "./code";
import { type Content, button, element } from "./dom";

export function proofView(
  editor: Editor,
  definitions: Explained[],
  { witnesses, holes }: Checked,
  step: (entailment: string) => void,
): Content {
  const definition = definitionAt(definitions, editor.position);
  const branch = definition && branchAt(definition.branches, editor.position);
  editor.markBranch(branch?.span ?? null);
  if (!definition) {
    return outline(
      editor,
      definitions,
      "Put the cursor in a definition to see why it checks, or choose one:",
    );
  }
  const witness = witnesses.find(({ span }) => definition.span && isWithin(span, definition.span.start));
  const heading = element("h2", code(definition.heading));
  const standing =
    witness &&
    (witness.objection
      ? element(
          "p.standing.warning",
          citation(editor, witness.objection.span, prose(witness.objection.message)),
        )
      : element("p.standing.proved", "This is a proof: it covers every case, and it ends."));
  const hole = holes.find(({ span }) => isWithin(definition.span, span.start));
  const assumptions = assumptionsIn(definition, branch);
  const goals = (branch?.goals ?? []).map((goal) => {
    const entailment = entailmentOf(assumptions, goal);
    return goalView(
      editor,
      goal,
      entailment !== undefined && button("small", "Step through", () => step(entailment)),
    );
  });
  const lemmas = enclosing(definition.branches, branch).flatMap((each) => each.lemmas);
  const contradiction = branch?.contradiction.map((each) => calculationView(editor, each)) ?? [];
  const hasInner = definition.branches.some(
    ({ parent }) => parent !== null && definition.branches[parent] === branch,
  );
  const withoutGoals = hasInner
    ? "Nothing here: choose one of the branches within."
    : hole
      ? `Nothing here. The hole on line ${hole.span.start.line} is still to be filled.`
      : definition.has_errors && !definition.branches.some((each) => each.goals.some((goal) => !goal.proved))
        ? "Mend the errors in this definition first."
        : "Nothing: the types agree as they stand.";
  return [
    heading,
    standing,
    branchChooser(editor, definition.branches, branch),
    section(
      "Given",
      assumptions.length > 0 ? givensView(editor, assumptions) : nothing("Nothing beyond the equations."),
    ),
    lemmas.length > 0 && section("Uses", lemmasView(editor, lemmas)),
    contradiction.length > 0 && section("Never taken", nothing("What is given cannot hold:"), contradiction),
    goals.length > 0 ? goals : contradiction.length === 0 && section("Show", nothing(withoutGoals)),
  ];
}

/** Every equality of the program that the stepper could take. */
export function entailmentsOf(definitions: Explained[]): string[] {
  const all = definitions.flatMap((definition) =>
    definition.branches.flatMap((branch) =>
      branch.goals.flatMap((goal) => entailmentOf(assumptionsIn(definition, branch), goal) ?? []),
    ),
  );
  return [...new Set(all)];
}

/** Where to put the cursor in a program that was just opened: at a failure, or else at the longest proof. */
export function mostTelling(definitions: Explained[]): Position | undefined {
  const weight = ({ proved, calculations }: Goal) =>
    proved ? calculations.flatMap(({ steps }) => steps).length : 1e6;
  const goals = definitions.flatMap(({ branches }) => branches.flatMap((branch) => branch.goals).reverse());
  return goals.sort((first, second) => weight(second) - weight(first))[0]?.span?.start;
}

/** Branches come outermost first, so the last that fits is the innermost. */
function branchAt(branches: Branch[], position: Position): Branch | undefined {
  return (
    branches.findLast(({ span }) => isWithin(span, position)) ??
    branches.find(({ span }) => isOnLines(span, position)) ??
    branches.findLast(({ span, parent }) => parent === null && span && span.end.line < position.line) ??
    branches[0]
  );
}

function enclosing(branches: Branch[], branch: Branch | undefined): Branch[] {
  const chain = [];
  for (let each = branch; each; each = each.parent === null ? undefined : branches[each.parent])
    chain.push(each);
  return chain.reverse();
}

function assumptionsIn(definition: Explained, branch: Branch | undefined): Assumption[] {
  return [definition, ...enclosing(definition.branches, branch)].flatMap(({ assumptions }) => assumptions);
}

/** The stepper knows only equalities, and no unknown types. */
function entailmentOf(assumptions: Assumption[], { claim }: Goal): string | undefined {
  const isEquality = (constraint: string) => constraint.includes(" ~ ") && !/\?|\b_\b/.test(constraint);
  if (!isEquality(claim)) return undefined;
  const givens = assumptions.flatMap((assumption) => assumption.givens).filter(isEquality);
  return givens.length > 0 ? `${givens.join(", ")} => ${claim}` : claim;
}

function branchChooser(editor: Editor, branches: Branch[], current: Branch | undefined): Content {
  if (branches.length < 2) return null;
  const chain = enclosing(branches, current);
  // The branches beside each enclosing one, and then those within the current one.
  return [undefined, ...chain].map((outer) => {
    const row = branches.filter(({ parent }) => (parent === null ? undefined : branches[parent]) === outer);
    const choices = row.map((branch) => {
      const choice = citation(editor, branch.span, code(branch.head));
      choice.ariaCurrent = String(chain.includes(branch));
      choice.classList.toggle(
        "failed",
        branch.goals.some(({ proved }) => !proved),
      );
      return choice;
    });
    return row.length > 0 && element(outer ? "div.branches.inner" : "div.branches", choices);
  });
}

export function section(label: string, ...content: Content[]): HTMLElement {
  return element("section.part", element(label ? "h3.label" : "span", label), element("div", content));
}

function nothing(text: string): HTMLElement {
  return element("p.reason", text);
}

function givensView(editor: Editor, assumptions: Assumption[]): Content {
  return assumptions.map(({ givens, hidden, origin, span }) => {
    const some = givens.length > 0 ? ", for some " : hidden.length > 1 ? "some types " : "some type ";
    return element(
      "div.row",
      element(
        "span.statement",
        code(givens.join(", ")),
        hidden.length > 0 && [element("span.reason", some), code(hidden.join(", "))],
      ),
      element("span.reason", citation(editor, span, prose(`from ${origin}`))),
    );
  });
}

function lemmasView(editor: Editor, lemmas: Lemma[]): Content {
  return lemmas.map(({ call, type, span, is_hypothesis }) =>
    element(
      "div.row",
      element("span.statement", citation(editor, span, code(`${call} :: ${type}`))),
      is_hypothesis && element("span.reason", "the induction hypothesis"),
    ),
  );
}

function goalView(editor: Editor, goal: Goal, action: Content): HTMLElement {
  // A long equality breaks between its sides.
  const sides = goal.claim.split(/(?<= )(?=~ )/);
  const claim = section(
    "Show",
    element(
      "div.statement",
      sides.map((side) => element("span.quoted", code(side))),
    ),
    element("p.reason", citation(editor, goal.span, prose(`since ${goal.reason}`))),
  );
  const proof = section(
    goal.proved ? "Proof" : goal.is_hole ? "To do" : "Fails",
    goal.calculations.map((calculation) => calculationView(editor, calculation)),
    goal.conclusion !== null && element("p", prose(goal.conclusion)),
    action,
  );
  proof.classList.add(goal.proved ? "proved" : "failed");
  return element("div.goal", claim, proof);
}

function calculationView(editor: Editor, { start, steps, hence }: Calculation): HTMLElement {
  return element(
    "div.calculation",
    stepView("", code(start)),
    steps.map(({ type, reason, span }, index) =>
      stepView("=", rewritten(steps[index - 1]?.type ?? start, type), citation(editor, span, prose(reason))),
    ),
    hence !== null && element("p", prose(hence)),
  );
}

export function stepView(sign: string, type: Content, reason?: Content): HTMLElement {
  return element(
    "div.step",
    element("span.sign", sign),
    element("span.statement", type),
    element("span.reason", reason),
  );
}
