import assert from "node:assert/strict";

import { SITE, openFromMenu, press, scenario, see, storedPrograms, write } from "../browser";
import { LINK_V1, PROGRAM, STORED_V1 } from "../samples";

scenario("a share link carries the program and the view", async (page) => {
  await write(page, "shared = 'λ'");
  await page.getByRole("tab", { name: "Implications" }).click();
  await press(page, "Share");
  await see(page, "#sharing[open]", "Copy link");
  const link = await page.locator("#link").inputValue();
  await page.evaluate(() => localStorage.clear());

  const other = await page.context().newPage();
  await other.goto(link);
  await see(other, ".cm-content", "shared = 'λ'");
  await see(other, "[aria-selected=true]", "Implications");
});

scenario("work survives a reload, and is there in a new tab", async (page) => {
  await write(page, "mine = 1");
  await page.reload();
  await see(page, ".cm-content", "mine = 1");
  const other = await page.context().newPage();
  await other.goto(SITE);
  await see(other, ".cm-content", "mine = 1");
});

scenario("opening and editing a link or an example leaves earlier work alone", async (page) => {
  await write(page, "mine = 1");
  await page.getByLabel("Name of the program").fill("Homework");
  await page.goto(SITE + LINK_V1);
  await see(page, "#by-completion", "Completion proved");
  await write(page, "theirs = 2");
  // The edit drops the fragment. A reload that overtook that would open the link again.
  await page.waitForURL(SITE);
  await page.reload();
  await see(page, ".cm-content", "theirs = 2");

  await openFromMenu(page, "Printf");
  await page.reload();
  await see(page, ".cm-content", "printf");
  await write(page, "example = 3");
  assert.equal((await storedPrograms(page)).length, 3);
  await openFromMenu(page, /^Homework/);
  await see(page, ".cm-content", "mine = 1");
});

scenario("two tabs on one program keep both versions", async (page) => {
  await write(page, "common = 0");
  const other = await page.context().newPage();
  await other.goto(SITE);
  await write(other, "second = 2");
  await page.waitForFunction(() => JSON.stringify(localStorage).includes("second"));
  await write(page, "first = 1");
  await see(page, ".notice", "saved as a copy");
  const stored = (await storedPrograms(page)).join();
  assert.ok(stored.includes("first = 1") && stored.includes("second = 2"));
});

scenario("a damaged or newer link says so, and shows the user's work", async (page) => {
  await write(page, "mine = 1");
  for (const [fragment, message] of [
    [LINK_V1.slice(0, -9), "is damaged"],
    ["#v2=abc", "newer playground"],
  ] as const) {
    await page.goto(SITE + fragment);
    await page.reload();
    await see(page, ".notice", message);
    await see(page, ".cm-content", "mine = 1");
  }
});

scenario("a damaged or newer store says so, and is left as it is", async (page) => {
  const texts = [STORED_V1, '{"version": 2, "files": []}', '{"version": 1, "source": "cut sh'];
  await page.evaluate(
    (all) => all.forEach((text, index) => localStorage.setItem(`skolem.program.${index}`, text)),
    texts,
  );
  await page.reload();
  await see(page, ".notice", "left as it is");
  await write(page, "mine = 1");
  const stored = await storedPrograms(page);
  assert.ok(texts.every((text) => stored.includes(text)));

  await openFromMenu(page, new RegExp(`^${PROGRAM.name}`));
  await see(page, ".cm-content", "size = 1");
  const download = page.waitForEvent("download");
  await openFromMenu(page, /^Damaged program/);
  assert.equal((await download).suggestedFilename(), "skolem.program.2.txt");
});

scenario("work that cannot be saved is not left without asking", async (page) => {
  await page.evaluate("Storage.prototype.setItem = () => { throw new Error('full') }; 0");
  await write(page, "mine = 1");
  await see(page, ".notice", "cannot be saved");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await openFromMenu(page, "Vectors");
  await asked;
  await see(page, ".cm-content", "mine = 1");
});

scenario("a program is deleted only on confirmation", async (page) => {
  await write(page, "mine = 1");
  await press(page, "Open…");
  page.once("dialog", (dialog) => void dialog.dismiss());
  await press(page, "Delete");
  assert.equal((await storedPrograms(page)).length, 1);
  page.once("dialog", (dialog) => void dialog.accept());
  await press(page, "Delete");
  assert.deepEqual(await storedPrograms(page), []);
});
