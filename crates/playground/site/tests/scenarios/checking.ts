import assert from "node:assert/strict";

import { gatherExamples } from "../../scripts/examples";
import { SITE, openFromMenu, press, scenario, see, storedPrograms, write } from "../browser";

scenario("breaking append shows the error, and mending it takes the error away", async (page) => {
  await see(page, "#verdict", "Well typed");
  await page.locator(".cm-content").focus();
  for (const key of ["ControlOrMeta+End", "ArrowUp", "Shift+End"]) await page.keyboard.press(key);
  await page.keyboard.insertText("append (Cons x xs) ys = append xs ys");
  await see(page, "#verdict", "1 error");
  assert.equal((await page.locator(".cm-lintRange-error").allTextContents()).join(""), "append xs ys");
  await see(page, "#problems .excerpt.primary mark", "append xs ys");
  await see(page, "#proof", "Fails");
  await press(page, "Hide");
  assert.equal(await page.locator("#problems").isVisible(), false);
  await page.locator("#fold").click();
  await page.locator("#problems summary").click();
  await see(page, "#problems details", "Mended:");

  await page.locator("#problems .excerpt.primary button").click();
  await page.keyboard.type("Cons x $ ");
  await see(page, "#verdict", "Well typed");
  assert.equal(await page.locator(".cm-lintRange-error, .diagnostic").count(), 0);
});

scenario("the proof follows the cursor", async (page) => {
  await page.locator(".cm-line", { hasText: "append Nil" }).click();
  await see(page, "#proof .part", /Given\s*l ~ Zero/);
  await see(page, ".in-branch", "append Nil");
  await page.keyboard.press("ArrowDown");
  await see(page, "#proof .part", /Given\s*l ~ Succ m1/);
  const calculation = await page.locator("#proof .step .statement").allTextContents();
  assert.deepEqual(calculation, ["add l m", "add (Succ m1) m", "Succ (add m1 m)"]);
  assert.deepEqual(await page.locator("#proof mark").allTextContents(), ["(Succ m1)", "Succ (add m1 m)"]);
  await page.getByRole("button", { name: "by add (Succ x) y = Succ (add x y) at line 9" }).hover();
  await see(page, ".cm-line:has(.spotlight)", "add (Succ x) y");

  await press(page, "Step through");
  await see(page, "#by-completion", "Completion proved");
  assert.deepEqual(await storedPrograms(page), []);
});

scenario("a case alternative inherits what the clause around it is given", async (page) => {
  await write(
    page,
    "data T a where { I :: T Int; B :: T Bool }\nf :: T a -> T b -> (a, b)\nf I t = case t of\n  I -> (1, 2)\n  B -> (1, True)",
  );
  await see(page, "#proof .part", /a ~ Int.*b ~ Bool/);
});

scenario("the implications are nested", async (page) => {
  await page.getByRole("tab", { name: "Implications" }).click();
  await see(page, ".implication > .head", "forall a l m.");
  await see(page, ".implication .implication > .head", "forall m1. (l ~ Succ m1) =>");
});

scenario("R1 to R4 are one click away, and only naive rewriting fails on them", async (page) => {
  await press(page, "Why completion?");
  await see(page, "#derivation", "R4");
  await page.locator("#step-last").click();
  await see(page, ".conclusion", "stuck at [S Int]");

  await page.locator("#by-completion").click();
  assert.equal(await page.locator(".conclusion").count(), 0);
  await press(page, "Next step");
  await see(page, ".latest", /R5\s*S Int ~ Int/);
  assert.deepEqual(await page.locator(".used .rule").allTextContents(), ["R2", "R4"]);

  await page.locator("#by-chr").click();
  await page.locator("#step-last").click();
  await see(page, ".firing", "store");
  await see(page, ".conclusion", /^Proved/);

  await page.getByLabel("Entailment").fill("Nonsense ~ Int");
  await see(page, "#derivation .diagnostic", "Nonsense");
});

scenario("a remedy can be applied and undone", async (page) => {
  await openFromMenu(page, "Missing signature");
  await press(page, "Apply");
  await see(page, "#verdict", "Well typed");
  await see(page, ".cm-content", "eval :: Expr a -> a");
  await page.keyboard.press("ControlOrMeta+z");
  await see(page, "#verdict", "1 error");
});

scenario("pointing at a name shows its type", async (page) => {
  await page.locator(".cm-line", { hasText: "append Nil" }).getByText("Nil", { exact: true }).hover();
  await see(page, ".type-tooltip", "List");
});

scenario("source text stays text, and is underlined in the right place", async (page) => {
  await write(page, 'x :: (String, Bool)\nx = ("😀😀", "</script><img src=x><b>")');
  await see(page, "#problems .excerpt.primary mark", "<img src=x>");
  assert.equal(
    (await page.locator(".cm-lintRange-error").allTextContents()).join(""),
    '"</script><img src=x><b>"',
  );
  assert.equal(await page.locator("main img[src], main b").count(), 0);
});

scenario("every example gets its verdict", async (page) => {
  for (const { path, program } of gatherExamples()) {
    await page.evaluate((name) => {
      document.getElementById("open")?.click();
      [...document.querySelectorAll<HTMLElement>("#menu .choice")]
        .find((each) => each.textContent === name)
        ?.click();
    }, program.name);
    await see(page, "#proof", /./);
    const verdict = await page.locator("#verdict").getAttribute("data-state");
    assert.equal(verdict, path.startsWith("errors/") ? "error" : "ok", path);
  }
});

scenario("a pattern's hint says what it teaches, and nothing that is trivial", async (page) => {
  await write(page, "data T a where { I :: T Int }\nf :: T a -> T Int -> a\nf I I = 1");
  await see(page, "#proof h2", "f ::");
  const hints = await page.locator(".hint").evaluateAll((all) => all.map((hint) => hint.dataset.givens));
  assert.deepEqual(hints, ["a ~ Int"]);
});

scenario("a proof by induction shows its hypothesis", async (page) => {
  await page.goto(`${SITE}#lesson=induction`);
  await page.locator(".cm-line", { hasText: "addZero (SSucc k)" }).getByText("SSucc").click();
  await see(page, "#proof .part", /Uses\s*addZero k :: .*the induction hypothesis/);
});
