// A frame of many points: the page's raster against one plotters circle a point.
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { serve } from "../scripts/lib/serve.js";
import { figure, head, median, open, row, verdict } from "./support.js";

/**
 * Runs in the page. The two sides take turns, so that both meet the same load on the machine. Reading
 * a pixel back makes the browser finish its own rasterising.
 */
function measure() {
  /** @type {(canvas: HTMLCanvasElement, baseline: boolean, count: number, shift: number) => number} */
  const frame = Reflect.get(window, "benchFrame");
  /** @param {boolean} baseline */
  const side = (baseline) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1600, height: 900 });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const result = { times: /** @type {number[]} */ ([]), points: 0 };
    return {
      /** @param {number} shift */
      draw(shift) {
        const start = performance.now();
        result.points = frame(canvas, baseline, 100_000, shift * 0.37);
        context.getImageData(0, 0, 1, 1);
        result.times.push(performance.now() - start);
      },
      finish() {
        const { data } = context.getImageData(0, 0, 1600, 900);
        const ink = data.reduce((sum, value, at) => (at % 4 === 0 ? sum + 255 - value : sum), 0);
        return { ...result, ink };
      },
    };
  };
  const [theirs, ours] = [side(true), side(false)];
  for (let shift = 0; shift < 15; shift++) {
    theirs.draw(shift);
    ours.draw(shift);
  }
  return { theirs: theirs.finish(), ours: ours.finish() };
}

/** @param {import("./support.js").Bench} bench */
export async function drawing({ browser }) {
  const server = await serve({
    folder: fileURLToPath(new URL("../target/bench-dist", import.meta.url)),
  });
  const page = await open({ browser, url: server.url });
  const { theirs, ours } = await page.evaluate(measure);
  await page.close();
  server.close();

  assert.equal(ours.points, theirs.points);
  assert.ok(
    Math.abs(ours.ink / theirs.ink - 1) < 0.2,
    "the two pictures hold different amounts of ink",
  );
  const ratio = median(theirs.times) / median(ours.times);
  head("Work", "plotters, ms", "Hexwell, ms", "Ratio", "Must", "Aim", "");
  const times = [theirs, ours].map(({ times }) => figure(median(times)));
  row(
    `${ours.points} points at 1600×900`,
    ...times,
    `${figure(ratio)}×`,
    "50×",
    "100×",
    verdict(ratio >= 50, ratio >= 100),
  );
}
