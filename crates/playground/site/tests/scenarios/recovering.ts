import assert from "node:assert/strict";

import type { Page, Route } from "playwright-core";

import { press, scenario, see, write } from "../browser";

const WRONG = "x :: Bool\nx = 'y'";

/** Runs `script` in the worker, to stand for a fault that no program is known to cause. */
async function sabotage(page: Page, script: string): Promise<void> {
  const worker = page.workers().at(-1);
  assert.ok(worker);
  await worker.evaluate(`${script}; 0`);
}

scenario("a dead worker is replaced unnoticed", async (page) => {
  await sabotage(page, "setTimeout(close)");
  await write(page, WRONG);
  await see(page, "#verdict", "1 error");
});

scenario("a trap is reported, and the next check has a fresh worker", async (page) => {
  await sabotage(page, "JSON.parse = () => { throw new WebAssembly.RuntimeError('unreachable') }");
  await write(page, WRONG);
  await see(page, "#problems", "a fault of its own");
  await see(page, "#verdict", "No verdict");
  await press(page, "Try again");
  await see(page, "#verdict", "1 error");
});

scenario("a program too deep for the stack is reported", async (page) => {
  await write(page, `x = ${"id $ ".repeat(50_000)}()`);
  await see(page, "#problems", "nested too deeply");
  await write(page, WRONG);
  await see(page, "#verdict", "1 error");
});

scenario("an endless check gives way to the next edit", async (page) => {
  await sabotage(page, "JSON.parse = () => { for (;;); }");
  await write(page, "x = 1");
  await see(page, "#verdict", "Checking");
  await write(page, WRONG);
  await see(page, "#verdict", "1 error");
});

scenario("an endless check is stopped by the watchdog", async (page) => {
  await sabotage(page, "JSON.parse = () => { for (;;); }");
  await write(page, WRONG);
  await see(page, "#problems", "was stopped after");
  await press(page, "Try again");
  await see(page, "#verdict", "1 error");
});

scenario("an error is shown while the search for its remedies goes on", async (page) => {
  const hang = "while (text.includes('\"advise\"')); return encode.call(this, text)";
  await sabotage(
    page,
    `{ const { encode } = TextEncoder.prototype; TextEncoder.prototype.encode = function (text) { ${hang} } }`,
  );
  await write(page, WRONG);
  await see(page, "#verdict", "1 error");
  await see(page, "#proof", "Fails");
  await write(page, "x = 1");
  await see(page, "#verdict", "Well typed");
});

scenario("a checker that is missing is reported, and can be fetched again", async (page) => {
  await page.route("**/*.wasm.xz", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await page.reload();
  await see(page, "#problems", "could not be loaded");
  await press(page, "Try again");
  await see(page, "#verdict", "Well typed");
});

scenario("a checker that arrives cut short is reported, and can be fetched again", async (page) => {
  const cut = async (route: Route) => {
    const whole = await (await route.fetch()).body();
    await route.fulfill({ body: whole.subarray(0, whole.length >> 1) });
  };
  await page.route("**/*.wasm.xz", cut, { times: 1 });
  await page.reload();
  await see(page, "#problems", "could not be loaded");
  await press(page, "Try again");
  await see(page, "#verdict", "Well typed");
});
