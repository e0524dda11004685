import { expectDrawn, gamma } from "./support/drawing.js";
import { expect, phone, test } from "./support/fixtures.js";

test("the page opens on (3, 2) beside the tree, and states its facts", async ({ app, page }) => {
  await app.load();
  expect(await app.call("state")).toMatchObject({ view: "tree", m: 3n, n: 2n, J: 8n });
  await expectDrawn(app, gamma(3, 2));
  await expect(page.locator("#lattice-head")).toContainText(
    "Γ(3, 2) θ = 81.79° · index 8 · minimum 7",
  );
  await app.drawer("facts");
  await expect(page.locator(".fact summary > :last-child")).toContainText([
    "8",
    "7",
    "81.79°, cos θ = 1/7",
    "(3, 8, 7) (5, 8, 7)",
    "3 + ω, 1 + 3ω",
    "[[7,1],[1,7]]",
    "79.35%",
    "−0.5063 dB",
  ]);
  await page.locator("#fact-density").click();
  await expect(page.getByText("The most possible is 90.69%")).toBeVisible();
});

test("the drawing check fails for another lattice of the same index", async ({ app }) => {
  await app.load();
  await expect(expectDrawn(app, gamma(3, 2, [1, 1]))).rejects.toThrow();
});

test("m and n draw Γ(m, n), and J follows", async ({ app, page }) => {
  await app.load();
  await app.type("m", "18");
  await app.type("n", "11");
  await expect(page.locator("#J")).toHaveValue("275");
  await expectDrawn(app, gamma(18, 11));
});

test("a pair that is not admissible is drawn, explained and mended", async ({ app }) => {
  await app.load("#m=6&n=5");
  await app.type("n", "4");
  await expect(app.message).toContainText("gcd is 2");
  await expectDrawn(app, gamma(6, 4));
  await app.type("m", "5");
  await expect(app.message).toContainText("3 divides m + n = 9");
  await app.click("Use (3, 2)");
  await app.expectSelection("3 2 8");
  await app.type("m", "7");
  await expect(app.message).toContainText("between 1 and 2");
  await app.click("Use (7, 4)");
  await app.expectSelection("7 4 40");
});

test("parallel vectors are refused, and the refused value counts once its partner changes", async ({
  app,
  page,
}) => {
  await app.load();
  await app.type("m", "1");
  await expect(page.locator("#m-error")).toContainText("parallel");
  await app.expectSelection("3 2 8");
  await app.type("n", "1");
  await app.expectSelection("1 1 1");
  await expect(page.locator("[aria-invalid]")).toHaveCount(0);
});

test("J keeps the class, moves to the best, or says why there is none", async ({ app }) => {
  await app.load();
  await app.type("J", "56");
  await app.expectSelection("3 2 56");
  await expectDrawn(app, gamma(3, 2, [3, 1]));
  await app.type("J", "1925");
  await app.expectSelection("18 11 1925");
  await expectDrawn(app, gamma(18, 11, [3, 1]));
  await app.type("J", "2");
  await expect(app.message).toContainText(
    /No well-rounded.*prime.*best of the others.*J = 1.*J = 3/,
  );
  await expectDrawn(app, [
    [1, 0],
    [1, 2],
  ]);
  await app.click("J = 3");
  await app.expectSelection("1 1 3");
});

test("near 10^18 the picture is framed, and an index without a class has one too", async ({
  app,
  page,
}) => {
  await app.load("#m=1&n=1");
  await app.type("J", "10^18");
  await expectDrawn(app, gamma(1, 1, [1e9, 0]));
  expect(await app.words("lattice")).toContain("hexagonal lattice too fine to see");
  await app.type("J", "10^18 - 11");
  await expect(app.message).toContainText("best of the others");
  await expect(page.locator("#J")).toHaveValue("999999999999999989");
  const { index, form } = await app.call("describe", (await app.call("state")).basis);
  expect([index, form[0]]).toEqual([
    10n ** 18n - 11n,
    (await app.call("census", index)).bestMinimum,
  ]);
  await app.drawer("tools");
  await app.click("Next index that works");
  await app.expectSelection("1000000000 999999997 999999999999999991");
});

test("steppers, sliders and the previous and next buttons", async ({ app, page }) => {
  await app.load();
  await app.drawer("tools");
  for (const [button, selection] of [
    ["Next admissible pair", "4 3 15"],
    ["Increase m", "5 3 21"],
    ["Previous index that works", "1 1 19"],
    ["Decrease J", "- - 18"],
    ["Previous admissible pair", "1 1 1"],
    ["Increase n", "3 2 8"],
  ]) {
    await app.click(button);
    await app.expectSelection(selection);
  }
  await page.locator("#m-slider").fill("7");
  await app.expectSelection("7 4 40");
  await page.locator("#m-slider").press("ArrowLeft");
  await app.expectSelection("6 5 35");
  await page.locator("#n").press("ArrowUp");
  await app.expectSelection("7 6 48");
});

test("bad input gets its cause beside the field, and the selection is kept", async ({
  app,
  page,
}) => {
  await app.load();
  for (const [text, cause] of [
    ["1.925", "ambiguous"],
    ["9^9^9", "too large"],
    ["1e999999", "too large"],
    ["0", "at least 1"],
    ["7".repeat(100_000), "too long"],
    ["<img src=x onerror=f()>", "“<img src=x onerror=f()>” cannot be read"],
  ]) {
    for (const id of ["m", "n", "J"]) {
      await app.type(id, text);
      await expect(page.locator(`#${id}`)).toHaveAttribute("aria-invalid", "true");
      await expect(page.locator(`#${id}-error`)).toContainText(cause);
      expect(await page.locator(`#${id}`).inputValue()).toBe(text);
      expect(await app.selection()).toBe("3 2 8");
    }
  }
  await expect(page.locator("img")).toHaveCount(0);
  await page.locator("#J").press("Escape");
  await expect(page.locator("#J")).toHaveValue("8");
});

test("every field reads every way of writing a number", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const forms = ["1,000", " +01000.0 ", "1\u202f000", "1e3", "10³", "2**3×5^3", "１０００"];
  for (const [link, ids] of [
    ["m=1001&n=999", ["m", "n", "J"]],
    ["basis=1,0,0,1&reduce=0", ["x1", "y1", "x2", "y2"]],
    ["view=shapes&bound=5", ["bound"]],
    ["view=conic&conic=1,0,3,7", ["alpha", "beta", "gamma", "delta", "line-m", "line-n"]],
    ["view=survey&range=1,2000", ["from", "to"]],
  ]) {
    await app.load(`#${link}`);
    for (const id of ids) {
      if (await page.locator(`#${id}`).isHidden()) await app.drawer("details");
      const results = new Set();
      for (const text of ["1000", ...forms]) {
        await app.call("open", link);
        await app.type(id, text);
        results.add((await app.call("state")).hash);
      }
      await expect(page.locator(`#${id}`)).toHaveValue("1000");
      expect([...results], id).toHaveLength(1);
    }
  }
});

test("a field is not rewritten while one types, and commits on leaving", async ({ app, page }) => {
  await app.load();
  await page.locator("#J").fill("2^3*");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await page.keyboard.type("7");
  await expect(page.locator("#J")).toHaveValue("2^3*7");
  await page.keyboard.press("Tab");
  await app.expectSelection("3 2 56");
  await expectDrawn(app, gamma(3, 2, [3, 1]));
});

test("undo and redo take a whole drag as one step", async ({ app, page }) => {
  await app.load("#view=index");
  await expect(page.locator("#undo")).toHaveAttribute("aria-disabled", "true");
  await app.type("J", "56");
  const box = await page.locator("#J-slider").boundingBox();
  await app.drag(
    "mouse",
    { x: box.x + 20, y: box.y + 12 },
    { x: box.x + box.width, y: box.y + 12 },
  );
  await expect(page.locator("#J")).toHaveValue("1000");
  const end = await app.selection();
  await page.keyboard.press("Control+z");
  await app.expectSelection("3 2 56");
  await app.click("Undo");
  await app.expectSelection("3 2 8");
  await app.click("Redo");
  await page.keyboard.press("Control+Shift+z");
  await app.expectSelection(end);
});

test.describe("on a phone", () => {
  test.use(phone);

  test("the picture and m, n, J are on the first screen, and the picture is sharp", async ({
    app,
    page,
  }) => {
    await app.load();
    for (const part of ["#lattice canvas", "#m", "#n", "#J"]) {
      await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
    }
    expect(await app.canvas().evaluate((canvas) => canvas.width)).toBe(780);
    await expectDrawn(app, gamma(3, 2));
  });
});
