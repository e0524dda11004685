import { expectDrawn, gamma } from "./support/drawing.js";
import { expect, phone, test } from "./support/fixtures.js";

test.use({ hasTouch: true });

const triples = async (app) => (await app.words()).filter((word) => word.startsWith("⟨"));
const path = (page) => page.locator(".path .stop");
const picture = (app) => app.canvas("companion").evaluate((canvas) => canvas.toDataURL());

test.describe("the fan", () => {
  test("it opens on Figure 3, and stands still for the first two levels", async ({ app, page }) => {
    await app.load();
    expect(await triples(app)).toHaveLength(13);
    const before = await app.label("⟨104, 209, 181⟩");
    await app.tap("mouse", await app.label("⟨16, 55, 49⟩"));
    await app.expectSelection("8 5 55");
    await expectDrawn(app, gamma(8, 5));
    await expect(path(page)).toHaveText(["root", "M₂", "M₄"]);
    expect(await app.label("⟨104, 209, 181⟩")).toEqual(before);
    // The product's columns: M₄, then (7, 15, 13), then (16, 55, 49).
    expect((await app.words()).join(" ")).toContain("−3 −7 −6 −1 0 0 4 8 7 7 15 13 = 16 55 49");

    await app.drawer("details");
    await expect(page.locator(".matrices .matrix")).toHaveCount(5);
  });

  test("clicks lead fifteen levels down, and the signpost leads home", async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.load("#m=18&n=11");
    // A sibling is clicked at every level, and then its child is taken by key.
    const matrices = {
      1: ([a, b, c]) => [3 * a - 4 * b + 4 * c, 7 * a - 7 * b + 8 * c, 6 * a - 6 * b + 7 * c],
      4: ([a, b, c]) => [-3 * a - b + 4 * c, -7 * a + 8 * c, -6 * a + 7 * c],
    };
    let triple = [40, 91, 79];
    for (let depth = 3; depth <= 15; depth++) {
      triple = matrices[4](triple);
      const label = (await app.labels()).find(({ text }) => text.startsWith(`⟨${triple[0]},`));
      await app.tap("mouse", label);
      await expect.poll(async () => Number((await app.call("state")).J)).toBe(triple[1]);
      await app.press("companion", "1");
      expect(Number((await app.call("state")).J)).toBe(matrices[1](triple)[1]);
    }
    await app.tap("mouse", await app.label("15 steps"));
    await app.expectSelection("1 1 1");
  });

  for (const by of ["mouse", "touch"]) {
    test(`it is moved and zoomed by ${by}, and its link keeps the view`, async ({ app }) => {
      await app.load();
      const before = await app.label("⟨0, 1, 1⟩");
      await app.drag(by, before, { x: before.x + 60, y: before.y - 80 });
      const after = await app.label("⟨0, 1, 1⟩");
      expect([after.x - before.x, after.y - before.y]).toEqual([
        expect.closeTo(60, -0.5),
        expect.closeTo(-80, -0.5),
      ]);
      expect(await triples(app)).not.toContain("⟨17, 80, 73⟩");
      await app.zoomIn(by, await app.label("⟨11, 35, 31⟩"));
      const seen = await triples(app);
      expect(seen).toContain("⟨17, 80, 73⟩");
      const { hash } = await app.call("state");
      await app.call("open", "");
      await app.call("open", hash);
      expect(await triples(app)).toEqual(seen);
    });
  }

  test("a long run is one movement, and the keys walk back", async ({ app, page }) => {
    await app.load();
    await app.call("open", "m=10^9&n=10^9-3");
    await expect(path(page)).toHaveText(["root", "M₄", "M₂", "M₄", "M₁¹¹¹¹¹¹¹⁰⁹"]);
    expect(await app.words()).toEqual(
      expect.arrayContaining(["999999999999999991,", "111 111 111 steps"]),
    );
    await app.press("companion", "Enter", "Enter");
    await app.expectSelection("10 7 91");
    await app.press("companion", "Enter", "ArrowRight", "ArrowRight", "ArrowRight");
    await app.expectSelection("15 11 209");
  });

  test("a slider's drag shows the whole tree, and its end flies to the node", async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.load();
    // The top of the canvas has the fans of the two M₁ nodes, and no mark of this drag.
    const top = () =>
      app.canvas("companion").evaluate((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, 40);
        return data.reduce((sum, value) => sum + value);
      });
    await app.settle();
    const whole = await top();
    const box = await page.locator("#n-slider").boundingBox();
    await page.mouse.move(box.x + 0.3 * box.width, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width, box.y + box.height / 2, { steps: 4 });
    await app.frame();
    const held = await picture(app);
    expect(Math.abs((await top()) / whole - 1)).toBeLessThan(1e-3);
    await page.mouse.up();
    await app.settle();
    expect(await app.words()).toContain("to the root");
    expect(await picture(app)).not.toBe(held);
  });

  test.describe("on a phone", () => {
    test.use(phone);

    test("a tap beside a node selects it", async ({ app }) => {
      // A phone names this node only while it is selected, and repeats the name in the footer.
      // The camera is held on the whole tree, where it will be once the page is opened afresh.
      await app.load("#m=5&n=3&near=1,1@0,0,1");
      const label = (await app.labels()).find(({ text }) => text === "⟨5, 21, 19⟩");
      await app.call("open", "");
      await app.expectSelection("3 2 8");
      await app.tap("touch", { x: label.x + 8, y: label.y - 18 });
      await app.expectSelection("5 3 21");
    });

    test("without answers, a thumb follows the edges' names down a path", async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await app.load("#m=8&n=5&stage=companion&hide=answers");
      await expect(path(page).first()).toBeHidden();
      const names = (await app.words()).filter((word) => /^M.$/.test(word));
      expect([...new Set(names)].sort()).toEqual(["M₁", "M₂", "M₃", "M₄", "M₅"]);
      expect(await triples(app)).toEqual([]);
      // The selection's own edges are the first to be named.
      await app.tap(
        "touch",
        (await app.labels()).find(({ text }) => text === "M₁"),
      );
      await app.expectSelection("12 7 119");
    });
  });
});

test.describe("the tiles", () => {
  test("a tile selects its class, and they zoom without end", async ({ app, page }) => {
    await app.load();
    await app.click("Tiles");
    expect(await app.key("layout")).toBe("tiles");
    expect(await app.words()).toContain("the last step of the path");
    await app.tap("mouse", await app.label("M₁M₄"));
    await app.expectSelection("5 3 21");
    await expect(path(page)).toHaveText(["root", "M₄", "M₁"]);

    const { x, y } = await app.label("M₁M₄");
    await page.mouse.move(x, y);
    for (let turn = 0; turn < 45; turn++) await app.zoomIn("mouse", { x, y });
    expect((await app.words()).join(" ")).toMatch(/×10⁻¹[⁰¹²³⁴] of a degree/);
    await app.tap("mouse", { x, y: y + 120 });
    await expect.poll(async () => (await app.call("state")).J > 10n ** 10n).toBe(true);
  });

  test("Play descends to the root, and one undo returns", async ({ app, page }) => {
    await app.load("#m=63&n=32&layout=tiles");
    await app.click("Play the descent");
    await expect(page.locator("#descend")).toHaveText("Pause");
    expect(await app.words()).toContain("undo M₁³⁰");
    await app.expectSelection("3 2 8");
    await app.expectSelection("1 1 1");
    // At the root there is nothing to play.
    await expect(page.locator("#descend")).toHaveCount(0);
    await page.keyboard.press("Control+z");
    await app.expectSelection("63 32 3008");
    await expect(page.locator("#descend")).toHaveText("Play the descent");
  });
});

test("the path leads back, and its end is no button", async ({ app, page }) => {
  await app.load("#m=18&n=11");
  await expect(page.locator(".path button")).toHaveText(["root", "M₄", "M₂"]);
  await app.click("M₄");
  await app.expectSelection("3 2 8");
  await expect(page.locator(".path [aria-current]")).toHaveText("M₄");
});

test("the data are the same in all three layouts", async ({ app }) => {
  await app.load();
  const tables = [];
  for (const layout of ["fan", "tiles", "list"]) {
    await app.call("open", `m=18&n=11&open=8,5&layout=${layout}`);
    tables.push(await app.call("export", "csv", "companion"));
  }
  expect(tables[0]).toContain("24,119,109");
  expect(new Set(tables).size).toBe(1);
});

test.describe("the list", () => {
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
    await app.load("#layout=list");
    expect(await triples(app)).toHaveLength(13);
    expect(
      (await app.words())
        .filter((word) => /^M.$/.test(word))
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
      await app.load("#layout=list");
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
      expect((await app.label("⟨16, 55, 49⟩")).size / before.size).toBeCloseTo(2, 0.5);
    });
  }

  test("the keyboard walks, expands and collapses", async ({ app }) => {
    await app.load("#layout=list");
    await app.press("companion", "ArrowRight", "ArrowDown", "ArrowRight");
    await app.expectSelection("18 11 275");
    await app.press("companion", "ArrowLeft", "Enter");
    expect(await triples(app)).not.toContain("⟨72, 275, 247⟩");
    await app.press("companion", "ArrowLeft", "ArrowLeft");
    await app.expectSelection("1 1 1");
  });

  test("labels stay readable at any zoom", async ({ app }) => {
    await app.load("#layout=list");
    for (let step = 0; step < 3; step++) {
      await app.press("companion", "-");
      expect((await app.labels()).filter((label) => label.size < 12)).toEqual([]);
    }
  });

  test("typing reveals the path, with a long run folded", async ({ app, page }) => {
    await app.load("#closed=3,2");
    await app.type("J", "1925");
    expect(await triples(app)).toContain("⟨72, 275, 247⟩");
    await app.type("m", "10^9");
    await app.type("n", "10^9-3");
    await expect(page.locator(".path .stop")).toHaveText(["root", "M₄", "M₂", "M₄", "M₁¹¹¹¹¹¹¹⁰⁹"]);
    expect(await app.words()).toContain("(1000000000, 999999997)");
    await app.tap("mouse", await app.label("M₁¹¹¹¹¹¹¹⁰⁹"));
    expect(await app.words()).toContain("M₁¹¹¹¹¹¹¹⁰⁸");
  });
});
