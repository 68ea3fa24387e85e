// The verdict, in one line.

import { type Checked, HOLE } from "../checker/protocol";
import { prose } from "./code";
import { byId, element, fill } from "./dom";

type State = "ok" | "error" | "unknown" | "open" | "busy";

export function summarise({ report, witnesses, mark }: Checked): void {
  const { verdict, diagnostics, omitted, proofs_checked: equalities = 0 } = report;
  const holes = diagnostics.filter(({ code }) => code === HOLE).length;
  const errors = diagnostics.filter(({ severity }) => severity === "error").length - holes;
  const proofs = witnesses.filter(({ objection }) => !objection).map(({ name }) => name);
  const others = witnesses.filter(({ objection }) => objection).map(({ name }) => name);
  const values = Object.entries(diagnostics.find((each) => each.counterexample)?.counterexample ?? {});
  const counts = [
    errors > 0 && counted(errors, "error"),
    holes > 0 && `${counted(holes, "hole")} to fill`,
    values.length > 0 && `false with ${quoted(values.map((pair) => pair.join(" = ")))}`,
    diagnostics.length > errors + holes && counted(diagnostics.length - errors - holes, "warning"),
    omitted > 0 && `${omitted} more not shown`,
  ].filter((part) => part !== false);

  if (verdict === "unknown") showVerdict("unknown", "No verdict", counts);
  else if (mark?.solved)
    showVerdict("ok", "Solved", ["the statements are unchanged, and your answers are total"]);
  else if (mark) {
    const refusals = [
      mark.changes.length > 0 && "the exercise has been changed",
      mark.objections.length > 0 && "an answer is not total",
    ];
    showVerdict(refusals.some(Boolean) ? "error" : "open", "Not solved yet", [...refusals, ...counts]);
  } else if (verdict === "error")
    showVerdict(errors > 0 ? "error" : "open", counts[0] ?? "", counts.slice(1));
  else {
    showVerdict(others.length > 0 ? "unknown" : "ok", "Well typed", [
      ...counts,
      others.length > 0 && `not counted as proofs: ${quoted(others)}`,
      proofs.length > 0 && `proofs: ${quoted(proofs)}`,
      witnesses.length === 0 && equalities > 0 && "the kernel has checked every equality",
    ]);
  }
}

export function showVerdict(state: State, title: string, details: (string | false)[] = []): void {
  const verdict = byId("verdict");
  const line = element(
    "p",
    element("strong", title),
    " ",
    element("span", prose(details.filter(Boolean).join(" · "))),
  );
  verdict.dataset.state = byId("status").dataset.state = state;
  // A screen reader speaks at each change.
  if (verdict.textContent !== line.textContent) fill(verdict, [...line.childNodes]);
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function quoted(items: string[]): string {
  const shown = items.slice(0, 4).map((item) => `\`${item}\``);
  return shown.join(", ") + (items.length > shown.length ? ` and ${items.length - shown.length} more` : "");
}
