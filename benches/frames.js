// The share of frames that come on time while something moves in every one of them.
import { head, median, open, row, verdict } from "./support.js";

const FRAMES = 200;
const MOTIONS = ["pan", "zoom", "slide"];
const LAYERS = [
  "",
  "packing",
  "voronoi",
  "cosets",
  "interference",
  "packing,voronoi,cosets,interference",
];

/**
 * Runs in the page: one input event a frame. Returns the times between frames, with infinity for
 * a frame that brought no new picture, and whether the page hurried any.
 * @param {{motion: string, count: number}} options
 */
async function move({ motion, count }) {
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("#lattice canvas"));
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("#J-slider"));
  const box = canvas.getBoundingClientRect();
  /** @param {number} step */
  const at = (step) => ({
    bubbles: true,
    cancelable: true,
    pointerId: 1,
    clientX: box.x + 100 + 80 * Math.sin(step / 9),
    clientY: box.y + 200 + 80 * Math.cos(step / 9),
  });
  /** @type {Record<string, (step: number) => unknown>} */
  const motions = {
    idle: () => {},
    pan: (step) => canvas.dispatchEvent(new PointerEvent("pointermove", at(step + 1))),
    zoom: (step) =>
      canvas.dispatchEvent(
        new WheelEvent("wheel", { ...at(0), deltaY: (step + 10) % 40 < 20 ? 20 : -20 }),
      ),
    slide: (step) =>
      Object.assign(slider, { value: step + 1 }).dispatchEvent(
        new Event("input", { bubbles: true }),
      ),
  };
  if (motion === "pan") canvas.dispatchEvent(new PointerEvent("pointerdown", at(0)));
  const gaps = [];
  let [hurried, painted] = [false, false];
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.putImageData = (/** @type {unknown[]} */ ...values) => {
    painted = true;
    Reflect.apply(CanvasRenderingContext2D.prototype.putImageData, context, values);
  };
  let last = await new Promise(requestAnimationFrame);
  for (let step = 0; step < count; step++) {
    motions[motion]?.(step);
    const now = await new Promise(requestAnimationFrame);
    gaps.push(painted || motion === "idle" ? now - last : Number.POSITIVE_INFINITY);
    hurried ||= canvas.hasAttribute("data-hurried");
    [last, painted] = [now, false];
  }
  canvas.dispatchEvent(new PointerEvent("pointercancel", at(0)));
  return { gaps, hurried };
}

/**
 * The percentage of frames on time in one run, and whether the page hurried any.
 * @param {import("@playwright/test").Page} page
 * @param {string} layers
 * @param {string} motion
 * @param {number} period The display's, in ms.
 */
async function run(page, layers, motion, period) {
  await page.evaluate((link) => hexwell.open(link), `layers=${layers}`);
  await page.waitForTimeout(200);
  const { gaps, hurried } = await page.evaluate(move, { motion, count: FRAMES });
  const share = (100 * gaps.filter((gap) => gap < 1.5 * period).length) / FRAMES;
  return { layers, motion, share, hurried };
}

/** @param {import("./support.js").Bench} bench */
export async function frames(bench) {
  head("Pixel ratio", "CPU", "Layers", "Pan", "Zoom", "Slide J", "Worst run", "");
  for (const rate of [1, 4]) {
    for (const deviceScaleFactor of [1, 2]) {
      const page = await open(bench, { deviceScaleFactor });
      const period = median((await page.evaluate(move, { motion: "idle", count: 60 })).gaps);
      await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", {
        rate,
      });
      // Throttled frames are slow, so fewer cases are run, and only once. The others' three runs
      // lie a minute apart, so that one slow spell of the machine does not decide a figure.
      const [cases, passes] = rate === 1 ? [LAYERS, 3] : [["", "cosets"], 1];
      const runs = [];
      for (let pass = 0; pass < passes; pass++)
        for (const layers of cases)
          for (const motion of MOTIONS) runs.push(await run(page, layers, motion, period));
      await page.close();

      for (const layers of cases) {
        const own = runs.filter((one) => one.layers === layers);
        const cells = MOTIONS.map((motion) => {
          const same = own.filter((one) => one.motion === motion);
          return {
            share: median(same.map((one) => one.share)),
            hurried: same.some((one) => one.hurried),
          };
        });
        const met = cells.every(({ share }) => share >= 95);
        row(
          deviceScaleFactor,
          rate === 1 ? "full" : "4× slower",
          layers.includes(",") ? "all four" : layers || "none",
          ...cells.map(({ share, hurried }) => `${share}%${hurried ? " h" : ""}`),
          `${Math.min(...own.map((one) => one.share))}%`,
          rate === 1 ? verdict(met, false) : met ? "aim met" : "aim missed",
        );
      }
    }
  }
}
