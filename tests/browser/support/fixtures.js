import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { findProgram } from "../../../scripts/lib/programs.js";
import { serve } from "../../../scripts/lib/serve.js";
import { Hexwell } from "./hexwell.js";

export { expect };

const viewsSource = readFileSync(new URL("../../../src/views/mod.rs", import.meta.url), "utf8");
const [companions] = viewsSource.match(/const COMPANIONS.*?;/s);

/** The names of the companion views, which are those of their folders. */
export const VIEWS = [...companions.matchAll(/&(\w+)::/g)].map(([, name]) => name);

export const phone = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

export const test = base.extend({
  // Every test runs from a sub-path, as on a static host.
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it.
    async ({}, use) => {
      const server = await serve({ path: "/some/folder/" });
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],

  // A test fails on any console error, and on any request that leaves the page's own host.
  app: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(site))
        faults.push(request.url());
    });
    await use(new Hexwell(page, site));
    expect(faults).toEqual([]);
  },
});

/** The path of an optional program. Without it the test is skipped, except in `.ci/run`. */
export function need(...names) {
  const path = findProgram(...names);
  if (!path && process.env.HEXWELL_NO_SKIPS) throw new Error(`${names[0]} is not installed`);
  if (!path) console.log(`Skipped "${test.info().title}": ${names[0]} is not installed.`);
  test.skip(!path, `${names[0]} is not installed`);
  return path;
}
