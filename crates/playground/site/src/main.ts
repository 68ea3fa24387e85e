// The playground: an edit is saved and checked, and the open view follows the cursor.

import { Checker, type Result } from "./checker/checker";
import type { Explained, Generated, Position } from "./checker/protocol";
import { Editor } from "./editor/editor";
import type { Place, Program } from "./programs/program";
import { Workspace, findExample } from "./programs/workspace";
import { prose } from "./views/code";
import { type Content, byId, element, fill } from "./views/dom";
import { openMenu } from "./views/menu";
import { revealProblemAt, showFailure, showReport, showVerdict, startFolding } from "./views/problems";
import { entailmentsOf, mostTelling, proofView } from "./views/proof";
import { openShare } from "./views/share";
import { Stepper } from "./views/stepper";
import { Tabs } from "./views/tabs";
import { startTheme } from "./views/theme";
import { treeView } from "./views/tree";

/** A check starts once typing has paused this long, and is shown as under way once it has taken that long. */
const PAUSE_MILLISECONDS = 200;
const SLOW_MILLISECONDS = 400;

/** What has been learnt of one text. Replies about an earlier text land in an earlier record. */
interface Findings {
  source: string;
  isChecked: boolean;
  explained?: Explained[];
  generated?: Generated[];
}

const nameField = byId("name", HTMLInputElement);
const entailmentField = byId("entailment", HTMLInputElement);
const checker = new Checker();
const workspace = new Workspace(open);
const tabs = new Tabs(() => void showView());
const editor = new Editor(byId("editor"), { edited, moved, hover });
const stepper = new Stepper(editor);
let findings: Findings = { source: "", isChecked: false };
let pause: number | undefined;

startTheme();
startFolding();
byId("open").onclick = () => openMenu(workspace);
byId("share").onclick = () => void openShare(workspace.program, place());
byId("demonstration").onclick = demonstrate;
nameField.oninput = () => workspace.edit({ name: nameField.value });
entailmentField.oninput = () => {
  workspace.edit({ entailment: entailmentField.value });
  stepper.restart();
  void showView();
};
addEventListener("pagehide", () => workspace.bookmark(place()));
void workspace.start();

function open({ name, source, entailment }: Program, { view, cursor }: Place): void {
  findings = { source, isChecked: false };
  nameField.value = name;
  entailmentField.value = entailment;
  editor.open(source, cursor);
  tabs.select(view);
  for (const id of ["proof", "implications", "problems"]) fill(byId(id));
  stepper.tell();
  stepper.restart("naive");
  void check(cursor === undefined);
}

function edited(source: string): void {
  findings = { source, isChecked: false };
  workspace.edit({ source });
  clearTimeout(pause);
  pause = window.setTimeout(() => void check(), PAUSE_MILLISECONDS);
}

function moved(): void {
  if (findings.isChecked) revealProblemAt(editor.position);
  // The editor cannot be marked while it is reporting a change.
  if (tabs.current !== "stepper") queueMicrotask(() => void showView());
}

async function hover(position: Position) {
  const result = findings.isChecked ? await checker.ask("hover", findings.source, position) : undefined;
  return result && "reply" in result ? result.reply : null;
}

async function check(mayMoveCursor = false): Promise<void> {
  clearTimeout(pause);
  const current = findings;
  const slow = setTimeout(() => showVerdict("busy", "Checking…"), SLOW_MILLISECONDS);
  const result = await checker.ask("check", current.source, {});
  clearTimeout(slow);
  if (!result || current !== findings) return;
  if ("failure" in result) {
    editor.annotate();
    editor.markBranch(null);
    showFailure(result.failure, () => void check());
    for (const id of ["proof", "implications"]) fill(byId(id));
    stepper.tell();
    return;
  }
  editor.annotate(result.reply);
  showReport(editor, result.reply);
  current.isChecked = true;
  await showView();
  const telling = result.reply.report.diagnostics[0]?.span.start ?? mostTelling(current.explained ?? []);
  if (mayMoveCursor && telling && current === findings && editor.cursor === 0) editor.place(telling);
}

/** Asks only what the open view needs, and only once for each text. */
async function showView(): Promise<void> {
  const [current, view, { entailment }] = [findings, tabs.current, workspace.program];
  if (!current.isChecked) return;
  const isWanted = () =>
    current === findings && view === tabs.current && entailment === workspace.program.entailment;
  const draw = (content: Content) => (view === "stepper" ? stepper.tell(content) : fill(byId(view), content));
  const replyOf = <Reply>(result: Result<Reply>) => {
    if (result && "failure" in result && isWanted()) draw(element("p.invitation", prose(result.failure)));
    return result && "reply" in result ? result.reply : undefined;
  };
  if (view === "stepper") editor.markBranch(null);
  else editor.spotlight(null);

  if (view === "implications") {
    current.generated ??= replyOf(await checker.ask("constraints", current.source, {}))?.functions;
    if (current.generated && isWanted()) draw(treeView(editor, current.generated));
  } else if (view === "stepper" && entailment.trim() !== "") {
    const answers = replyOf(await checker.ask("prove", current.source, { entailment }));
    if (answers && isWanted()) stepper.show(answers);
  } else {
    current.explained ??= replyOf(await checker.ask("explain", current.source, {}))?.functions;
    if (!current.explained || !isWanted()) return;
    if (view === "proof") draw(proofView(editor, current.explained, stepThrough));
    else stepper.suggest(entailmentsOf(current.explained), stepThrough);
  }
}

function stepThrough(entailment: string): void {
  workspace.pick(entailment);
  entailmentField.value = entailment;
  tabs.select("stepper");
  byId("stepper").focus();
  stepper.tell();
  stepper.restart();
  void showView();
}

/** The rules R1 to R4, on which naive rewriting fails. */
function demonstrate(): void {
  const example = findExample("completion/axiom_against_given.hs");
  if (example) workspace.openExample(example, "stepper");
  byId("stepper").focus();
}

function place(): Place {
  return { view: tabs.current, cursor: editor.cursor };
}
