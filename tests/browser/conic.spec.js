import { axes } from "./support/axes.js";
import { expect, test } from "./support/fixtures.js";

test.use({ hasTouch: true });

for (const by of ["mouse", "touch"]) {
  test(`dragging the line by ${by} changes the selection`, async ({ app }) => {
    await app.load("#view=conic");
    const plane = await axes(app, ["−1", "1"], ["−1", "1"]);
    await app.drag(by, plane(0.5, 0), plane(21 / 19, 5 / 19));
    await app.expectSelection("5 3 21");
    expect(await app.words()).toEqual(
      expect.arrayContaining(["(21/19, 5/19)", "a = 5", "b − a = 16", "c = 19"]),
    );
  });
}

test("the angle form, T and Ω, and the keys", async ({ app, page }) => {
  await app.load("#view=conic");
  await app.click("Angles");
  await app.drawer("details");
  await expect(page.locator("#details")).toContainText(
    /\(m, n\) = \(2, 1\) gives \(1, 4, 7\).*Ω, with index 8 and minimum 7.*Γ\(3, 2\)/,
  );
  await app.press("companion", "ArrowUp");
  await app.expectSelection("9 7 77");
  await app.click("Select Ω");
  await app.expectSelection("9 7 924");
});

test("any conic: a hyperbola, one without a point, and degenerate ones", async ({ app, page }) => {
  await app.load("#view=conic");
  // The drawer opens by itself.
  await app.click("Your own");
  const set = async (values) => {
    for (const [at, id] of ["alpha", "beta", "gamma", "delta"].entries())
      await app.type(id, values[at]);
  };
  await set(["1", "0", "-1", "6"]);
  const rows = await page.locator("#details tbody td").allInnerTexts();
  expect(rows.length).toBeGreaterThan(20);
  for (const [x, y, z] of rows.map((row) => row.replaceAll("−", "-").match(/-?\d+/g).map(Number))) {
    expect(x * x - y * y - 6 * z * z).toBe(0);
  }
  await set(["1", "0", "3", "5"]);
  await expect(page.locator("#details")).toContainText("no solution");
  for (const [values, cause] of [
    [["1", "2", "1", "5"], "β² = 4αγ"],
    [["1", "0", "1", "0"], "δ = 0"],
    [["1", "0", "1", "1001"], "±1000"],
  ]) {
    await set(values);
    await expect(page.locator("#conic-error")).toContainText(cause);
  }
});

test("a rhombus tells its point, and a click selects it; u and v stay the lattice's", async ({
  app,
  page,
}) => {
  await app.load("#view=conic");
  const at = (await axes(app, ["−1", "1"], ["−1", "1"]))(15 / 13, 8 / 13);
  await page.mouse.move(at.x, at.y);
  await expect(page.locator("#companion-tooltip")).toHaveText("(15/13, 8/13)");
  await app.tap("mouse", at);
  await app.expectSelection("4 3 15");
  const words = await app.words();
  expect(words).toEqual(expect.arrayContaining(["b/c", "a/c", "b = 15"]));
  expect(words.join(" ")).not.toMatch(/\b[uv]\b/);
});

test("without answers the equation can be changed, and nothing solves it", async ({
  app,
  page,
}) => {
  await app.load("#view=conic&conic=1,0,3,7&hide=answers");
  for (const delta of ["5", "13"]) {
    await app.type("delta", delta);
    await expect.poll(() => app.key("conic")).toBe(`1,0,3,${delta}`);
    expect(await page.locator("#details").innerText()).not.toMatch(/solution|base point/i);
    expect((await app.words()).join(" ")).not.toMatch(/point|slope|\(/);
  }
});
