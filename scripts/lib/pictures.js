// Films the page on a clock of its own, so that the film is smooth on any machine.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./programs.js";
import { serve } from "./serve.js";

const TOUR = [
  "m=5&n=3",
  "m=5&n=3&J=147",
  "m=18&n=11",
  "m=9&n=7&view=pairs",
  "m=9&n=7&J=1925&view=index",
  "m=23&n=12&layers=moire&layout=tiles",
  "m=63&n=32&layers=moire&layout=tiles",
  "m=3&n=2",
];
const STILL = "m=63&n=32&layers=moire&view=pairs";
/** Milliseconds: between frames, of each change, and at rest after it. */
const [STEP, CHANGE, REST] = [50, 450, 1100];

const [server, browser] = await Promise.all([serve(), chromium.launch(chromiumOptions)]);
const folder = mkdtempSync(join(tmpdir(), "hexwell-"));
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  // A second visit has no hint for newcomers.
  await page.addInitScript(() => localStorage.setItem("hexwell-visited", "1"));
  await page.goto(`${server.url}#${STILL}`);
  await page.waitForFunction("window.hexwell");
  await page.screenshot({ path: "docs/screenshot.png" });

  await page.setViewportSize({ width: 1100, height: 690 });
  await page.evaluate((link) => hexwell.open(link), TOUR.at(-1) ?? "");
  let clock = await page.evaluate(() => performance.now());
  const frames = [];
  for (const link of TOUR) {
    for (let time = 0; time <= CHANGE; time += STEP) {
      clock += STEP;
      await page.evaluate(
        async ({ now, next }) => {
          performance.now = () => now;
          if (next) hexwell.open(next);
          await new Promise(requestAnimationFrame);
        },
        { now: clock, next: time === 0 ? link : "" },
      );
      /** @type {string} */
      const path = join(folder, `${frames.length}.png`);
      await page.screenshot({ path });
      frames.push([
        "-d",
        String(time === CHANGE ? REST : STEP),
        "-q",
        time === CHANGE ? "80" : "35",
        path,
      ]);
    }
  }
  // A still that is shown before the film starts should be one at rest.
  frames.unshift(...frames.splice(CHANGE / STEP, frames.length));
  execFileSync("img2webp", ["-loop", "0", "-lossy", ...frames.flat(), "-o", "docs/tour.webp"]);
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
