// Each diagnostic in full.

import type { Text } from "@codemirror/state";

import {
  type Change,
  type Checked,
  type Diagnostic,
  type Edit,
  HOLE,
  type Position,
  type Span,
} from "../checker/protocol";
import type { Editor } from "../editor/editor";
import { rangeOf } from "../editor/positions";
import { citation } from "./citation";
import { code, markdown, prose } from "./code";
import { type Content, button, byId, element, fill } from "./dom";
import { showVerdict, summarise } from "./verdict";

/** How much of a long line an excerpt shows around its mark. */
const CONTEXT = 60;

/** The command line would look for the file. */
const ONE_MODULE = "The playground holds one module of your own. Copy what you need into it.";

export function showReport(editor: Editor, checked: Checked): void {
  const { report, witnesses, mark } = checked;
  // In an exercise a hole is no mistake, and the Proof view tells what it needs.
  const diagnostics = mark ? report.diagnostics.filter(({ code }) => code !== HOLE) : report.diagnostics;
  const doubts = report.verdict === "ok" ? witnesses.flatMap(({ objection }) => objection ?? []) : [];
  const objections = mark?.objections ?? doubts.map((each) => ({ ...each, severity: "warning" as const }));
  summarise(checked);
  offerProof(editor, diagnostics);
  fill(
    byId("problems"),
    report.failure !== undefined &&
      element("article.diagnostic", `This is a fault in skolem, not in your program: ${report.failure}`),
    mark?.changes.map(changeCard),
    [...diagnostics, ...objections].map((diagnostic) => card(editor, checked, diagnostic)),
  );
}

/** Shows the same report with more remedies, and keeps the reader's place in it. */
export function showAdvice(editor: Editor, checked: Checked, diagnostics: Diagnostic[]): void {
  if (JSON.stringify(diagnostics) === JSON.stringify(checked.report.diagnostics)) return;
  const problems = byId("problems");
  const pages = () => [...problems.querySelectorAll("details")];
  const [wereOpen, { scrollTop }] = [pages().map(({ open }) => open), problems];
  showReport(editor, { ...checked, report: { ...checked.report, diagnostics } });
  pages().forEach((page, index) => (page.open = wereOpen[index] ?? false));
  problems.scrollTop = scrollTop;
}

/** The remedy that proves a stuck equality comes last in a long message, so the verdict has its button too. */
function offerProof(editor: Editor, diagnostics: Diagnostic[]): void {
  const remedies = diagnostics.flatMap(({ code, remedies }) => (code === "stuck-equality" ? remedies : []));
  const proof = remedies.find(({ edits }) =>
    edits.some(({ replacement }) => /\bcase .* of\b/.test(replacement)),
  );
  byId("mend").hidden = !proof;
  byId("mend").onclick = proof ? applier(editor, proof.edits) : null;
}

/** The edits fit only the text that was checked. If that has changed, a new report is on its way. */
function applier(editor: Editor, edits: Edit[]): () => void {
  const text = editor.text;
  return () => {
    if (editor.text === text) editor.apply(edits);
  };
}

/** The list can be folded away, to give the reasoning the whole height. */
export function startFolding(): void {
  const [fold, problems] = [byId("fold"), byId("problems")];
  fold.onclick = () => {
    problems.hidden = !problems.hidden;
    fold.ariaExpanded = String(!problems.hidden);
    fold.textContent = problems.hidden ? "Show" : "Hide";
  };
}

/** Scrolls the list, and never the page, to the first diagnostic on the cursor's line. */
export function revealProblemAt({ line }: Position): void {
  const problems = byId("problems");
  const card = problems.querySelector<HTMLElement>(`[data-line="${line}"]`);
  if (card && !problems.matches(":hover, :focus-within")) problems.scrollTop = card.offsetTop;
}

export function showFailure(failure: string, retry: () => void): void {
  showVerdict("unknown", "No verdict");
  fill(
    byId("problems"),
    element("article.diagnostic", element("p", prose(failure)), button("small", "Try again", retry)),
  );
}

/** For a diagnostic that has no place in the list. */
export function briefly(diagnostic: Diagnostic): HTMLElement {
  const notes = diagnostic.notes.map((each) => note("note", each));
  const remedies = diagnostic.remedies.map(({ message }) => note("help", message));
  return element("article.diagnostic.error", headline(diagnostic), notes, remedies);
}

function changeCard(change: Change): HTMLElement {
  const [message, text] =
    change.sort === "added"
      ? [`Line ${change.line} adds this, but an answer may add only functions:`, change.text]
      : change.sort === "altered"
        ? [`Line ${change.line} changes what the exercise states. It must stay as it was:`, change.original]
        : ["This part of the exercise is missing:", change.original];
  return element("article.diagnostic.error", element("h3", message), element("pre", code(text)));
}

function headline({ severity, message }: Diagnostic): HTMLElement {
  return element("h3", element("span.severity", severity), " ", prose(message));
}

export function note(label: string, text: string, action?: Content): HTMLElement {
  return element("div.note", element("span.label", label), element("div", prose(text), action));
}

function card(editor: Editor, { report, pages, mark }: Checked, diagnostic: Diagnostic): HTMLElement {
  const text = editor.text;
  const primary = { path: diagnostic.path, span: diagnostic.span, message: diagnostic.label };
  const labels = [primary, ...diagnostic.related].sort(
    (first, second) => first.span.start.line - second.span.start.line,
  );
  const excerpts = labels.map((label) => {
    const { path, span, message } = label;
    const source =
      path === report.path
        ? citation(editor, span, [element("span.line", String(span.start.line)), excerpt(text, span)])
        : element("div.reason", `${path}:${span.start.line}`);
    return element(
      `div.excerpt.${label === primary ? "primary" : "related"}`,
      source,
      message && element("p", prose(message)),
    );
  });
  // In an exercise, what is stated may not be edited.
  const isAllowed = ({ span: { start } }: Edit) =>
    !mark?.stated.some(([first, last]) => first <= start.line && start.line <= last);
  const allowed = diagnostic.remedies.filter(({ edits }) => edits.every(isAllowed));
  const remedies = allowed.map(({ message, edits }) =>
    note(
      "help",
      message,
      edits.length > 0 && element("div", button("small.primary", "Apply", applier(editor, edits))),
    ),
  );
  const page = element("details", element("summary", "About ", element("code", diagnostic.code)));
  page.addEventListener("toggle", () => page.append(element("div", markdown(pages[diagnostic.code] ?? ""))), {
    once: true,
  });
  const notes = diagnostic.notes.map((each) => note("note", each));
  const node = element(
    `article.diagnostic.${diagnostic.severity}`,
    headline(diagnostic),
    excerpts,
    notes,
    remedies,
    diagnostic.code === "missing-module" && note("note", ONE_MODULE),
    page,
  );
  if (diagnostic.path === report.path) node.dataset.line = String(diagnostic.span.start.line);
  return node;
}

/** The first line of `span`, with the span marked. */
function excerpt(text: Text, span: Span): HTMLElement {
  const range = rangeOf(text, span);
  const line = text.lineAt(range.from);
  const end = Math.min(range.to, line.to, range.from + 2 * CONTEXT);
  const [first, last] = [Math.max(line.from, range.from - CONTEXT), Math.min(line.to, end + CONTEXT)];
  const before = (first > line.from ? "…" : "") + text.sliceString(first, range.from).trimStart();
  const marked = text.sliceString(range.from, end) || " ";
  const after = text.sliceString(end, last) + (last < line.to || range.to > line.to ? " …" : "");
  return code(before + marked + after, { from: before.length, to: before.length + marked.length });
}
