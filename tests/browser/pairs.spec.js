import { expect, test } from "./support/fixtures.js";

test.use({ hasTouch: true });

/** Where the pair (m, n) is, read from the ticks of the two axes. */
async function places(app) {
  const ticks = (await app.labels()).filter(({ text }) => /^−?\d+$/.test(text));
  const bottom = Math.max(...ticks.map(({ y }) => y));
  const along = (axis, on) => {
    const own = ticks.filter(on).map((tick) => [Number(tick.text.replace("−", "-")), tick[axis]]);
    const [[a, from], [b, to]] = [own[0], own.at(-1)];
    return (value) => from + ((value - a) * (to - from)) / (b - a);
  };
  const [x, y] = [along("x", ({ y }) => y === bottom), along("y", ({ y }) => y < bottom)];
  return (m, n) => ({ x: x(m), y: y(n) });
}

test("a click selects any pair, and one that is left out says why", async ({ app, page }) => {
  await app.load("#J=1925&view=pairs");
  expect(await app.words()).toEqual(expect.arrayContaining(["J/7 = 275", "J/25 = 77", "90°"]));
  await expect(page.locator("#lead")).toContainText("2 classes of index 1925");
  const at = await places(app);
  await app.tap("touch", at(9, 7));
  await app.expectSelection("9 7 1925");
  await app.press("companion", "Enter");
  await app.expectSelection("18 11 1925");
  await page.mouse.move(at(5, 4).x, at(5, 4).y);
  await expect(page.locator("#companion-tooltip")).toHaveText(
    /3 divides 9, so it repeats \(3, 2\)/,
  );
  await app.tap("mouse", at(6, 4));
  await app.expectSelection("6 4 32");
  await expect(app.message).toContainText("not admissible");
  expect(await app.words()).toEqual(expect.arrayContaining(["(6, 4)", "(3, 2)"]));
  await page.locator("#lead button").click();
  await app.expectSelection("3 2 8");
  await app.press("companion", "ArrowUp", "ArrowRight");
  await app.expectSelection("5 3 21");
});

for (const by of ["mouse", "touch"]) {
  test(`a drag by ${by} selects in the wedge, and pans outside it or on request`, async ({
    app,
  }) => {
    await app.load("#view=pairs");
    let at = await places(app);
    await app.drag(by, at(5, 3), at(12.8, 9.9));
    await app.expectSelection("13 10 160");
    await app.click("Undo");
    await app.expectSelection("3 2 8");
    const centre = async () => Number((await app.key("map")).split(",")[0]);
    await app.drag(by, at(7, 12), at(3, 12));
    const panned = await centre();
    await app.click("Pan");
    at = await places(app);
    await app.drag(by, at(13, 10), at(10, 10));
    expect((await centre()) - panned).toBeCloseTo(3, 0);
    await app.press("companion", "Shift+ArrowRight");
    expect((await centre()) - panned).toBeGreaterThan(3.5);
    await app.expectSelection("3 2 8");
  });
}

test("follows a selection near 10⁹, and exports what is in sight", async ({ app }) => {
  await app.load("#view=pairs");
  await app.call("find", "1000000000, 999999997");
  expect(await app.words()).toEqual(expect.arrayContaining(["m − 10⁹", "n − 10⁹"]));
  await app.tap("mouse", (await places(app))(-3, -4));
  await app.expectSelection(`999999997 999999996 ${999999996n * 999999998n}`);
  await app.call("open", "view=pairs&map=0,0,2.75");
  const { table, rows } = JSON.parse(await app.call("export", "json", "companion"));
  expect([table, ...rows.map(({ m, n }) => `${m} ${n}`)]).toEqual([
    "pairs",
    "1 1",
    "3 2",
    "4 3",
    "5 3",
  ]);
  await app.call("open", "J=897612484786617600&view=pairs");
  await app.click("Show all curves");
  expect(await app.words()).toEqual(expect.arrayContaining(["n(2m − n) = J", "J/3", "J/7"]));
  await expect(app.call("export", "csv", "companion")).rejects.toThrow("Zoom in");
  expect(await app.call("export", "tikz", "companion")).toContain("tikzpicture");
});

test("the button for the curves is there only while it can do something", async ({ app, page }) => {
  const button = page.getByRole("button", { name: "Show all curves" });
  await app.load("#J=1925&view=pairs");
  await button.click();
  await expect(button).toHaveCount(0);
  await app.press("companion", "+");
  await expect(button).toBeVisible();
  for (const link of ["J=10&view=pairs", "J=1925&view=pairs&hide=answers"]) {
    await app.call("open", link);
    await expect(button).toHaveCount(0);
  }
});
