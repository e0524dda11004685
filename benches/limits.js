// The longest main-thread task and the wasm memory, on the heaviest input within the limits.
import { figure, head, median, open, row, verdict } from "./support.js";

const RICH = "897612484786617600";
/** @param {string} link */
const show = (link) => `await hexwell.open("${link}");`;
/** @type {(pane: string, key: string) => string} */
const press = (pane, key) =>
  `document.querySelector("#${pane} canvas").dispatchEvent(new KeyboardEvent("keydown", {key: "${key}", bubbles: true}));`;
/** @param {string} pane */
const tap = (pane) => `
  const canvas = document.querySelector("#${pane} canvas");
  const { x, y } = canvas.getBoundingClientRect();
  for (const type of ["pointerdown", "pointerup"])
    canvas.dispatchEvent(new PointerEvent(type, { clientX: x + 280, clientY: y + 200 }));`;
/** @type {(format: string, pane?: string) => string} */
const save = (format, pane = "companion") => `await hexwell.export("${format}", "${pane}");`;
const deepNodes = Array.from({ length: 40 }, (_, at) => `${618033989 + 3000 * at},${3 ** 18}`);

/** Each case is a list of steps, as a user or a script would take them one after another. */
const CASES = {
  "Index view, 30,210 classes": [
    show(`J=${RICH}&view=index`),
    press("companion", "ArrowDown"),
    save("csv"),
    save("json"),
  ],
  "Shapes view, 30,210 classes": [show(`J=${RICH}&view=shapes&shade=1`), press("companion", "+")],
  "`index` with all 30,210 rows": [`await hexwell.index(${RICH}n);`],
  "an empty index near 10¹⁸": [
    show("J=999999999999999989&view=index"),
    show("J=999999830000006741"),
  ],
  "Shapes view, J = 997920": [
    show("J=997920&view=shapes&shade=1"),
    press("companion", "ArrowUp"),
    tap("companion"),
    press("companion", "+"),
    save("png"),
  ],
  "Survey view to 10⁷": [
    show("view=survey&range=1,1e7"),
    press("companion", "+"),
    save("svg"),
    save("tikz"),
  ],
  "a survey table of 100,000 rows": [show("view=survey&range=9755000,1e7"), save("json")],
  "`survey(10^7)`, `census(997920)`": [
    "await hexwell.survey(1e7);",
    "await hexwell.census(997920);",
  ],
  "a conic with a long search": [
    show("view=conic&conic=-852,281,499,-661"),
    "await hexwell.conic(997, 999, -991, 983);",
  ],
  "a tree with 40 deep paths open": [
    show(`m=10^9&n=999999997&open=${deepNodes.join("/")}`),
    press("companion", "-"),
    save("csv"),
  ],
  "the densest lattice, all layers": [
    show("J=1&view=lattice&camera=0,0,120&layers=packing,voronoi,cosets,interference&pin=2,0,0,2"),
    show("J=3&view=lattice&camera=0,0,62&layers=packing,voronoi,cosets,interference&shells=40"),
    show("J=7&view=lattice&camera=0,0,33&layers=packing,voronoi,cosets,interference&hold=1"),
    show("J=7&view=lattice&camera=0,0,15&layers=packing,voronoi,cosets,interference&hold=1"),
    save("png", "lattice"),
  ],
  "the largest SVG and TikZ": [
    show("J=1&camera=0,0,64"),
    save("svg", "lattice"),
    show("J=1&camera=0,0,33"),
    save("tikz", "lattice"),
  ],
  "a link of a megabyte": [`await hexwell.open("J=" + "9".repeat(1e6));`],
};

/**
 * The longest task on the page's main thread, in ms, from Chromium's own trace.
 * @param {import("./support.js").Bench} bench
 * @param {import("@playwright/test").Page} page
 * @param {string[]} steps
 * @param {number} rest How long to wait first, in ms.
 */
async function longestTask({ browser }, page, steps, rest) {
  await browser.startTracing(page, { categories: ["toplevel", "blink.user_timing"] });
  // Starting a page and a trace keeps both cores busy for a while.
  await page.waitForTimeout(rest);
  await page.evaluate("performance.mark('here'), 0");
  for (const step of steps) {
    await page.evaluate(
      `new Promise((done, fail) => setTimeout(() => (async () => { ${step} })().then(done, fail)))`,
    );
    await page.waitForTimeout(100);
  }
  /** @type {{name: string, pid: number, tid: number, ts: number, dur?: number, tdur?: number}[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const mark = events.find(({ name }) => name === "here");
  const tasks = events.filter(
    ({ name, pid, tid, ts }) =>
      name.endsWith("RunTask") && pid === mark?.pid && tid === mark.tid && ts > mark.ts,
  );
  if (tasks.length === 0) throw new Error("the trace holds no task of the page");
  /** @param {"dur" | "tdur"} clock */
  const longest = (clock) =>
    tasks.reduce((most, task) => Math.max(most, task[clock] ?? 0), 0) / 1000;
  return { wall: longest("dur"), cpu: longest("tdur") };
}

/** @param {import("@playwright/test").Page} page */
const megabytes = async (page) => Number(await page.evaluate("wasmMemory.buffer.byteLength")) / 1e6;

/** @param {import("./support.js").Bench} bench */
export async function limits(bench) {
  head(
    "Input",
    "Longest task, first time, ms",
    "Its CPU time",
    "Second time, ms",
    "",
    "Memory, MB",
    "",
  );
  for (const [name, steps] of Object.entries({
    ...CASES,
    "all of these in one page": Object.values(CASES).flat(),
  })) {
    const runs = [];
    for (let run = 0; run < 3; run++) {
      const page = await open(bench);
      const first = await longestTask(bench, page, steps, 1500);
      await page.evaluate("hexwell.open('')");
      const second = await longestTask(bench, page, steps, 300);
      runs.push({ ...first, again: second.wall, memory: await megabytes(page) });
      await page.close();
    }
    const times = [
      runs.map((run) => run.wall),
      runs.map((run) => run.cpu),
      runs.map((run) => run.again),
    ].map(median);
    const [task, memory] = [Math.max(...times), Math.max(...runs.map((run) => run.memory))];
    row(
      name,
      ...times.map(figure),
      verdict(task <= 50, task <= 16),
      figure(memory),
      verdict(memory <= 128, memory <= 64),
    );
  }
}

/** @param {import("./support.js").Bench} bench */
export async function growth(bench) {
  head("Work", "Time, ms", "Growth", "Added memory, MB");
  /** @type {[name: string, sizes: string[], step: (size: string) => string, repeats: number][]} */
  const series = [
    ["survey", ["10^6", "10^7"], (size) => `await hexwell.survey("${size}");`, 1],
    ["Survey view", ["10^6", "10^7"], (size) => show(`view=survey&range=1,${size}`), 1],
    ["census", ["10^5", "10^6"], (size) => `await hexwell.census("${size}");`, 500],
    ["Shapes view", ["10^5", "10^6"], (size) => show(`J=${size}&view=shapes`), 1],
  ];
  for (const [name, sizes, step, repeats] of series) {
    const times = [];
    for (const size of sizes) {
      const runs = [];
      let added = 0;
      for (let run = 0; run < 3; run++) {
        const page = await open(bench);
        await page.waitForTimeout(1000);
        const before = await megabytes(page);
        const timed = `const start = performance.now(); for (let i = 0; i < ${repeats}; i++) { ${step(size)} } return performance.now() - start;`;
        runs.push(Number(await page.evaluate(`(async () => { ${timed} })()`)) / repeats);
        added = (await megabytes(page)) - before;
        await page.close();
      }
      times.push(median(runs));
      const [first = 1, last] = times;
      row(
        `${name}, ${size}`,
        figure(median(runs)),
        last ? `${figure(last / first)}×` : "",
        figure(added),
      );
    }
  }
}
