// A glide's frames in WebKit, beside those of a page that only fills the same two canvases.
import { withWebKit } from "../scripts/lib/webkit.js";
import { figure, head, median, row, verdict } from "./support.js";

const TURNS = 5;
/** The selections between which the page glides, and the milliseconds over which frames count. */
const STOPS = ["class=5,3", "class=3,2", "j=56", "j=8"];
const GLIDE = 400;
const LEAST_SHARE = 0.8;

/**
 * Runs in the page: the mean number of frames that follow a start.
 * @param {(() => void)[]} starts
 * @param {number} duration
 * @param {(time: number) => void} [eachFrame]
 */
async function countFrames(starts, duration, eachFrame) {
  let frames = 0;
  for (const start of starts) {
    await new Promise((done) => setTimeout(done, duration));
    const end = performance.now() + duration;
    start();
    for (await new Promise(requestAnimationFrame); performance.now() < end; frames++) {
      eachFrame?.(performance.now());
      await new Promise(requestAnimationFrame);
    }
  }
  return frames / starts.length;
}

/**
 * Runs in Hexwell.
 * @param {typeof countFrames} count
 * @param {string[]} stops
 * @param {number} duration
 */
async function glide(count, stops, duration) {
  if (!("hexwell" in window)) await new Promise((done) => addEventListener("hexwell-ready", done));
  const button = document.body.appendChild(document.createElement("span"));
  const starts = stops.map((stop) => () => {
    button.dataset.do = stop;
    button.click();
  });
  // The first glides run code that is still cold.
  await count(starts, duration);
  const frames = await count(starts, duration);
  const canvases = [...document.querySelectorAll(".pane canvas")];
  return { frames, boxes: canvases.map((canvas) => canvas.getBoundingClientRect().toJSON()) };
}

/**
 * Runs in an empty page.
 * @param {typeof countFrames} count
 * @param {DOMRect[]} boxes
 * @param {number} runs
 * @param {number} duration
 */
function fill(count, boxes, runs, duration) {
  const contexts = boxes.map(({ x, y, width, height }) => {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    canvas.style.cssText = `position: absolute; left: ${x}px; top: ${y}px`;
    document.body.append(canvas);
    return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
  });
  const starts = Array.from({ length: runs }, () => () => {});
  return count(starts, duration, (time) => {
    for (const context of contexts) {
      context.fillStyle = `hsl(${Math.round(time)} 50% 50%)`;
      context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    }
  });
}

/** @param {import("./support.js").Bench} bench */
export async function webkit({ url }) {
  /** @type {{ours: number, plain: number}[]} */
  const turns = [];
  // The two pages take turns, so that both meet the same load on the machine.
  await withWebKit(async ({ load, evaluate }) => {
    for (let turn = 0; turn < TURNS; turn++) {
      await load(url);
      const { frames, boxes } = /** @type {Awaited<ReturnType<typeof glide>>} */ (
        await evaluate(`(${glide})(${countFrames}, ${JSON.stringify(STOPS)}, ${GLIDE})`)
      );
      await load("about:blank");
      const filling = `(${fill})(${countFrames}, ${JSON.stringify(boxes)}, ${STOPS.length}, ${GLIDE})`;
      turns.push({ ours: frames, plain: Number(await evaluate(filling)) });
    }
  });
  const share = median(turns.map(({ ours, plain }) => ours / plain));
  head(`Frames in ${GLIDE} ms`, "Two filled canvases", "Hexwell", "Ratio", "Must", "");
  row(
    "a glide in WebKit",
    figure(median(turns.map(({ plain }) => plain))),
    figure(median(turns.map(({ ours }) => ours))),
    `${Math.round(100 * share)}%`,
    `${100 * LEAST_SHARE}%`,
    verdict(share >= LEAST_SHARE, false),
  );
}
