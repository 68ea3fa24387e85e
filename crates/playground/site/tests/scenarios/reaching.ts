import assert from "node:assert/strict";

import { openFromMenu, press, scenario, see } from "../browser";

scenario("the keyboard leaves the editor, and reaches each view and the menu", async (page) => {
  const focused = () => page.evaluate(() => document.activeElement?.id);
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Shift+Tab");
  assert.equal(await focused(), "theme");
  for (const key of ["Tab", "Tab", "Tab"]) await page.keyboard.press(key);
  assert.equal(await focused(), "tab-proof");
  await page.keyboard.press("ArrowRight");
  await see(page, "#core", "|>");
  await page.keyboard.press("ArrowRight");
  await see(page, "#implications", "forall a l m.");
  for (const key of ["End", "ArrowLeft"]) await page.keyboard.press(key);
  await see(page, "#stepper", "Write an entailment");

  await page.locator("#open").press("Enter");
  await see(page, "#menu[open]", "The course");
  await page.keyboard.press("Escape");
  assert.equal(await focused(), "open");
});

scenario(
  "nothing is wider than a phone",
  async (page) => {
    const fits = async () =>
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    await fits();
    await openFromMenu(page, "Needs induction");
    await see(page, "#proof", "Fails");
    await fits();
    await press(page, "Why completion?");
    await page.locator("#by-chr").click();
    await page.locator("#step-last").click();
    await fits();
    await page.getByRole("link", { name: "Course" }).click();
    await fits();
    await page.getByRole("link", { name: "6. Appending vectors" }).click();
    await fits();
    await press(page, "Go to the exercise");
    await see(page, "#proof", "Goal");
    await fits();
  },
  { viewport: { width: 360, height: 740 }, hasTouch: true },
);

scenario(
  "the theme follows the system until the user chooses",
  async (page) => {
    const paper = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    assert.equal(await paper(), "rgb(22, 23, 29)");
    await press(page, "Switch between light and dark");
    await page.reload();
    assert.equal(await paper(), "rgb(255, 255, 255)");
  },
  { colorScheme: "dark" },
);
