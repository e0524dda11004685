import { expect, test } from "./support/fixtures.js";

/** Drags a slider's thumb through shares of its track, and calls back after each. */
async function slide(app, name, shares, visit = () => {}) {
  const { page } = app;
  const box = await page.locator(`#${name}-slider`).boundingBox();
  const move = (share) =>
    page.mouse.move(box.x + 10 + share * (box.width - 20), box.y + box.height / 2);
  await move(shares[0]);
  await page.mouse.down();
  for (const share of shares.slice(1)) {
    await move(share);
    await visit(share);
  }
  await page.mouse.up();
}

const shares = (count) => Array.from({ length: count + 1 }, (_, step) => step / count);

for (const name of ["m", "n", "J"]) {
  test(`the slider of ${name} stops only at classes, under the hand, on a range that holds still`, async ({
    app,
    page,
  }) => {
    await app.load();
    const slider = page.locator(`#${name}-slider`);
    const [values, tracks] = [[], new Set()];
    await slide(app, name, shares(29), async (share) => {
      values.push(Number((await app.call("state"))[name]));
      const { value, min, max, sentence, left, width } = await slider.evaluate((slider) => ({
        ...slider.getBoundingClientRect().toJSON(),
        value: slider.value,
        min: slider.min,
        max: slider.max,
        sentence: document.querySelector("#message").textContent,
      }));
      expect(sentence).toMatch(/is well-rounded/);
      // The widest gap between stops is from J = 1 to 3, a sixth of the track.
      expect(Math.abs((value - min) / (max - min) - share)).toBeLessThan(0.11);
      tracks.add(`${max} ${left} ${width}`);
    });
    expect(tracks.size).toBe(1);
    expect(values).toEqual([...values].sort((a, b) => a - b));
    expect(new Set(values).size).toBeGreaterThan(20);
  });
}

test("a key goes to the next stop, the stepper of J by one, and the range grows to hold the value", async ({
  app,
  page,
}) => {
  await app.load("#J=840");
  await page.locator("#J-slider").press("ArrowLeft");
  expect((await app.call("state")).J).toBe(837n);
  await app.click("Increase J");
  await expect(app.message).toContainText("No well-rounded sublattice has index 838");
  await app.call("open", "m=1&n=1");
  for (const name of ["Decrease m", "Decrease n", "Decrease J"]) await app.click(name);
  await expect(page.locator("#message .error")).toHaveCount(0);
  await page.locator("#m-slider").press("ArrowRight");
  await app.expectSelection("3 2 8");
  await app.call("open", "m=203&n=102");
  await expect(page.locator("#m-slider")).toHaveValue("203");
  await expect(page.locator("#J-slider")).toHaveAttribute("aria-valuetext", "31008");
});

test("in every frame of a drag, the words and both panes show one state", async ({ app, page }) => {
  await app.load("#view=pairs");
  const mixed = await page.evaluate(async () => {
    const [slider, text] = [
      document.querySelector("#J-slider"),
      (id) => document.querySelector(id).textContent,
    ];
    const pictures = () =>
      [...document.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL());
    const frames = [];
    for (let position = 400; position < 900; position += 70) {
      Object.assign(slider, { value: position }).dispatchEvent(
        new Event("input", { bubbles: true }),
      );
      // This makes the frame late on any machine.
      for (const end = performance.now() + 40; performance.now() < end; );
      await new Promise(requestAnimationFrame);
      const [words, painted] = [
        [document.querySelector("#J").value, text("#lattice-summary"), text("#message")],
        pictures(),
      ];
      frames.push({ words, painted, ...(await hexwell.state()) });
    }
    const wrong = [];
    for (const { words, painted, hash, J } of frames) {
      await hexwell.open(hash);
      const isSame = pictures().every((picture, at) => picture === painted[at]);
      if (!isSame || !words.every((part) => new RegExp(`\\b${J}\\b`).test(part))) wrong.push(hash);
    }
    return wrong;
  });
  expect(mixed).toEqual([]);
});

test("a screen reader hears the result once, when the drag ends", async ({ app, page }) => {
  await app.load();
  await page.evaluate(() => {
    window.heard = [];
    new MutationObserver((changes) => {
      const regions = changes.map(({ target }) =>
        (target.closest ? target : target.parentElement)?.closest("[aria-live=polite]"),
      );
      for (const region of new Set(regions))
        if (region?.checkVisibility()) heard.push(region.textContent);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  await slide(app, "J", [0.4, 0.5, 0.6, 1], app.frame.bind(app));
  await app.settle();
  const { J } = await app.call("state");
  expect(await page.evaluate("heard")).toEqual([expect.stringContaining(`1 point in ${J}`)]);
});
