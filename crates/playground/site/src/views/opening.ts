// Opening a file from the user's disk, by choosing it or by dropping it on the page.

import { readFile } from "../programs/files";
import type { Workspace } from "../programs/workspace";
import { byId } from "./dom";
import { notify } from "./notices";

export function startOpening(workspace: Workspace): void {
  const open = async ([file, ...others]: File[]) => {
    if (!file) return;
    byId("menu", HTMLDialogElement).close();
    const program = await readFile(file);
    if (typeof program === "string") return void notify(program);
    workspace.openNew(program);
    if (others.length > 0) notify(`A program is one file, so only ${file.name} was opened.`);
  };
  const chooser = byId("file", HTMLInputElement);
  chooser.onchange = () => {
    void open([...(chooser.files ?? [])]);
    chooser.value = "";
  };
  const intercept = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // The editor would paste the file, and the browser would leave the page for it.
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void open([...event.dataTransfer.files]);
  };
  addEventListener("dragover", intercept, { capture: true });
  addEventListener("drop", intercept, { capture: true });
}
