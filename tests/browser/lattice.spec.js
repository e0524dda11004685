import { expectDrawn, findDots, gamma } from "./support/drawing.js";
import { expect, test } from "./support/fixtures.js";
import { middle } from "./support/hexwell.js";

test.use({ hasTouch: true });

const camera = async (app) => (await app.key("camera")).split(",").map(Number);

for (const by of ["mouse", "touch"]) {
  test(`pan, zoom and fit by ${by}`, async ({ app, page }) => {
    await app.load("#camera=0,0,8");
    const origin = await app.point(0, 0, 8);
    await app.drag(by, await app.point(-3, -3, 8), await app.point(-1, -3, 8));
    expect(await camera(app)).toEqual([expect.closeTo(-2, 1), expect.closeTo(0, 1), 8]);
    await app.zoomIn(by, origin);
    expect(await camera(app)).toEqual([
      expect.closeTo(-2, 1),
      expect.closeTo(0, 1),
      expect.closeTo(4, 1),
    ]);
    await app.tap(by, middle(await page.locator("#lattice [aria-label=Fit]").boundingBox()));
    await expect.poll(() => app.key("camera")).toBeNull();
    await expectDrawn(app, gamma(3, 2));
  });

  test(`a point is named, by ${by}`, async ({ app, page }) => {
    await app.load("#camera=0,0,8");
    const visit = async (x, y) => {
      const at = await app.point(x, y, 8);
      await (by === "mouse" ? page.mouse.move(at.x + 3, at.y) : app.tap(by, at));
    };
    await visit(2, -2);
    await expect(page.locator("#lattice .tooltip")).toHaveText(
      "2 − 2ω, norm 12, in the sublattice",
    );
    await visit(-4, -1);
    await expect(page.locator("#lattice .tooltip")).toHaveText(
      "−4 − ω, norm 13, not in the sublattice",
    );
  });

  test(`a basis vector is dragged by ${by}, and snaps`, async ({ app }) => {
    await app.load("#camera=0,0,8");
    await app.drag(by, await app.point(1, 3, 8), await app.point(1.2, 3.9, 8));
    await expect(app.message).toContainText("index 11 is not well-rounded");
    await app.drag(by, await app.point(3, 1, 8), await app.point(4, 1, 8));
    await expect(app.message).toContainText(
      "well-rounded sublattice of index 15, in the class (4, 3)",
    );
    await app.drag(by, await app.point(4, 1, 8), await app.point(-1, -4, 8));
    await expect(app.message).toContainText("parallel");
  });
}

test("pan, zoom, fit, naming and moving by keyboard", async ({ app, page }) => {
  await app.load("#camera=0,0,9");
  await app.press("lattice", "ArrowRight", "ArrowUp", "+");
  const [x, y, radius] = await camera(app);
  expect([x > 1, y, radius]).toEqual([true, x, 6]);
  await app.press("lattice", "0", "p", "ArrowRight", "ArrowRight", "ArrowDown");
  await expect(page.locator("#lattice-description")).toContainText("2 − ω, norm 7, not in");
  await app.press("lattice", "1", "ArrowRight", "2", "ArrowUp");
  await app.expectSelection("4 3 15");
});

test("the hints are the points that make it well-rounded", async ({ app }) => {
  await app.load("#basis=3,1,0,2&hold=2&camera=0,0,6");
  const box = await app.box("lattice");
  const svg = await app.call("export", "svg");
  const diamonds = [...svg.matchAll(/<polygon points="([^"]*)" fill="#b8500a"\/>/g)]
    .map(([, points]) => points.split(" ").map((point) => point.split(",").map(Number)))
    .map(([top, right]) => ({ x: box.x + top[0], y: box.y + right[1] }));
  let marked = 0;
  for (let x = -4; x <= 4; x++) {
    for (let y = -3; y <= 3; y++) {
      const norms = [];
      for (let i = -9; i <= 9; i++) {
        for (let j = -9; j <= 9; j++)
          norms.push((3 * i + x * j) ** 2 - (3 * i + x * j) * (i + y * j) + (i + y * j) ** 2);
      }
      norms.sort((a, b) => a - b);
      const at = await app.point(x, y, 6);
      const hinted = diamonds.some((diamond) => Math.hypot(diamond.x - at.x, diamond.y - at.y) < 2);
      expect(hinted, `${x}, ${y}`).toBe(norms[1] > 0 && norms[1] === norms[4]);
      marked += hinted;
    }
  }
  expect(marked).toBeGreaterThan(5);
});

test("a drag survives leaving the canvas", async ({ app }) => {
  await app.load("#camera=0,0,8");
  await app.drag("mouse", await app.point(3, 1, 8), await app.point(12, 0, 8));
  expect(await app.key("basis")).toBe("12,0,1,3");
});

test("a third finger or a cancelled touch leaves nothing stuck", async ({ app }) => {
  await app.load("#camera=0,0,8");
  const fingers = await Promise.all([app.point(3, 1, 8), app.point(-3, 0, 8), app.point(0, -4, 8)]);
  for (const count of [1, 2, 3]) await app.touch("touchStart", ...fingers.slice(0, count));
  await app.touch("touchMove", fingers[0], fingers[1], await app.point(2, -4, 8));
  await app.touch("touchCancel");
  expect([await app.selection(), await camera(app)]).toEqual(["3 2 8", [0, 0, 8]]);
  await app.drag("touch", fingers[0], await app.point(4, 1, 8));
  expect([await app.key("basis"), await camera(app)]).toEqual(["4,1,1,3", [0, 0, 8]]);
});

test("a typed basis is reduced step by step, or played", async ({ app, page }) => {
  await app.load();
  await page.getByText("Your own basis").click();
  for (const [id, value] of Object.entries({ x1: "7", y1: "5", x2: "10", y2: "6" }))
    await app.type(id, value);
  await app.expectSelection("3 2 8");
  await app.click("Next step of Gauss reduction");
  await expect(page.locator("#reduction")).toContainText(
    "the basis as given. The norms are 39 and 76",
  );
  await app.click("Next step of Gauss reduction");
  await expect(page.locator("#reduction")).toContainText("b₂ becomes b₂ − b₁");
  expect(await app.words("lattice")).toContain("b₂ = 3 + ω");
  await app.click("Play");
  await expect(page.locator("#reduction")).toContainText("7 and 7. The basis is minimal.");
  await expect(page.locator("#play")).toHaveText("Play");
  await app.call("open", "basis=1,2,2,5");
  await app.type("y2", "4");
  await expect(page.locator("#basis-error")).toContainText("parallel");
});

test("each layer draws what it says", async ({ app, page }) => {
  await app.load("#m=1&n=1&J=7&camera=0,0,6");
  const colour = async (x, y) => {
    const [box, at] = [await app.box("lattice"), await app.point(x, y, 6)];
    await app.frame();
    const read = (canvas, [x, y]) => canvas.getContext("2d").getImageData(x, y, 1, 1).data.join();
    return app.canvas().evaluate(read, [at.x - box.x, at.y - box.y]);
  };
  const white = "255,255,255,255";
  await page.getByText("Layers", { exact: true }).click();

  // (1, −2) is a point of the sublattice, and (2/3, −11/3) the middle of a gap beside it.
  await page.getByLabel("Circle packing").check();
  expect([await colour(1.5, -2), await colour(2 / 3, -11 / 3)]).toEqual([
    expect.not.stringMatching(white),
    white,
  ]);
  await page.getByLabel("Circle packing").uncheck();

  await page.getByLabel("Voronoi cells").check();
  expect([await colour(1.5, -2), await colour(2 / 3, -11 / 3)]).toEqual([
    white,
    expect.not.stringMatching(white),
  ]);
  await page.getByLabel("Voronoi cells").uncheck();

  await page.getByLabel("Cosets").check();
  const cells = await Promise.all([0, 1, 2, 3, 4, 5, 6, 7].map((x) => colour(x - 5.7, -4)));
  expect([new Set(cells).size, cells[7]]).toEqual([7, cells[0]]);
  expect(new Set((await app.words("lattice")).filter((word) => /^\d+$/.test(word))).size).toBe(7);
  await page.getByLabel("Cosets").uncheck();

  await page.getByLabel("Interference").check();
  await page.locator("#shells").fill("2");
  // 6/7² + 6/21², and E(2) of Λ over 7².
  await expect(page.locator("#shell-sums")).toContainText(
    "2 shells is 0.136054. Over all it tends to E(2) = 0.157370",
  );
  expect(await colour(1.5, -2)).not.toBe(white);
});

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`a pinned lattice is compared and turned into a similar one (motion: ${reducedMotion})`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await app.load();
    await page.getByText("Compare two lattices").click();
    await app.click("Pin this lattice");
    await app.type("J", "56");
    await expect(page.locator("#comparison tbody tr").first()).toHaveText("Index856");
    await expect(page.locator("#comparison")).toContainText(
      "19.11° anticlockwise, and scale it by 2.6458",
    );
    const pictures = await page.evaluate(async () => {
      const seen = new Set();
      document.querySelector("[data-ui='cue:morph']").click();
      for (const end = performance.now() + 700; performance.now() < end; ) {
        await new Promise(requestAnimationFrame);
        seen.add(document.querySelector("#lattice canvas").toDataURL());
      }
      return seen.size;
    });
    expect(pictures > 1).toBe(reducedMotion !== "reduce");
    await app.type("J", "15");
    await expect(page.locator("#comparison")).toContainText("not similar");
  });
}

test("the canvas follows the window and the pixel ratio", async ({ app, page }) => {
  await app.load();
  const session = await page.context().newCDPSession(page);
  for (const deviceScaleFactor of [1.25, 3]) {
    await session.send("Emulation.setDeviceMetricsOverride", {
      width: 1204,
      // Emulation reports a new ratio only along with a new size.
      height: 800 + 4 * deviceScaleFactor,
      deviceScaleFactor,
      mobile: false,
    });
    await expect
      .poll(() => app.canvas().evaluate((canvas) => canvas.width))
      .toBe(Math.round(450 * deviceScaleFactor));
    await expectDrawn(app, gamma(3, 2));
  }
  await page.locator("#lattice-expand").click();
  await expect(page.locator("#companion")).toBeHidden();
  await expect.poll(async () => (await page.evaluate(findDots)).width).toBe(900);
});
