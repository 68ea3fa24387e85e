// Starts `skolem lsp` for Haskell files. All that the editor shows comes from that server.

import { execFile } from "node:child_process";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const LANGUAGES = ["haskell", "literate haskell"];

let client: LanguageClient | undefined;
/** Restarts wait for each other, since each keystroke in a setting asks for one. */
let restarting = Promise.resolve();

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("skolem");
  const restart = (): Promise<void> => (restarting = restarting.then(deactivate).then(() => start(output)));
  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("skolem.restart", restart),
    vscode.commands.registerCommand("skolem.repl", openPrompt),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("skolem")) await restart();
    }),
  );
  return restart();
}

export async function deactivate(): Promise<void> {
  // A server that has died cannot be stopped, and need not be.
  await client?.stop().catch(() => undefined);
  client = undefined;
}

async function start(outputChannel: vscode.OutputChannel): Promise<void> {
  const { command, flags } = settings();
  const documentSelector = LANGUAGES.flatMap((language) =>
    ["file", "untitled"].map((scheme) => ({ language, scheme })),
  );
  try {
    await promisify(execFile)(command, ["--version"]);
  } catch {
    void offerSetting(`Cannot run "${command}". Put skolem on your PATH, or say where it is.`);
    return;
  }
  client = new LanguageClient(
    "skolem",
    { command, args: ["lsp", ...flags] },
    { documentSelector, outputChannel },
  );
  // The client tells the user of its own failures.
  await client.start().catch(() => undefined);
}

async function offerSetting(message: string): Promise<void> {
  if (await vscode.window.showErrorMessage(message, "Set the Path")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "skolem.path");
  }
}

async function openPrompt(): Promise<void> {
  const { command, flags } = settings();
  const document = vscode.window.activeTextEditor?.document;
  const isLoadable = document?.uri.scheme === "file" && LANGUAGES.includes(document.languageId);
  if (isLoadable) await document.save();
  const shellArgs = ["repl", ...flags, ...(isLoadable ? [document.fileName] : [])];
  vscode.window.createTerminal({ name: "skolem", shellPath: command, shellArgs }).show();
}

function settings(): { command: string; flags: string[] } {
  const own = vscode.workspace.getConfiguration("skolem");
  const folders = own.get<string[]>("importFolders", []);
  return { command: own.get("path", "skolem"), flags: folders.map((folder) => `--import-dir=${folder}`) };
}
