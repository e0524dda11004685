import { expect, test } from "./support/fixtures.js";

test.use({ hasTouch: true });

/** Maps an index to the window, from two ticks of the logarithmic axis. */
async function indexAxis(app) {
  const [five, fifty] = [await app.label("5"), await app.label("50")];
  return (index) => ({ x: five.x + (fifty.x - five.x) * Math.log10(index / 5), y: five.y - 60 });
}

for (const by of ["mouse", "touch"]) {
  test(`a click sets J, and the range zooms and pans, by ${by}`, async ({ app }) => {
    await app.load("#view=survey&range=1,100");
    const at = await indexAxis(app);
    await app.tap(by, at(55));
    await app.expectSelection("8 5 55");
    await app.zoomIn(by, at(20));
    const [from, to] = (await app.key("range")).split(",").map(Number);
    expect([from > 2, to < 70, from < 20 && 20 < to]).toEqual([true, true, true]);
    await app.drag(by, at(50), at(10));
    expect(Number((await app.key("range")).split(",")[1])).toBeGreaterThan(1.5 * to);
  });
}

test("the filter regenerates Table 1, and the keys step and zoom", async ({ app, page }) => {
  await app.load("#view=survey");
  await app.drawer("details");
  await app.click("List the paper’s Table 1");
  const column = (at) => page.locator(`#details tbody tr > :nth-child(${at})`);
  await expect(column(1)).toHaveText([
    "8 ◂",
    "15",
    "24",
    "32",
    "35",
    "40",
    "45",
    "55",
    "56",
    "60",
    "65",
  ]);
  await expect(column(3)).toHaveText([
    "7",
    "13",
    "21",
    "28",
    "31",
    "37",
    "39",
    "49",
    "49",
    "52",
    "61",
  ]);
  await expect(column(6).nth(2)).toHaveText("√3 B₁(1, 1, 2, 1) Γ(3, 2)");
  await app.click("56");
  await app.expectSelection("3 2 56");
  await app.press("companion", "ArrowRight", "ArrowDown");
  // A zoom doubles the number of decades.
  expect([await app.selection(), await app.key("range")]).toEqual(["1 1 57", "1,5362"]);
  await app.type("to", "10^7+1");
  await expect(page.locator("#range-error")).toContainText("limit is 10⁷");
});

test("long work shows progress, and can be cancelled and started again", async ({ app, page }) => {
  await app.load("#view=survey");
  await app.drawer("details");
  const running = await page.evaluate(async () => {
    document.querySelector("[data-do='range=1,10000000']").click();
    const shown = document.querySelector("#progress").checkVisibility();
    document.querySelector("#cancel").click();
    return shown;
  });
  expect(running).toBe(true);
  await expect(page.locator("#work")).toContainText("Cancelled");
  await app.click("Start again");
  await expect(page.locator("#companion-description")).toContainText(
    "4013895 of them have a class",
  );
  await expect(page.locator("#work")).toBeHidden();
});

test("in greyscale an ideal's bar has a head, and another's has none", async ({ app, page }) => {
  await app.load("#view=survey&range=1,65&J=1");
  const [at, box] = [await indexAxis(app), await app.box("companion")];
  const one = (await app.labels()).find(({ text, x }) => text === "1" && x < at(1).x - 10);
  const isInked = (index) =>
    page.evaluate(
      ([x, y]) => {
        const context = document.querySelector("#companion canvas").getContext("2d");
        const grey = (y) => {
          const [red, green, blue] = context.getImageData(x, y, 1, 1).data;
          return 0.21 * red + 0.72 * green + 0.07 * blue;
        };
        return Math.abs(grey(y) - grey(y - 40)) > 25;
      },
      [at(index).x - box.x, one.y - box.y - 4],
    );
  expect(await Promise.all([3, 7, 8, 9, 15, 16, 24].map(isInked))).toEqual([
    true,
    true,
    false,
    true,
    false,
    true,
    false,
  ]);
});

test("each chart has a button and a link, and the last compares with the best of all", async ({
  app,
  page,
}) => {
  await app.load("#view=survey&range=1,100");
  for (const [name, key, title] of [
    ["Total", "total", "sublattices of index up to"],
    ["Minimum", "minimum", "Greatest well-rounded minimum"],
    ["SNR", "snr", "hexagonal shape, in dB"],
    ["Rarity", "share", "Share of the indices"],
    ["Best of all", "best", "loses to the best of all"],
  ]) {
    await app.click(name);
    expect(await app.key("chart")).toBe(key);
    expect((await app.words()).join()).toContain(title);
  }
  const { x, y } = (await indexAxis(app))(72);
  await page.mouse.move(x, y);
  await expect(page.locator("#companion-tooltip")).toHaveText(
    "J = 72: minimum 63, against 64 for the best of all",
  );
  await app.call("open", "#view=survey&range=1,1e6&chart=best");
  await expect(page.locator("#lead")).toContainText("228719 of the 412274");
});

test("the zoom buttons move the camera, which undo passes over", async ({ app, page }) => {
  await app.load("#view=survey&range=1,1000");
  await page.locator("#companion").getByRole("button", { name: "Zoom in" }).click();
  expect(await app.key("range")).not.toBe("1,1000");
  await expect(page.locator("#undo")).toHaveAttribute("aria-disabled", "true");
});

test("the key names the mean only where the range is long enough to draw one", async ({ app }) => {
  const mean = "mean of those with a class";
  await app.load("#view=survey&range=1,200");
  expect(await app.words()).not.toContain(mean);
  await app.call("open", "view=survey&range=1,100000");
  expect(await app.words()).toContain(mean);
});

test("the total is exact, and stands beside its growth law", async ({ app, page }) => {
  await app.load("#view=survey&range=1,1e6&chart=total");
  await expect(page.locator("#lead")).toContainText(/exactly 3\D?402\D?318 well-rounded/);
  expect((await app.words()).join()).toContain("growth law");
});

test("a click in the class's row goes to that class's index", async ({ app }) => {
  await app.load("#m=5&n=3&view=survey&range=1,100");
  const [at, row] = [await indexAxis(app), await app.label("indices of (5, 3)")];
  // The best class of index 63 is the hexagonal one, which a click in the chart would select.
  await app.tap("mouse", { x: at(63).x, y: row.y });
  await app.expectSelection("5 3 63");
});

test("without answers a projector shows Table 1's rows, and not its differences", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const link = "view=survey&range=1,65&filter=non-ideal&theme=projector";
  const rows = page.locator("#details tbody tr");
  const differences = page.getByText("The paper’s Table 1").filter({ visible: true });
  await app.load(`#${link}&hide=answers`);
  await expect(rows.first()).toBeInViewport({ ratio: 1 });
  await expect(differences).toHaveCount(0);
  await app.call("open", `${link}&hide=answers&stage=companion`);
  await expect(rows).toHaveCount(11);
  await expect(rows.last()).toBeInViewport({ ratio: 1 });
  await app.call("open", `${link}&stage=companion`);
  await expect(differences).toHaveCount(3);
  await expect(page.locator("#lead")).toContainText("differs twice");
});

test("the charts' buttons keep clear of the zoom buttons on every phone", async ({ app, page }) => {
  await app.load("#view=survey&range=1,1000&stage=companion");
  for (const width of [320, 360, 390, 430, 440]) {
    await page.setViewportSize({ width, height: 740 });
    const charts = await page.locator("#charts").boundingBox();
    const fit = await page
      .locator("#companion")
      .getByRole("button", { name: /^Fit/ })
      .boundingBox();
    expect(charts.x + charts.width, `${width} px`).toBeLessThanOrEqual(fit.x);
  }
});
