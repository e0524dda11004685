// Runs the benchmarks' sections and prints their tables. docs/performance.md explains the method.
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../scripts/lib/programs.js";
import { serve } from "../scripts/lib/serve.js";
import { drawing } from "./drawing.js";
import { frames } from "./frames.js";
import { growth } from "./growth.js";
import { limits } from "./limits.js";
import { loading } from "./loading.js";
import { math } from "./math.js";
import { size } from "./size.js";
import { reportingSteal } from "./steal.js";
import { webkit } from "./webkit.js";

/** @type {Record<string, (bench: import("./support.js").Bench) => Promise<void>>} */
const sections = { math, drawing, frames, webkit, limits, growth, size, loading };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
const unknown = chosen.find((name) => !(name in sections));
if (unknown) {
  console.error(
    `There is no section "${unknown}". Choose from: ${Object.keys(sections).join(" ")}`,
  );
  process.exit(2);
}

const browser = await chromium.launch(chromiumOptions);
const server = await serve();
console.log(`${cpus().length} × ${cpus()[0]?.model}, Chromium ${browser.version()}`);
try {
  for (const name of chosen) {
    console.log(`\n## ${name}\n`);
    await reportingSteal(() => sections[name]?.({ browser, url: server.url }));
  }
} finally {
  await browser.close();
  server.close();
}
