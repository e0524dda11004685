// A glide's frames in WebKit, beside those of a page that only fills the same two canvases.
import { withWebKit } from "../scripts/lib/webkit.js";
import { figure, head, median, row, verdict } from "./support.js";

const TURNS = 5;
/** The selections between which the page glides, and the milliseconds over which frames count. */
const STOPS = ["class=5,3", "class=3,2", "j=56", "j=8"];
const GLIDE = 400;
const LEAST_SHARE = 0.8;
/** The plain page's canvases as a browser makes them, and as Hexwell asks for its own. */
const USUAL = {};
const IN_MAIN_MEMORY = { alpha: false, willReadFrequently: true };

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
 * @param {CanvasRenderingContext2DSettings} settings
 * @param {number} runs
 * @param {number} duration
 */
function fill(count, boxes, settings, runs, duration) {
  const contexts = boxes.map(({ x, y, width, height }) => {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    canvas.style.cssText = `position: absolute; left: ${x}px; top: ${y}px`;
    document.body.append(canvas);
    return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", settings));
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
  /** @type {{ours: number, usual: number, inMainMemory: number}[]} */
  const turns = [];
  // The pages take turns, so that all meet the same load on the machine.
  await withWebKit(async ({ load, evaluate }) => {
    /** @type {(script: Function, ...values: unknown[]) => Promise<unknown>} */
    const run = (script, ...values) =>
      evaluate(`(${script})(${countFrames}, ...${JSON.stringify(values)})`);
    for (let turn = 0; turn < TURNS; turn++) {
      await load(url);
      const { frames, boxes } = /** @type {Awaited<ReturnType<typeof glide>>} */ (
        await run(glide, STOPS, GLIDE)
      );
      /** @param {CanvasRenderingContext2DSettings} settings */
      const plainPage = async (settings) => {
        await load("about:blank");
        return Number(await run(fill, boxes, settings, STOPS.length, GLIDE));
      };
      const usual = await plainPage(USUAL);
      turns.push({ ours: frames, usual, inMainMemory: await plainPage(IN_MAIN_MEMORY) });
    }
  });

  /** @param {"usual" | "inMainMemory"} plain */
  const compare = (plain) => {
    const share = median(turns.map((turn) => turn.ours / turn[plain]));
    const counts = [turns.map((turn) => turn[plain]), turns.map((turn) => turn.ours)].map(median);
    return { share, cells: [...counts.map(figure), `${Math.round(100 * share)}%`] };
  };
  const { share, cells } = compare("usual");
  head(`A glide's frames in ${GLIDE} ms, beside`, "That page", "Hexwell", "Ratio", "Must", "");
  row(
    "two filled canvases",
    ...cells,
    `${100 * LEAST_SHARE}%`,
    verdict(share >= LEAST_SHARE, false),
  );
  row("the same, with Hexwell's canvas settings", ...compare("inMainMemory").cells, "", "");
}
