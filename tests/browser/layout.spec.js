import { expect, phone, test, VIEWS } from "./support/fixtures.js";
import { middle } from "./support/hexwell.js";

const overlaps = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 1 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 1;

const boxes = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((all) =>
      all.filter((one) => one.checkVisibility()).map((one) => one.getBoundingClientRect().toJSON()),
    );

const scrolls = (page) =>
  page
    .locator("html")
    .evaluate((root) => root.scrollHeight > innerHeight || root.scrollWidth > innerWidth);

for (const [width, height, extra, share, leastType] of [
  [1440, 900, "", 0.7, 12],
  [1280, 720, "&theme=projector", 0.6, 16],
  [1024, 768, "&theme=projector", 0.55, 16],
  [800, 450, "&embed=1", 0.5, 12],
]) {
  test(`at ${width}×${height} the figures fill ${100 * share}% side by side, and nothing lies on them`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.load();
    for (const view of VIEWS) {
      await app.call("open", `J=1925&view=${view}${extra}`);
      const [left, right] = await boxes(page, "canvas");
      expect(left.x + left.width, view).toBeLessThanOrEqual(right.x);
      expect(left.width * left.height + right.width * right.height, view).toBeGreaterThan(
        share * width * height,
      );
      expect(await scrolls(page), view).toBe(false);
      const others = await boxes(page, "#app :is(button, input, h2, .sentence)");
      expect(
        others.filter((box) => overlaps(box, left) || overlaps(box, right)),
        view,
      ).toEqual([]);
      const labels = [...(await app.labels("lattice")), ...(await app.labels())];
      expect(
        labels.filter(({ size }) => size < leastType),
        view,
      ).toEqual([]);
      const hidden = await page
        .locator(".sentence")
        .evaluateAll((all) => all.map((one) => one.scrollHeight - one.clientHeight));
      expect(Math.max(...hidden), `${view}: a sentence is cut off`).toBeLessThan(3);
    }
    for (const id of ["m", "n", "J", "m-slider", "n-slider", "J-slider"])
      await expect(page.locator(`#${id}`)).toBeInViewport({ ratio: 1 });
  });
}

test("a drawer is one click away, stays open, and covers nothing", async ({ app, page }) => {
  await app.load("#view=index");
  for (const id of ["layers", "facts", "tools", "details"]) {
    await page.locator(`#${id}-button`).click();
    await app.click("Increase J");
    await app.settle();
    const drawer = await page.locator(`#${id}`).boundingBox();
    expect((await boxes(page, "canvas")).filter((box) => overlaps(box, drawer))).toEqual([]);
  }
});

test("a lesson leaves the figure most of the stage", async ({ app, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.load();
  for (const place of [
    "1&step=3&answer=1",
    "2&step=3",
    "3&step=2",
    "4&step=4",
    "5",
    "6&step=2",
    "8",
  ]) {
    await app.call("open", `lesson=${place}&theme=projector`);
    const [stage] = await boxes(page, "main");
    const area = (await boxes(page, "canvas")).reduce(
      (sum, box) => sum + box.width * box.height,
      0,
    );
    expect(
      area / (stage.width * (stage.height - ((await boxes(page, "#inputs"))[0]?.height ?? 0))),
      place,
    ).toBeGreaterThan(0.5);
    await expect(page.locator("#lesson-next")).toBeInViewport({ ratio: 1 });
  }
});

test("labels follow the browser's default font size", async ({ app, page }) => {
  await app.load();
  const least = async () => Math.min(...(await app.labels()).map(({ size }) => size));
  const before = await least();
  const session = await page.context().newCDPSession(page);
  await session.send("Page.setFontSizes", { fontSizes: { standard: 32 } });
  await app.load();
  expect(await least()).toBeGreaterThanOrEqual(Math.max(24, 1.7 * before));
});

test.describe("on an upright phone", () => {
  test.use({ ...phone, viewport: { width: 390, height: 844 } });

  test("each view and its buttons stand above one row of sliders", async ({ app, page }) => {
    await app.load();
    for (const view of VIEWS) {
      await app.call("open", `m=203&n=102&view=${view}`);
      const [[tools], [strip]] = [
        await boxes(page, "#companion-tools"),
        await boxes(page, "#inputs"),
      ];
      expect(tools.bottom, view).toBeLessThanOrEqual(strip.top + 1);
      const sliders = await boxes(page, "#inputs [type=range]");
      expect(new Set(sliders.map(({ top }) => top)).size, view).toBe(1);
    }
  });
});

for (const viewport of [phone.viewport, { width: 844, height: 390 }, { width: 844, height: 340 }]) {
  test.describe(`on a phone of ${viewport.width}×${viewport.height}`, () => {
    test.use({ ...phone, viewport });

    test("a tap in the tree changes a lattice that is in sight, and no canvas traps a swipe", async ({
      app,
      page,
    }) => {
      await app.load();
      await app
        .canvas("companion")
        .evaluate((canvas) => canvas.scrollIntoView({ block: "center" }));
      const before = await app.canvas().evaluate((canvas) => canvas.toDataURL());
      await app.tap("touch", await app.label("⟨7, 15, 13⟩"));
      await app.expectSelection("4 3 15");
      await app.settle();
      await expect(app.canvas()).toBeInViewport({ ratio: 0.8 });
      expect(await app.canvas().evaluate((canvas) => canvas.toDataURL())).not.toBe(before);

      for (const [pane, drawer] of [
        ["companion", "details"],
        ["lattice", "layers"],
      ]) {
        await app.drawer(drawer);
        await expect(page.locator(`#${drawer}`)).toBeInViewport();
        expect((await app.labels(pane)).length, "the figure is still drawn").toBeGreaterThan(0);
        expect((await app.canvas(pane).boundingBox()).height).toBeGreaterThanOrEqual(120);
        await page.locator(`#${drawer}-button`).evaluate((button) => button.click());
        await expect(page.locator(`#${drawer}`)).toBeHidden();
      }
      // A canvas keeps its old size until it is drawn again.
      await app.settle();

      const figure = await app.canvas("companion").boundingBox();
      expect(viewport.height - figure.height).toBeGreaterThan(60);
      if (await scrolls(page)) {
        await page.evaluate(() => scrollTo(0, 0));
        const from = middle(await page.locator("#companion-head").boundingBox());
        await app.drag("touch", from, { x: from.x, y: from.y - 50 });
        await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(5);
      }
    });
  });
}
