// The Open menu: the user's own programs, the course and the examples.

import { fragmentOf, isSolved } from "../course/pages";
import { type Entry, listEntries, remove } from "../programs/store";
import type { Workspace } from "../programs/workspace";
import { type Content, button, byId, download, element, fill } from "./dom";

const FLAWS = { damaged: "Damaged program", newer: "Program from a newer playground" };

export function openMenu(workspace: Workspace): void {
  const dialog = byId("menu", HTMLDialogElement);
  const choice = (content: Content, open: () => void) =>
    button("choice", content, () => {
      dialog.close();
      open();
    });
  const deleter = (entry: Entry, name: string) => {
    const node = button("small", "Delete", () => {
      if (!confirm(`Delete “${name}” for good?`)) return;
      remove(entry);
      if (entry.key === workspace.key) workspace.openNew();
      openMenu(workspace);
      byId("menu-groups").querySelector("button")?.focus();
    });
    node.ariaLabel = `Delete ${name}`;
    return node;
  };

  const { saved, unreadable } = listEntries();
  const own = [
    element(
      "li",
      choice("+ New program", () => workspace.openNew()),
    ),
    element(
      "li",
      choice(["Open a file…", " ", element("small", "or drop one on the page")], () => byId("file").click()),
    ),
    saved.map((entry) => {
      const name = entry.program.name || "Untitled";
      const time = new Date(entry.modified).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
      return element(
        "li",
        choice([name, " ", element("small", time)], () => workspace.openSaved(entry)),
        deleter(entry, name),
      );
    }),
    unreadable.map((entry) => {
      const rescue = choice([FLAWS[entry.flaw], " ", element("small", "Download it")], () =>
        download(`${entry.key}.txt`, entry.text),
      );
      return element("li", rescue, deleter(entry, FLAWS[entry.flaw]));
    }),
  ];
  const groups = [...new Set(BUILT.examples.map(({ group }) => group))].map((name) => {
    const examples = BUILT.examples.filter(({ group }) => group === name);
    return group(
      name,
      examples.map((each) =>
        element(
          "li",
          choice(each.program.name, () => workspace.openExample(each)),
        ),
      ),
    );
  });
  const lessons = BUILT.course.lessons.map((lesson) =>
    element(
      "li",
      choice(
        [lesson.title, isSolved(lesson) && element("span.solved", " ✓")],
        () => (location.hash = fragmentOf(lesson)),
      ),
    ),
  );
  fill(byId("menu-groups"), group("Your programs", own), group("The course", lessons), groups);
  if (!dialog.open) dialog.showModal();
}

function group(name: string, items: Content): HTMLElement {
  return element("section", element("h3.label", name), element("ul", items));
}
