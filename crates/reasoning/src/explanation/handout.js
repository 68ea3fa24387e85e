"use strict";
// Without this script, and in print, the page lists every branch below the source.
const sections = [...document.querySelectorAll("section")];
let current = 0;

function mark(name, elements) {
  for (const old of document.querySelectorAll(`.${name}`)) old.classList.remove(name);
  for (const element of elements) element?.classList.add(name);
}

function choose(index, block) {
  current = (index + sections.length) % sections.length;
  const branch = document.querySelector(`[data-branch="${current}"]`);
  mark("chosen", [sections[current], branch]);
  branch?.scrollIntoView({ block });
  document.querySelector("#source").scrollLeft = 0;
  document.querySelector("main").scrollTop = 0;
}

function act({ target }) {
  const branch = target.closest("[data-branch]");
  if (branch) choose(Number(branch.dataset.branch), "nearest");
  if (target.dataset.move) choose(current + Number(target.dataset.move), "center");
}

if (sections.length > 0) {
  document.body.classList.add("live");
  document.querySelector("nav").hidden = false;
  document.addEventListener("click", act);
  document.querySelector("#source").addEventListener("focusin", act);
  document.addEventListener("pointerover", ({ target }) => {
    const line = target.closest("[data-cites]")?.dataset.cites;
    mark("cited", [document.querySelector(`[data-line="${line}"]`)]);
  });
  choose(Math.max(0, sections.findIndex((section) => "hasGoals" in section.dataset)), "center");
}
