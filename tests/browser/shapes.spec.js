import { axes } from "./support/axes.js";
import { expect, test } from "./support/fixtures.js";

test.use({ hasTouch: true });

for (const by of ["mouse", "touch"]) {
  test(`a point selects its sublattices in turn, and a drag finds an angle, by ${by}`, async ({
    app,
    page,
  }) => {
    await app.load("#J=8&view=shapes&bound=100");
    // 2·Λ's sublattices of index 2 have τ = √3·i, which the squeezed axis puts at 1.517.
    const [one, above] = [
      (await app.labels()).find((label) => label.text === "1"),
      await app.label("1.2"),
    ];
    const at = { x: (await app.label("0")).x, y: one.y + ((above.y - one.y) / 0.2) * 0.517 };
    const bases = new Set();
    for (let turn = 0; turn < 4; turn++) {
      await app.tap(by, at);
      await expect(page.locator("#fact-gram")).toContainText("[[4,0],[0,12]]");
      bases.add(await app.key("basis"));
    }
    expect(bases.size).toBe(3);

    const arc = await axes(app, ["65°", "85°"], ["10", "100"]);
    await app.drag(by, arc(65, 50), arc(73.2, 50));
    await app.expectSelection("5 3 21");
    const greatestIndex = async () => {
      const { rows } = JSON.parse(await app.call("export", "json", "companion"));
      return Math.max(...rows.map((row) => row.b));
    };
    const before = await greatestIndex();
    await app.zoomIn(by, arc(73.2, 50));
    expect(await greatestIndex()).toBeGreaterThan(1.5 * before);
  });
}

test("a typed angle, the keys and the shading", async ({ app, page }) => {
  await app.load("#view=shapes");
  expect(await app.words()).toContain("90° is never reached");
  await app.type("angle", "89,9°");
  await app.expectSelection("15 11 209");
  await app.drawer("details");
  await app.type("bound", "200");
  await app.expectSelection("11 8 112");
  await app.type("angle", "91");
  await expect(page.locator("#angle-error")).toContainText("between 60° and 90°");
  await app.press("companion", "ArrowUp");
  await app.expectSelection("- - 112");
  const basis = await app.key("basis");
  await app.press("companion", "Enter");
  expect(await app.key("basis")).not.toBe(basis);
  await app.press("companion", "ArrowRight");
  await expect(app.message).not.toContainText("not well-rounded");
  await app.click("Details");
  await page.getByLabel("Shade by SNR").check();
  expect(await app.words()).toContain("−0.1 dB");
});

test("the domain fills the pane, and says when it does not show every shape", async ({
  app,
  page,
}) => {
  await app.load("#J=720720&view=shapes");
  const [left, right, box] = [
    await app.label("−0.5"),
    await app.label("0.5"),
    await app.box("companion"),
  ];
  expect(right.x - left.x).toBeGreaterThan(0.75 * box.width);
  expect((await app.words()).join()).toMatch(/1 in \d+ is drawn/);
  await page.mouse.move(box.x + 250, box.y + 200);
  await expect(page.locator("#companion-tooltip")).toContainText("Not well-rounded: minimum");

  await app.call("open", "#J=720720&view=shapes&domain=0.25,1.2,0.03");
  expect(await app.words()).toContain("The shapes τ of all 3 249 792 sublattices of index 720720");
  await app.call("open", "#J=10^18&view=shapes");
  await expect(page.locator("#lead")).toContainText("too many shapes to plot");
  expect(await app.words()).toContain("best of all");
});
