// The playground: an edit is saved and checked, and the open view follows the cursor.

import { Checker } from "./checker/checker";
import { type Checked, type Diagnostic, HOLE, type Position } from "./checker/protocol";
import { isSolved, showContents, showLesson, showProgress, startCourse } from "./course/pages";
import { Tasks } from "./course/tasks";
import { Editor } from "./editor/editor";
import { IS_EMBEDDED, addressOf } from "./programs/embedding";
import { pathOf } from "./programs/files";
import { encodeLink } from "./programs/link";
import type { Place, Program } from "./programs/program";
import { Workspace, findExample } from "./programs/workspace";
import { byId, fill } from "./views/dom";
import { openMenu } from "./views/menu";
import { startOpening } from "./views/opening";
import { revealProblemAt, showAdvice, showFailure, showReport, startFolding } from "./views/problems";
import { Prompt } from "./views/prompt";
import { openShare } from "./views/share";
import { startSplitters } from "./views/splitters";
import { Stepper } from "./views/stepper";
import { Tabs } from "./views/tabs";
import { startTheme } from "./views/theme";
import { showVerdict } from "./views/verdict";
import { Findings, Views } from "./views/views";

/** A check starts once typing has paused this long, and is shown as under way once it has taken that long. */
const PAUSE_MILLISECONDS = 200;
const SLOW_MILLISECONDS = 400;

const nameField = byId("name", HTMLInputElement);
const entailmentField = byId("entailment", HTMLInputElement);
const checker = new Checker();
const workspace = new Workspace(open, showContents);
const tabs = new Tabs(showView);
const editor = new Editor(byId("editor"), { edited, moved, hover });
const stepper = new Stepper(editor);
const views = new Views(editor, tabs, stepper, stepThrough);
const prompt = new Prompt((kind, entered) => checker.ask(kind, findings.file, entered));
let findings = noFindings();
let pause: number | undefined;

document.body.classList.toggle("embedded", IS_EMBEDDED);
startTheme();
startFolding();
startSplitters();
startCourse(() => editor.reveal());
startOpening(workspace);
byId("open").onclick = () => openMenu(workspace);
byId("share").onclick = () => void openShare(workspace.program, place());
byId("enlarge").onclick = async () => window.open(addressOf(await encodeLink(workspace.program, place())));
byId("demonstration").onclick = demonstrate;
byId("restart").onclick = startAgain;
nameField.oninput = () => {
  workspace.edit({ name: nameField.value });
  if (pathOf(workspace.program) === findings.file.path) return;
  editor.setLiterate(nameField.value.endsWith(".lhs"));
  checkSoon();
};
entailmentField.oninput = () => {
  workspace.edit({ entailment: entailmentField.value });
  stepper.restart();
  showView();
};
addEventListener("pagehide", () => workspace.bookmark(place()));
void workspace.start();

function open({ name, source, entailment }: Program, { view, cursor }: Place): void {
  const { lesson } = workspace;
  findings = noFindings();
  nameField.value = name;
  entailmentField.value = entailment;
  showLesson(lesson);
  editor.open(source, cursor);
  editor.setLiterate(name.endsWith(".lhs"));
  tabs.select(view);
  views.tasks = lesson && new Tasks(editor, lesson);
  views.clear();
  fill(byId("problems"));
  showVerdict("busy", "Checking…");
  stepper.restart("naive");
  prompt.restart();
  void check(cursor === undefined);
}

function noFindings(): Findings {
  return new Findings(checker, { path: pathOf(workspace.program), source: workspace.program.source });
}

function edited(source: string): void {
  workspace.edit({ source });
  checkSoon();
}

function checkSoon(): void {
  findings = noFindings();
  clearTimeout(pause);
  pause = window.setTimeout(() => void check(), PAUSE_MILLISECONDS);
}

function moved(): void {
  if (findings.checked) revealProblemAt(editor.position);
  // The editor cannot be marked while it is reporting a change.
  if (tabs.current !== "stepper") queueMicrotask(showView);
}

async function hover(position: Position) {
  const result = findings.checked && (await findings.ask("hover", position));
  return result && "reply" in result ? result.reply : null;
}

async function check(mayMoveCursor = false): Promise<void> {
  clearTimeout(pause);
  const [current, { lesson }] = [findings, workspace];
  const slow = setTimeout(() => showVerdict("busy", "Checking…"), SLOW_MILLISECONDS);
  const result = await checker.ask("check", current.file, { exercise: lesson?.exercise });
  clearTimeout(slow);
  if (!result || current !== findings) return;
  if ("failure" in result) {
    editor.annotate();
    editor.markBranch(null);
    showFailure(result.failure, () => void check());
    views.clear();
    return;
  }
  current.checked = result.reply;
  editor.annotate(result.reply);
  showReport(editor, result.reply);
  if (lesson && result.reply.mark?.solved && !isSolved(lesson)) {
    workspace.edit({}, true);
    showProgress(lesson);
  }
  const telling = mayMoveCursor && (await current.mostTelling());
  if (telling && current === findings && editor.cursor === 0) editor.place(telling);
  if (current !== findings) return;
  await views.show(current, workspace.program.entailment);
  // Repairs and lemmas would give an exercise away.
  if (!lesson) await advise(current, result.reply);
}

/** The search may be long or be stopped, so it comes after the verdict, which stands without it. */
async function advise(current: Findings, checked: Checked): Promise<void> {
  const isMistake = ({ severity, code }: Diagnostic) => severity === "error" && code !== HOLE;
  if (current !== findings || !checked.report.diagnostics.some(isMistake)) return;
  const result = await current.ask("advise", {});
  if (current === findings && result && "reply" in result) showAdvice(editor, checked, result.reply);
}

function showView(): void {
  void views.show(findings, workspace.program.entailment);
}

function stepThrough(entailment: string): void {
  workspace.pick(entailment);
  entailmentField.value = entailment;
  tabs.select("stepper");
  byId("stepper").focus();
  stepper.tell();
  stepper.restart();
  showView();
}

function startAgain(): void {
  const { lesson } = workspace;
  if (!lesson || !confirm("Put the exercise back as it was, in place of your work?")) return;
  editor.replace(lesson.exercise.start);
  workspace.edit({}, false);
  showProgress(lesson);
  void check(true);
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
