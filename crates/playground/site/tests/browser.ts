// Drives the built site in Chromium. Every test also fails on an uncaught error or a request to another host.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";

import { type BrowserContextOptions, type Page, chromium } from "playwright-core";

import { serve } from "../scripts/server";

// Under a folder, to show that every URL is relative.
const { server, url } = await serve(0, "/course/playground/");
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
});
after(async () => {
  await browser.close();
  server.close();
});

export const SITE = url;

function findChromium(): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const path =
    process.env.CHROMIUM ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  assert.ok(path, "install Chromium, or set CHROMIUM to its path");
  return path;
}

/** Runs `steps` in a fresh profile that has just opened the playground. */
export function scenario(
  name: string,
  steps: (page: Page) => Promise<void>,
  options: BrowserContextOptions = {},
): void {
  void test(name, async () => {
    const context = await browser.newContext(options);
    const faults: string[] = [];
    context.setDefaultTimeout(Number(process.env.PATIENCE_SECONDS ?? 60) * 1000);
    context.on("weberror", (fault) => faults.push(String(fault.error().stack)));
    context.on("console", (message) => {
      if (/Content.Security.Policy|CodeMirror|EditorView/.test(message.text())) faults.push(message.text());
    });
    context.on("request", (request) => {
      if (!request.url().startsWith(SITE)) faults.push(`a request for ${request.url()}`);
    });
    try {
      const page = await context.newPage();
      await page.goto(SITE);
      await see(page, "#proof", "Given");
      await steps(page);
    } finally {
      await context.close();
      assert.deepEqual(faults, []);
    }
  });
}

/** Waits until the element shows this text. */
export async function see(page: Page, selector: string, text: string | RegExp): Promise<void> {
  await page.locator(selector, { hasText: text }).first().waitFor();
}

export async function press(page: Page, name: string | RegExp): Promise<void> {
  await page.getByRole("button", { name }).first().click();
}

export async function openFromMenu(page: Page, name: string | RegExp): Promise<void> {
  await press(page, "Open…");
  await page.getByRole("dialog").getByRole("button", { name }).first().click();
}

export async function write(page: Page, source: string): Promise<void> {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

export async function storedPrograms(page: Page): Promise<string[]> {
  const entries = await page.evaluate(() => Object.entries<string>(localStorage));
  return entries
    .filter(([key]) => key.startsWith("skolem.program."))
    .map(([, text]) => text)
    .sort();
}

/** The editor draws only the lines near the screen, so this is for short programs. */
export async function sourceOf(page: Page): Promise<string> {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}
