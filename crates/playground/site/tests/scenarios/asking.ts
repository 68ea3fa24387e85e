import assert from "node:assert/strict";

import { openFromMenu, press, scenario, see, sourceOf, write } from "../browser";

const ADDITION = `import Data.Type.Equality
data Nat = Zero | Succ Nat
data SNat n where { SZero :: SNat Zero; SSucc :: SNat n -> SNat (Succ n) }
type family Add n m where { Add Zero m = m; Add (Succ n) m = Succ (Add n m) }
law :: SNat n -> Add n Zero :~: n
`;

scenario("pointing at a cast shows its calculation", async (page) => {
  await page.getByRole("tab", { name: "Core" }).click();
  await page.locator("#core .cast").first().hover();
  await see(page, ".cast-detail", /add l m\s*=\s*add Zero m\s*because l ~ Zero/);
  await page.locator("#core .cast").last().focus();
  await see(page, ".cast-detail", /add l m\s*=\s*add \(Succ m1\) m/);
});

scenario("a loop is told from a proof, and a hole's proof can be searched for", async (page) => {
  await write(page, `${ADDITION}law n = law n`);
  await see(page, "#verdict[data-state=unknown]", "not counted as proofs: law");
  await see(page, "#proof .standing.warning", "law");
  await write(page, `${ADDITION}law n = _`);
  await press(page, "Search for proofs");
  await see(page, "#verdict[data-state=ok]", "proofs: law");
  assert.match(await sourceOf(page), /^law \(SSucc \w+\) = case law \w+ of/m);
});

scenario("one button mends a stuck equality, with a lemma that is a proof", async (page) => {
  await openFromMenu(page, "Needs induction");
  await press(page, "Add the proof");
  await see(page, "#verdict[data-state=ok]", "proofs: addZero");
  await see(page, ".cm-content", "copy xs = case addZero xs of Refl -> append xs Nil");
});

scenario("the prompt knows the program and the earlier lines, and outlives an error", async (page) => {
  await page.getByRole("tab", { name: "Prompt" }).click();
  const line = page.getByLabel("Line for the prompt");
  const answers = [
    [":kind! add (Succ Zero) Zero", "= Succ Zero"],
    ["not 'x'", "type-mismatch"],
    ["one = Cons True Nil", ""],
    [":t append one one", "List Bool"],
  ] as const;
  for (const [entry, answer] of answers) {
    await line.fill(entry);
    await line.press("Enter");
    await see(page, "#transcript .answer", answer);
  }
  await line.press("ArrowUp");
  assert.equal(await line.inputValue(), ":t append one one");
  await line.fill(":t appe");
  await line.press("Tab");
  await page.waitForFunction(() => document.querySelector<HTMLInputElement>("#line")?.value === ":t append");
});

scenario("a new line after `of` is indented", async (page) => {
  await write(page, "f x = case x of");
  await page.keyboard.press("Enter");
  await page.keyboard.type("() -> ()");
  assert.equal(await sourceOf(page), "f x = case x of\n  () -> ()");
});

scenario("a missing module draws no advice about flags", async (page) => {
  await write(page, "import Mine");
  await see(page, "#problems", "one module");
  assert.doesNotMatch(await page.locator("#problems").innerText(), /(^|\s)-i\b/);
});
