import assert from "node:assert/strict";

import type { Page } from "playwright-core";

import { gatherCourse } from "../../scripts/course";
import type { Lesson } from "../../src/course/lesson";
import { SITE, press, scenario, see, sourceOf, storedPrograms, write } from "../browser";
import { LESSON_V1 } from "../samples";

const { lessons } = gatherCourse();

async function openLesson(page: Page, slug: string): Promise<Lesson> {
  const lesson = lessons.find((each) => each.slug === slug);
  assert.ok(lesson);
  await page.goto(`${SITE}#lesson=${slug}`);
  await see(page, "#lesson h2", lesson.title);
  await see(page, "#proof .tasks", "Tasks");
  return lesson;
}

scenario("the whole course can be taken, from its first page to its last", async (page) => {
  await page.getByRole("link", { name: "Course" }).click();
  await page.getByRole("link", { name: "Start the course" }).click();
  for (const { title, hints, exercise } of lessons) {
    await see(page, "#lesson h2", title);
    await see(page, "#verdict[data-state=open]", "Not solved yet");
    await see(page, "#proof .tasks", "Tasks");
    assert.deepEqual(await page.locator(".tasks .citation").allTextContents(), Object.keys(hints));
    for (const task of Object.keys(hints)) {
      await press(page, `Task ${task}`);
      await press(page, `Hint for ${task}`);
      await press(page, `Solution for ${task}`);
      assert.ok(exercise.solution.includes(await page.locator(".help pre").innerText()), task);
    }
    await write(page, exercise.solution);
    await see(page, "#verdict[data-state=ok]", "Solved");
    await page.locator("#next.primary").click();
  }
  await see(page, "#lesson", "You have finished the course.");
  await page.reload();
  await see(page, "#lesson", `${lessons.length} of ${lessons.length} solved`);
  assert.deepEqual(await storedPrograms(page), []);
});

scenario("circular, undefined, partial and restated answers are refused", async (page) => {
  const { exercise } = await openLesson(page, "induction");
  const before = exercise.solution.slice(0, exercise.solution.indexOf("commutes ::"));
  const stated = `${before}commutes :: SNat n -> SNat m -> Add n m :~: Add m n\n`;
  const answers = [
    [`${stated}commutes n m = commutes n m`, "commutes n m = commutes n m"],
    [`${stated}commutes _ _ = undefined`, "commutes _ _ = undefined"],
    [`${stated}commutes SZero m = case addZero m of Refl -> Refl`, "commutes SZero m"],
    [`${stated}commutes _ _ = lie\nlie :: a\nlie = lie`, "lie = lie"],
    [`${before}commutes :: SNat n -> SNat m -> Add n m :~: Add n m\ncommutes _ _ = Refl`, ":~: Add m n"],
  ] as const;
  for (const [answer, cited] of answers) {
    await write(page, answer);
    await see(page, "#problems .diagnostic.error", cited);
    await see(page, "#verdict[data-state=error]", "Not solved yet");
  }
  assert.equal(await page.locator("#progress .solved").count(), 0);
});

scenario("a hole shows its goal, and a case split adds a given", async (page) => {
  await openLesson(page, "matching");
  await see(page, "#proof .wanted", "Equal b a");
  await see(page, "#proof .part", /In scope\s*proof :: Equal a b/);
  await press(page, "Split proof");
  await see(page, "#proof .part", /Given\s*(a ~ b|b ~ a)/);
  await page.keyboard.type("Refl");
  await see(page, ".tasks .done", "symmetric");
  assert.match(await sourceOf(page), /^symmetric Refl = Refl$/m);
});

scenario("a click on a hole selects it, and a wrong answer is not mended for the student", async (page) => {
  await openLesson(page, "induction");
  await page.locator(".cm-lintRange-info").first().click();
  await page.keyboard.type("Refl");
  await see(page, "#problems .diagnostic.error", "cannot show");
  assert.match(await sourceOf(page), /^addSucc \(SSucc k\) m = Refl$/m);
  assert.doesNotMatch(await page.locator("#problems").innerText(), /case addSucc k m/);
  assert.equal(await page.getByRole("button", { name: /Apply|Add the proof/ }).count(), 0);
});

scenario("no remedy in an exercise changes what it states", async (page) => {
  await openLesson(page, "completion");
  await see(page, "#verdict", "2 errors");
  assert.doesNotMatch(await page.locator("#problems").innerText(), /to the signature/);
});

scenario("a lesson keeps the work on it, until the student starts again", async (page) => {
  const { exercise } = await openLesson(page, "gadts");
  await write(page, `${exercise.solution}-- mine`);
  await see(page, "#progress .solved", "2");
  await openLesson(page, "append");
  await openLesson(page, "gadts");
  await page.reload();
  await see(page, ".cm-content", "-- mine");

  page.once("dialog", (dialog) => void dialog.accept());
  await press(page, "Start again");
  await see(page, "#verdict", "Not solved yet");
  assert.equal(await sourceOf(page), exercise.start);
  assert.equal(await page.locator("#progress .solved").count(), 0);
});

scenario("work on a lesson that was stored in version 1 still opens, and still counts", async (page) => {
  await page.evaluate((text) => localStorage.setItem("skolem.lesson.gadts", text), LESSON_V1);
  await openLesson(page, "gadts");
  assert.equal(await sourceOf(page), "-- my notes\n");
  await see(page, "#progress .solved", "2");
});

scenario("a link to no lesson leads to the contents, and a listing opens as a program", async (page) => {
  await page.goto(`${SITE}#lesson=nothing`);
  await see(page, ".notice", "no such lesson");
  await page.getByRole("link", { name: "2. GADTs" }).click();
  const opened = page.context().waitForEvent("page");
  await page.locator(".trial").nth(1).click();
  await see(await opened, "#proof h2", "eval :: Expr a -> a");
});
