import { expect, test } from "./support/fixtures.js";

const picture = async (app) => {
  await app.frame();
  return app.canvas().evaluate((canvas) => canvas.toDataURL());
};

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

test("each term lights its own thing in the figure, by hover and by focus, and is not exported", async ({
  app,
  page,
}) => {
  await app.load("#m=5&n=3");
  await app.drawer("facts");
  const [plain, svg, lit] = [await picture(app), await app.call("export", "svg"), new Set()];
  for (const term of ["u", "v", "angle", "index", "minimum", "density"]) {
    const words = page.locator(`[data-term=${term}]:is(summary, [tabindex]):visible`);
    await words.first().hover();
    const hovered = await picture(app);
    await expect(words.last()).not.toHaveCSS("background-color", "rgba(0, 0, 0, 0)");
    expect(await app.call("export", "svg")).toBe(svg);
    await page.mouse.move(0, 0);
    expect(await picture(app), term).toBe(plain);
    await words.last().focus();
    expect(await picture(app), term).toBe(hovered);
    await words.last().blur();
    lit.add(hovered);
  }
  expect(new Set([plain, ...lit]).size).toBe(7);
});

test("a node or a button of the other pane previews its rhombus, and selects nothing", async ({
  app,
  page,
}) => {
  await app.load("#m=5&n=3");
  const plain = await picture(app);
  const node = await app.label("⟨3, 8, 7⟩");
  await page.mouse.move(node.x, node.y);
  const previewed = await picture(app);
  expect(previewed).not.toBe(plain);
  await page.locator("#view [data-do='class=3,2']").hover();
  expect(await picture(app)).toBe(previewed);
  await page.mouse.move(0, 0);
  expect(await picture(app)).toBe(plain);
  await app.expectSelection("5 3 21");
});

test("a handle hints on a first visit only, and grows and lights its letter on hover", async ({
  app,
  page,
}) => {
  await app.load("#camera=0,0,8");
  await expect(page.locator("#lattice-hint span")).toBeVisible();
  const [plain, tip] = [await picture(app), await app.point(3, 1, 8)];
  await page.mouse.move(tip.x, tip.y);
  expect(await picture(app)).not.toBe(plain);
  await expect(app.canvas()).toHaveCSS("cursor", "grab");
  await expect(page.locator("#message [data-term=u]")).not.toHaveCSS(
    "background-color",
    "rgba(0, 0, 0, 0)",
  );
  await app.click("Increase m");
  // The hint also fades by itself, so being out of sight would prove nothing.
  await expect(page.locator("#lattice-hint")).toHaveAttribute("hidden", "");
  await app.load();
  await expect(page.locator("#lattice-hint")).toHaveAttribute("hidden", "");
});

test("the hint stands on the tip that is held", async ({ app, page }) => {
  await app.load("#basis=3,1,0,2&hold=2&camera=0,0,6");
  const hint = await page.locator("#lattice-hint span").boundingBox();
  const tip = await app.point(0, 2, 6);
  expect(hint.x + hint.width / 2).toBeCloseTo(tip.x, -0.5);
  expect(tip.y - hint.y - hint.height).toBeGreaterThan(0);
  expect(tip.y - hint.y - hint.height).toBeLessThan(40);
});
