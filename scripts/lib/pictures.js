// Films the page on a clock of its own, so that the film is smooth on any machine.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "./programs.js";
import { serve } from "./serve.js";

const TOUR = [
  "m=5&n=3",
  "m=5&n=3&J=147",
  "m=18&n=11",
  "m=9&n=7&view=pairs",
  "m=13&n=7&layers=moire&layout=tiles",
  "m=3&n=2",
];
const LESSON = {
  format: "hexwell-lesson",
  version: 1,
  title: "Week 3: which indices work?",
  steps: [
    { text: "One dot in seven, and $θ = 60°$ again.", scene: "m=1&n=1&J=7&view=lattice" },
    { text: "One in eight. Is it still hexagonal?", scene: "J=8&view=lattice" },
    {
      text: "One in ten. Can any choice make the two arrows shortest?",
      scene: "J=10&view=lattice&hide=shape,answers",
    },
    { text: "Almost a square.", scene: "m=15&n=11&view=lattice" },
    { text: "Every shape grows from one root.", scene: "view=tree&stage=companion" },
  ],
};
/** Milliseconds: between frames, of each change, and at rest after it. */
const STEP = 70;
const CHANGE = 420;
const REST = 1200;

const [server, browser] = await Promise.all([serve(), chromium.launch(chromiumOptions)]);
const folder = mkdtempSync(join(tmpdir(), "hexwell-"));
try {
  const still = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await still.goto(
    `${server.url}#own=${deflateRawSync(JSON.stringify(LESSON)).toString("base64url")}`,
  );
  await still.waitForFunction("window.hexwell");
  await still.getByRole("button", { name: "Lessons" }).click();
  await still.locator("[data-lesson=copy]").click();
  await still.getByRole("button", { name: "Step 3" }).click();
  await still.mouse.move(0, 0);
  await still.waitForTimeout(REST);
  await still.screenshot({ path: "docs/editor.png" });

  // At three quarters of its size the film is as wide as a README, and stays under 1 MB.
  const page = await browser.newPage({
    viewport: { width: 1120, height: 700 },
    deviceScaleFactor: 0.75,
  });
  // A second visit has no hint for newcomers.
  await page.addInitScript(() => localStorage.setItem("hexwell-visited", "1"));
  await page.goto(`${server.url}#${TOUR.at(-1)}`);
  await page.waitForFunction("window.hexwell");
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
  execFileSync("img2webp", [
    "-loop",
    "0",
    "-lossy",
    "-m",
    "6",
    ...frames.flat(),
    "-o",
    "docs/tour.webp",
  ]);
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}
