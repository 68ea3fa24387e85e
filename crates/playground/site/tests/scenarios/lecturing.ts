import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";

import type { FrameLocator, Page } from "playwright-core";

import { SITE, openFromMenu, press, scenario, see, storedPrograms } from "../browser";

const LITERATE = "Some prose, which isn't Haskell.\n\n> yes :: Bool\n> yes = 'y'\n";

/** Waits until all of the element can be seen without scrolling. */
async function inSight(page: Page | FrameLocator, selector: string): Promise<void> {
  await page
    .locator(selector)
    .first()
    .evaluate(
      (node) =>
        new Promise<void>((resolve, reject) => {
          const options = { threshold: 0.97 };
          new IntersectionObserver((all) => {
            if (all.some(({ intersectionRatio }) => intersectionRatio >= options.threshold)) resolve();
          }, options).observe(node);
          setTimeout(() => reject(new Error(`${node.textContent} is out of sight`)), 30_000);
        }),
    );
}

scenario(
  "on a projector, the code is in sight with its proof or its counterexample",
  async (page) => {
    await inSight(page, ".in-branch");
    await inSight(page, "#proof .proved .calculation");
    await openFromMenu(page, "False equation");
    await see(page, "#verdict", "false with");
    await inSight(page, ".cm-lintRange-error");
    await inSight(page, "#verdict");
    await see(page, "#proof .part.failed p", "It is false: with n = 'Succ 'Zero");
    await inSight(page, "#proof .part.failed p");
    await press(page, "Why completion?");
    await page.locator("#step-last").click();
    await inSight(page, ".conclusion");
    await inSight(page, "#step-back");
  },
  { viewport: { width: 683, height: 512 }, deviceScaleFactor: 1.5 },
);

scenario("an example runs in someone's notes, and saves nothing", async (page) => {
  await press(page, "Share");
  await see(page, "#sharing[open]", "Copy HTML");
  const body = await page.locator("#frame").inputValue();
  await page.route(`${SITE}notes.html`, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${SITE}notes.html`);
  const frame = page.frameLocator("iframe");
  await inSight(frame, "#proof .proved .calculation");
  await inSight(frame, ".in-branch");
  assert.equal(await frame.locator("header").isVisible(), false);
  await frame.locator(".cm-content").press("ControlOrMeta+End");
  await page.keyboard.insertText("wrong = not 'x'");
  await frame.locator("#verdict", { hasText: "1 error" }).waitFor();
  assert.deepEqual(await storedPrograms(page), []);
});

scenario("panes are resized by dragging and by key", async (page) => {
  const splitter = page.getByRole("separator", { name: "Size of the editor" });
  const width = () => page.locator("#editor").evaluate((node) => node.clientWidth);
  const before = await width();
  await page.mouse.move(before, 400);
  await page.mouse.down();
  await page.mouse.move(before - 200, 400);
  await page.mouse.up();
  assert.ok(Math.abs((await width()) - (before - 200)) <= 2);
  await splitter.press("ArrowRight");
  assert.ok((await width()) > before - 180);
  await splitter.dblclick();
  assert.equal(await width(), before);
});

scenario("a file keeps its name, and may be literate", async (page) => {
  await page
    .locator("#file")
    .setInputFiles({ name: "Week 1.lhs", mimeType: "", buffer: Buffer.from(LITERATE) });
  await see(page, "#problems .excerpt.primary mark", "'y'");
  await see(page, "#verdict", "1 error");
  await press(page, "Share");
  const downloading = page.waitForEvent("download");
  await press(page, "Download");
  const download = await downloading;
  assert.equal(download.suggestedFilename(), "Week 1.lhs");
  assert.equal(await readFile(await download.path(), "utf8"), LITERATE);
});

scenario("a dropped file opens, unless it is no text", async (page) => {
  for (const [text, selector, shown] of [
    ["\0\0", ".notice", "not a text file"],
    ["dropped = ()", ".cm-content", /^dropped = \(\)$/],
  ] as const) {
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "Dropped.hs"));
      return transfer;
    }, text);
    await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
    await see(page, selector, shown);
  }
  assert.equal(await page.getByLabel("Name of the program").inputValue(), "Dropped.hs");
});
