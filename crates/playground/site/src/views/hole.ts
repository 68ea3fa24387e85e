// A hole: what it must be, what there is to build it from, and the steps that the checker can take.

import type { Result } from "../checker/checker";
import type { Edit, Hole, Position, Requests, Typed } from "../checker/protocol";
import type { Editor } from "../editor/editor";
import { citation, isOnLines, isWithin } from "./citation";
import { code, prose } from "./code";
import { type Content, button, element, fill } from "./dom";
import { briefly } from "./problems";
import { section } from "./proof";

export interface Steps {
  actions: Promise<Result<Requests["actions"]["reply"]>>;
  /** Left out where the student is to find the proof. */
  search?: () => Promise<Result<Requests["fill"]["reply"]>>;
}

export function holeAt(holes: Hole[], position: Position): Hole | undefined {
  return (
    holes.find(({ span }) => isWithin(span, position)) ?? holes.find(({ span }) => isOnLines(span, position))
  );
}

export function holeView(editor: Editor, hole: Hole, steps: Steps): Content {
  editor.markBranch(hole.span);
  const givens = hole.givens.map(({ predicate, pattern }) =>
    element("div.statement", citation(editor, pattern, code(predicate))),
  );
  const values = hole.values.map((value) => element("div", typed(`${value.name} :: `, value)));
  const goal = section("Goal", element("div.statement", typed("", hole)));
  goal.classList.add("wanted");
  return [
    goal,
    givens.length > 0 && section("Given", givens),
    values.length > 0 && section("In scope", values),
    stepsView(editor, steps),
  ];
}

function typed(prefix: string, { type, reduced }: Typed): Content {
  const here = reduced !== null && element("span.quoted", element("span.reason", "here "), code(reduced));
  return [code(prefix + type), " ", here];
}

function stepsView(editor: Editor, { actions, search }: Steps): HTMLElement {
  const [text, row, outcome] = [editor.text, element("div.steps"), element("div")];
  // The edits fit only the text that was checked.
  const apply = (edits: Edit[]) => {
    if (editor.text === text) editor.apply(edits);
  };
  const searchNow = async () => {
    fill(outcome, element("p.reason", "Searching…"));
    const result = await search?.();
    if (!result || "failure" in result) {
      fill(outcome, result && element("p", prose(result.failure)));
      return;
    }
    fill(outcome, result.reply.obstacles.map(briefly));
    if (result.reply.edits.length > 0) apply(result.reply.edits);
  };
  void actions.then((result) => {
    const offered = result && "reply" in result ? result.reply : [];
    fill(
      row,
      offered.map(({ title, edits }) =>
        button("small", prose(title.replace(/^./, (letter) => letter.toUpperCase())), () => apply(edits)),
      ),
      search && button("small", "Search for proofs", () => void searchNow()),
    );
  });
  return section("", row, outcome);
}
