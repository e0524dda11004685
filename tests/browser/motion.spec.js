import { expectDrawn, gamma } from "./support/drawing.js";
import { expect, test } from "./support/fixtures.js";

/**
 * Runs in the page, on a clock of its own, so that a slow machine sees the same frames: does each
 * step at its time, and gives a fingerprint of the canvas at every 50 ms.
 */
async function film([pane, steps]) {
  const [realNow, start] = [performance.now, performance.now()];
  const canvas = document.querySelector(`#${pane} canvas`);
  const frames = [];
  for (let time = -50; time <= 800; time += 50) {
    performance.now = () => start + 50 + time;
    if (steps[time]) document.querySelector(steps[time]).click();
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    frames.push(new Uint32Array(data.buffer).reduce((sum, pixel) => (sum * 31 + pixel) | 0, 0));
  }
  performance.now = () => realNow.call(performance) + 1000;
  return frames;
}

/** The time of the first frame that is the final picture. */
const arrival = (frames) => 50 * (frames.indexOf(frames.at(-1)) - 1);

for (const [what, link, pane, button] of [
  ["selection", "", "lattice", "[data-do='next=m']"],
  ["selection in the tree", "", "companion", "[data-do='next=m']"],
  ["camera", "", "lattice", "#lattice [aria-label='Zoom in']"],
  ["lesson step", "lesson=1", "lattice", "#lesson-next"],
  ["Gauss step", "basis=7,5,10,6&reduce=0", "lattice", "[data-do='gauss=next']"],
  ["view", "", "companion", "#tab-pairs"],
]) {
  test(`a change of ${what} moves in every frame, and takes 300 to 500 ms`, async ({
    app,
    page,
  }) => {
    await app.load(`#${link}`);
    await app.settle();
    const frames = await page.evaluate(film, [pane, { 0: button }]);
    expect(arrival(frames)).toBeGreaterThanOrEqual(300);
    expect(arrival(frames)).toBeLessThanOrEqual(500);
    expect(new Set(frames.slice(0, 8)).size).toBe(8);
  });
}

test("a new change takes over, and ends on its own picture", async ({ app, page }) => {
  await app.load();
  const frames = await page.evaluate(film, [
    "lattice",
    { 0: "[data-do='next=m']", 200: "[data-do='next=m']" },
  ]);
  expect(arrival(frames)).toBeGreaterThanOrEqual(500);
  expect(new Set(frames.slice(0, 12)).size).toBe(12);
  await expectDrawn(app, gamma(5, 3));
});

test("with reduced motion nothing glides", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.load();
  for (const [pane, button] of [
    ["lattice", "[data-do='next=m']"],
    ["companion", "#tab-pairs"],
  ]) {
    expect(arrival(await page.evaluate(film, [pane, { 0: button }]))).toBe(0);
  }
});

test("the state and the words change at once, and open and export give the final picture", async ({
  app,
  page,
}) => {
  await app.load();
  const seen = await page.evaluate(async () => {
    const picture = () => document.querySelector("#lattice canvas").toDataURL();
    document.querySelector("[data-do='next=m']").click();
    const words = [
      document.querySelector("#J").value,
      document.querySelector("#lattice-title").textContent,
    ];
    const early = await hexwell.export("svg");
    await hexwell.open("J=10^18");
    const opened = picture();
    await new Promise((done) => setTimeout(done, 600));
    const isFinal = opened === picture();
    await hexwell.open("m=4&n=3");
    return { words, isFinal, isSame: early === (await hexwell.export("svg")) };
  });
  expect(seen).toEqual({ words: ["15", "Γ(4, 3)"], isFinal: true, isSame: true });
});
