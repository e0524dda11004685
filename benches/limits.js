// The longest main-thread task and the wasm memory, on the heaviest input within the limits.
import { CASES, RICH } from "./cases.js";
import { blank, figure, head, median, megabytes, open, row, verdict } from "./support.js";

/** @typedef {{name: string, pid: number, tid: number, ts: number, dur?: number, tdur?: number}} TraceEvent */

const MARK = "performance.mark('here'), 0";

/**
 * The longest task on the page's main thread after a mark named "here", in ms, from Chromium's trace.
 * @param {import("./support.js").Bench} bench
 * @param {import("@playwright/test").Page} page
 * @param {() => Promise<void>} act It has the mark set.
 */
async function longestTask({ browser }, page, act) {
  await browser.startTracing(page, { categories: ["toplevel", "blink.user_timing"] });
  // Starting a page and a trace keeps both cores busy for a while.
  await page.waitForTimeout(600);
  await act();
  /** @type {TraceEvent[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const mark = events.find(({ name }) => name === "here");
  const own = events.filter(({ pid, tid }) => pid === mark?.pid && tid === mark.tid);
  /** @type {{ts: number, end: number, wall: number, cpu: number}[]} */
  const tasks = [];
  for (const { name, ts, dur = 0, tdur = 0 } of own.sort((a, b) => a.ts - b.ts)) {
    const last = tasks.at(-1);
    if (name.endsWith("RunTask")) tasks.push({ ts, end: ts + dur, wall: dur, cpu: tdur });
    // The trace shows a task's last microtasks after it, but they hold up the page with it.
    else if (name.endsWith("PerformMicrotaskCheckpoint") && last && ts >= last.end)
      Object.assign(last, { end: ts + dur, wall: last.wall + dur, cpu: last.cpu + tdur });
  }
  // In a load, the mark's own task is the one in which the browser makes the new document.
  const counted = tasks.filter(({ ts }) => mark && ts > mark.ts);
  if (counted.length === 0) throw new Error("the trace holds no task of the page");
  /** @param {"wall" | "cpu"} clock */
  const longest = (clock) => counted.reduce((most, task) => Math.max(most, task[clock]), 0) / 1000;
  return { wall: longest("wall"), cpu: longest("cpu") };
}

/**
 * @param {import("@playwright/test").Page} page
 * @param {string[]} steps
 */
async function perform(page, steps) {
  await page.evaluate(MARK);
  for (const step of steps) {
    await page.evaluate(
      `new Promise((done, fail) => setTimeout(() => (async () => { ${step} })().then(done, fail)))`,
    );
    await page.waitForTimeout(100);
  }
}

/**
 * Measures one case on three fresh pages, and prints its row.
 * @param {import("./support.js").Bench} bench
 * @param {string} name
 * @param {() => Promise<import("@playwright/test").Page>} fresh
 * @param {(page: import("@playwright/test").Page) => Promise<void>} act
 */
async function measure(bench, name, fresh, act) {
  const runs = [];
  for (let run = 0; run < 3; run++) {
    const page = await fresh();
    runs.push({
      ...(await longestTask(bench, page, () => act(page))),
      memory: await megabytes(page),
    });
    await page.close();
  }
  const times = [runs.map((run) => run.wall), runs.map((run) => run.cpu)].map(median);
  const [task, memory] = [Math.max(...times), Math.max(...runs.map((run) => run.memory))];
  row(
    name,
    ...times.map(figure),
    verdict(task <= 100, task <= 50),
    figure(memory),
    verdict(memory <= 128, memory <= 64),
  );
}

/** @param {import("./support.js").Bench} bench */
export async function limits(bench) {
  head("Input", "Longest task, ms", "Its CPU time", "", "Memory, MB", "");

  await measure(
    bench,
    "loading the page, at an 18-digit index",
    () => blank(bench),
    async (page) => {
      await page.addInitScript(MARK);
      await page.goto(`${bench.url}#J=${RICH}&view=index`);
      await page.waitForFunction("window.hexwell");
    },
  );
  for (const [name, steps] of Object.entries(CASES))
    await measure(
      bench,
      name,
      () => open(bench),
      (page) => perform(page, steps),
    );
  // Wasm memory never shrinks, so one page that has seen it all holds the most.
  const page = await open(bench, { reducedMotion: "reduce" });
  await perform(page, Object.values(CASES).flat());
  const memory = await megabytes(page);
  row("all of these in one page", "", "", "", figure(memory), verdict(memory <= 128, memory <= 64));
  await page.close();
}
