import { exposeMemory } from "../scripts/lib/programs.js";

/** @typedef {{browser: import("@playwright/test").Browser, url: string}} Bench */

/**
 * An empty tab at desktop size, in which a page will have `wasmMemory` exposed.
 * @param {Bench} bench
 * @param {import("@playwright/test").BrowserContextOptions} options
 */
export async function blank({ browser }, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  await page.addInitScript(exposeMemory);
  return page;
}

/**
 * The page, freshly loaded.
 * @param {Bench} bench
 * @param {import("@playwright/test").BrowserContextOptions} options
 */
export async function open(bench, options = {}) {
  const page = await blank(bench, options);
  await page.goto(bench.url);
  await page.waitForFunction("window.hexwell");
  return page;
}

/** @param {number[]} values */
export const median = (values) =>
  [...values].sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** @param {number} value */
export const figure = (value) => String(Number(value.toPrecision(3)));

/**
 * Prints one row of a Markdown table.
 * @param {...(string | number)} cells
 */
export function row(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/** @param {...string} names */
export function head(...names) {
  row(...names);
  row(...names.map(() => "---"));
}

/**
 * The verdict on a target. A miss also makes the run fail.
 * @param {boolean} must
 * @param {boolean} aim
 */
export function verdict(must, aim) {
  if (!must) process.exitCode = 1;
  return must ? (aim ? "aim met" : "must met") : "MISSED";
}

/** @param {import("@playwright/test").Page} page */
export const megabytes = async (page) =>
  Number(await page.evaluate("wasmMemory.buffer.byteLength")) / 1e6;
