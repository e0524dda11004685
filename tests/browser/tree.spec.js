import { expectDrawn, gamma } from "./support/drawing.js";
import { expect, test } from "./support/fixtures.js";

test.use({ hasTouch: true });

const triples = async (app) => (await app.words()).filter((word) => word.startsWith("⟨"));

/** The button beside a node: the nearest small circle to the right of its label. */
async function toggleOf(app, triple) {
  const [label, box] = [await app.label(triple), await app.box("companion")];
  const circles = (await app.call("export", "svg", "companion")).matchAll(
    /<circle cx="(.*?)" cy="(.*?)"/g,
  );
  return [...circles]
    .map(([, x, y]) => ({ x: box.x + Number(x), y: box.y + Number(y) }))
    .filter(({ x, y }) => x > label.x && Math.abs(y - label.y) < 14)
    .sort((a, b) => a.x - b.x)[0];
}

test("it is Figure 3, with the two trees apart when there is room", async ({ app, page }) => {
  await app.load();
  expect(await triples(app)).toHaveLength(13);
  expect(
    (await app.words())
      .filter((word) => /^M/.test(word))
      .sort()
      .join(""),
  ).toBe(["M₁", "M₂", "M₃", "M₄", "M₅"].map((name) => name.repeat(3)).join(""));
  await page.locator("#companion-expand").click();
  const places = await Promise.all(
    ["⟨5, 21, 19⟩", "⟨0, 1, 1⟩", "⟨13, 48, 43⟩"].map((text) => app.label(text)),
  );
  expect(places[0].x < places[1].x && places[1].x < places[2].x).toBe(true);
});

for (const by of ["mouse", "touch"]) {
  test(`nodes are picked, expanded and collapsed, and the tree moved, by ${by}`, async ({
    app,
  }) => {
    await app.load();
    await app.tap(by, await app.label("⟨16, 55, 49⟩"));
    await app.expectSelection("8 5 55");
    await expectDrawn(app, gamma(8, 5));
    await app.tap(by, await toggleOf(app, "⟨16, 55, 49⟩"));
    await expect.poll(() => triples(app)).toContain("⟨24, 119, 109⟩");
    await app.tap(by, await toggleOf(app, "⟨16, 55, 49⟩"));
    await expect.poll(() => triples(app)).not.toContain("⟨24, 119, 109⟩");

    const before = await app.label("⟨16, 55, 49⟩");
    await app.drag(by, before, { x: before.x + 60, y: before.y - 80 });
    const after = await app.label("⟨16, 55, 49⟩");
    expect([after.x - before.x, after.y - before.y]).toEqual([
      expect.closeTo(60, -0.5),
      expect.closeTo(-80, -0.5),
    ]);
    await app.zoomIn(by, after);
    expect((await app.label("⟨16, 55, 49⟩")).size / before.size).toBeCloseTo(2, 1);
  });
}

test("the keyboard walks, expands and collapses", async ({ app }) => {
  await app.load();
  await app.press("companion", "ArrowRight", "ArrowDown", "ArrowRight");
  await app.expectSelection("18 11 275");
  await app.press("companion", "ArrowLeft", "Enter");
  expect(await triples(app)).not.toContain("⟨72, 275, 247⟩");
  await app.press("companion", "ArrowLeft", "ArrowLeft");
  await app.expectSelection("1 1 1");
});

test("labels stay readable at any zoom", async ({ app }) => {
  await app.load();
  for (let step = 0; step < 3; step++) {
    await app.press("companion", "-");
    expect((await app.labels()).filter((label) => label.size < 8)).toEqual([]);
  }
});

test("typing reveals the path, with a long run folded", async ({ app, page }) => {
  await app.load("#closed=3,2");
  await app.type("J", "1925");
  expect(await triples(app)).toContain("⟨72, 275, 247⟩");
  await app.type("m", "10^9");
  await app.type("n", "10^9-3");
  await expect(page.locator(".path button")).toHaveText(["root", "M₄", "M₂", "M₄", "M₁111111109"]);
  expect(await app.words()).toContain("(1000000000, 999999997)");
  await app.tap("mouse", await app.label("111111109"));
  expect(await app.words()).toContain("111111108");
});
