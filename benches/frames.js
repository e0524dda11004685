// How smoothly the page moves: frames on time, the frames of a slide, and the delay after Enter.

import { figure, head, median, open, row, verdict } from "./support.js";

const FRAMES = 100;

/**
 * Each scene has the pane that is moved, and two selections to glide between.
 * @type {[name: string, link: string, pane: string, stops: string[]][]}
 */
const SCENES = [
  ["lattice", "", "lattice", ["class=5,3", "j=56"]],
  [
    "lattice, four layers",
    "layers=packing,voronoi,cosets,interference",
    "lattice",
    ["class=5,3", "class=3,2"],
  ],
  ["moiré of (63, 32)", "m=63&n=32&layers=moire", "lattice", ["class=23,12", "class=63,32"]],
  ["fan", "m=18&n=11", "companion", ["class=63,32", "class=7555,5664"]],
  ["Pairs", "view=pairs", "companion", ["class=63,32", "class=5,3"]],
];

/**
 * Runs in the page: one input event a frame, or for a glide one in twenty. Returns the times between
 * frames, with infinity for a frame that was due a new picture and brought none.
 * @param {{motion: string, count: number, pane?: string, stops?: string[]}} options
 */
async function move({ motion, count, pane = "lattice", stops = [] }) {
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector(`#${pane} canvas`));
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("#J-slider"));
  const button = document.body.appendChild(document.createElement("span"));
  const box = canvas.getBoundingClientRect();
  /** @param {number} step */
  const at = (step) => ({
    bubbles: true,
    cancelable: true,
    pointerId: 1,
    clientX: box.x + 40 + 80 * Math.sin(step / 9),
    clientY: box.y + 120 - 80 * Math.cos(step / 9),
  });
  /** @type {Record<string, (step: number) => unknown>} */
  const motions = {
    idle: () => {},
    pan: (step) => canvas.dispatchEvent(new PointerEvent("pointermove", at(step + 1))),
    zoom: (step) => {
      const middle = { clientX: box.x + box.width / 2, clientY: box.y + box.height / 2 };
      canvas.dispatchEvent(
        new WheelEvent("wheel", { ...at(0), ...middle, deltaY: step % 40 < 20 ? -20 : 20 }),
      );
    },
    glide: (step) => {
      button.dataset.do = stops[(step / 20) % 2];
      if (step % 20 === 0) button.click();
    },
    slide: (step) =>
      Object.assign(slider, { value: 600 + 4 * step }).dispatchEvent(
        new Event("input", { bubbles: true }),
      ),
  };
  if (motion === "pan") canvas.dispatchEvent(new PointerEvent("pointerdown", at(0)));
  const gaps = [];
  let painted = false;
  // Each painting begins by asking for the context.
  Reflect.set(canvas, "getContext", (/** @type {unknown[]} */ ...values) => {
    painted = true;
    return Reflect.apply(HTMLCanvasElement.prototype.getContext, canvas, values);
  });
  let last = await new Promise(requestAnimationFrame);
  for (let step = 0; step < count; step++) {
    motions[motion]?.(step);
    const now = await new Promise(requestAnimationFrame);
    gaps.push(painted || motion === "idle" ? now - last : Number.POSITIVE_INFINITY);
    [last, painted] = [now, false];
  }
  canvas.dispatchEvent(new PointerEvent("pointercancel", at(0)));
  slider.dispatchEvent(new Event("change", { bubbles: true }));
  button.remove();
  return gaps;
}

/**
 * Runs in the page: the time from Enter in J until a frame whose lattice has moved is painted.
 * @param {string} index
 */
async function enter(index) {
  const field = /** @type {HTMLInputElement} */ (document.querySelector("#J"));
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("#lattice canvas"));
  const before = canvas.toDataURL();
  await new Promise((done) => setTimeout(done, 300));
  field.value = index;
  const start = performance.now();
  field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  await new Promise(requestAnimationFrame);
  // A message sent from a frame arrives after that frame's layout and paint.
  const { port1, port2 } = new MessageChannel();
  await new Promise((done) => {
    port1.onmessage = done;
    port2.postMessage(0);
  });
  const time = performance.now() - start;
  return canvas.toDataURL() === before ? Number.POSITIVE_INFINITY : time;
}

/**
 * The gaps between the frames of one run, in display periods.
 * @param {import("@playwright/test").Page} page
 * @param {string} link
 * @param {{motion: string, pane?: string, stops?: string[]}} options
 */
async function run(page, link, options) {
  await page.evaluate((link) => hexwell.open(link), link);
  const period = median(await page.evaluate(move, { motion: "idle", count: 7 }));
  return (await page.evaluate(move, { ...options, count: FRAMES })).map((gap) => gap / period);
}

/** @param {import("./support.js").Bench} bench */
async function onTime(bench) {
  head("Frames on time", "Pixel ratio", "Pan", "Zoom", "Glide", "");
  for (const deviceScaleFactor of [1, 2]) {
    const page = await open(bench, { deviceScaleFactor });
    for (const [name, link, pane, stops] of SCENES) {
      const shares = [];
      for (const motion of ["pan", "zoom", "glide"]) {
        const runs = [];
        for (let pass = 0; pass < (deviceScaleFactor === 1 ? 3 : 1); pass++) {
          const gaps = await run(page, link, { motion, pane, stops });
          runs.push((100 * gaps.filter((gap) => gap < 1.5).length) / FRAMES);
        }
        shares.push(median(runs));
      }
      const met = shares.every((share) => share >= 90);
      const aim = met ? "aim met" : "aim missed";
      row(
        name,
        deviceScaleFactor,
        ...shares.map((share) => `${share}%`),
        deviceScaleFactor === 1 ? verdict(met, false) : aim,
      );
    }
    await page.close();
  }
}

/**
 * The delay after Enter for each of seven indices. It closes the page.
 * @param {import("@playwright/test").Page} page
 */
async function enterDelays(page) {
  await page.evaluate(() => hexwell.open(""));
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const times = [];
  for (const index of ["56", "21", "1925", "10^18", "8", "840", "15"]) {
    times.push(await page.evaluate(enter, index));
    await page.evaluate(() => hexwell.export("csv"));
  }
  await page.close();
  return times;
}

/** @param {import("./support.js").Bench} bench */
export async function frames(bench) {
  await onTime(bench);
  const page = await open(bench);
  console.log();
  head("Sliding J beside", "Median frame, display periods", "");
  for (const view of ["tree", "pairs", "index", "shapes", "conic", "survey"]) {
    const periods = Math.round(median(await run(page, `view=${view}`, { motion: "slide" })));
    row(view, periods, verdict(periods <= 2, periods <= 1));
  }
  const inUse = await enterDelays(page);
  const justLoaded = await enterDelays(await open(bench));
  console.log();
  head("Enter in J to the first moved picture, CPU 4× slower", "Median, ms", "Worst, ms", "");
  const [usual, worst] = [median(inUse), Math.max(...inUse)];
  row("a page in use", figure(usual), figure(worst), verdict(usual <= 100, usual <= 50));
  row("a page just loaded", figure(median(justLoaded)), figure(Math.max(...justLoaded)), "");
}
