import { expect, test } from "./support/fixtures.js";

test.use({ hasTouch: true });

for (const by of ["mouse", "touch"]) {
  test(`a click sets J, and the range zooms and pans, by ${by}`, async ({ app }) => {
    await app.load("#view=survey&range=1,100");
    const [twenty, eighty, box] = [
      await app.label("20"),
      await app.label("80"),
      await app.box("companion"),
    ];
    const at = (index) => ({
      x: twenty.x + ((eighty.x - twenty.x) * (index - 20)) / 60,
      y: box.y + 80,
    });
    await app.tap(by, at(55));
    await app.expectSelection("8 5 55");
    await app.zoomIn(by, at(55));
    const [from, to] = (await app.key("range")).split(",").map(Number);
    expect([from > 15, to < 90, from < 55 && 55 < to]).toEqual([true, true, true]);
    await app.drag(by, at(80), at(40));
    expect(Number((await app.key("range")).split(",")[0])).toBeGreaterThan(from + 5);
  });
}

test("the filter regenerates Table 1, and the keys step and zoom", async ({ app, page }) => {
  await app.load("#view=survey");
  await app.click("The paper’s Table 1");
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
  expect([await app.selection(), await app.key("range")]).toEqual(["1 1 57", "1,130"]);
  await app.type("to", "10^7+1");
  await expect(page.locator("#range-error")).toContainText("limit is 10⁷");
});

test("long work shows progress, and can be cancelled and started again", async ({ app, page }) => {
  await app.load("#view=survey");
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
