import { expectDrawn, findDots, gamma } from "./support/drawing.js";
import { expect, phone, test } from "./support/fixtures.js";
import { middle } from "./support/hexwell.js";

test.use({ hasTouch: true });

const camera = async (app) => (await app.key("camera")).split(",").map(Number);

const variable = (app, name) =>
  app.canvas().evaluate((canvas, name) => getComputedStyle(canvas).getPropertyValue(name), name);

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

  test(`with the shape kept, a tip dragged by ${by} carries the other`, async ({ app, page }) => {
    await app.load("#camera=0,0,14");
    await page.getByRole("switch", { name: "Keep the shape" }).check();
    await app.settle();
    // (3 + ω)(−3 − 2ω) = −7 − 7ω, and α and −α give the same member.
    await app.drag(by, await app.point(3, 1, 14), await app.point(-7.4, -6.8, 14));
    await expect(app.message).toContainText("α = −3 − 2ω, of norm 7");
    expect([await app.selection(), await app.key("member"), await app.key("keep")]).toEqual([
      "3 2 56",
      "2",
      "1",
    ]);
    expect(await app.words("lattice")).toContain("u = −7 − 7ω");
    await page.keyboard.press("Control+z");
    await app.expectSelection("3 2 8");
  });

  test(`the top sheet is turned by ${by}, and settles on a class`, async ({ app, page }) => {
    await app.load("#layers=moire");
    await app.drag(by, await app.knob(21.79), await app.knob(12.8));
    await app.expectSelection("5 3 21");
    await expect(app.message).toContainText(
      "Twisted by 13.17°, two hexagonal sheets share 1 point in 19",
    );
    expect([await app.key("camera"), await app.words("lattice")]).toEqual([
      null,
      expect.arrayContaining(["φ = 13.17°"]),
    ]);
    await page.keyboard.press("Control+z");
    await expect(app.message).toContainText("Twisted by 21.79°");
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

test("the shape is kept, and the sheet is turned, by keyboard", async ({ app, page }) => {
  await app.load("#keep=1");
  await app.press("lattice", "1", "ArrowRight");
  await expect(app.message).toContainText("α = 2, of norm 4");
  await app.press("lattice", "ArrowUp", "Escape");
  await expect(app.message).toContainText("α = 3 + ω, of norm 7");
  await app.expectSelection("3 2 56");

  await app.call("open", "m=5&n=3&layers=moire");
  const twist = async () =>
    Number.parseFloat((await page.locator("#fact-twist").textContent()).replace("twist ", ""));
  await app.press("lattice", ">");
  await expect.poll(twist).toBeGreaterThan(13.17);
  await app.click("Less twist");
  await expect.poll(twist).toBe(13.17);
});

test("a held sheet follows the hand, while links and exports have its class", async ({
  app,
  page,
}) => {
  await app.load("#layers=moire");
  const picture = () =>
    app.frame().then(() => app.canvas().evaluate((canvas) => canvas.toDataURL()));
  const move = (degrees) => app.knob(degrees).then(({ x, y }) => page.mouse.move(x, y));
  await move(21.79);
  await page.mouse.down();
  const seen = [];
  for (const degrees of [12.8, 13.5]) {
    await move(degrees);
    seen.push([await picture(), (await app.call("state")).hash, await app.call("export", "svg")]);
  }
  expect([0, 1, 2].map((at) => seen[0][at] === seen[1][at])).toEqual([false, true, true]);
  await expect(app.message).toContainText("Let go, and the top sheet settles at 13.17°");
});

test("the moiré says why there is nothing to see", async ({ app }) => {
  await app.load("#J=2&layers=moire");
  await expect(app.message).toContainText("not well-rounded, so it has no twist");
  await app.call("open", "m=7555&n=5664&layers=moire");
  await expect(app.message).toContainText("too far apart to show");
});

test("all members of an index are shown, and a click selects one", async ({ app, page }) => {
  await app.load("#J=56");
  await app.drawer("layers");
  await page.getByLabel("All of this shape and size").check();
  for (const number of ["1", "2", "3", "5", "6"]) await app.label(number, "lattice");
  await app.tap("mouse", await app.label("4", "lattice"));
  await expect(app.message).toContainText("Member 4 of 6");
  expect([await app.key("member"), await app.key("members")]).toEqual(["4", "1"]);
});

test("the controls keep to one row of one height", async ({ app, page }) => {
  await app.load();
  for (const [width, height, theme] of [
    [360, 740, "light"],
    [1024, 768, "projector"],
    [1280, 720, "projector"],
    [1440, 900, "light"],
  ]) {
    await page.setViewportSize({ width, height });
    const heights = new Set();
    for (const link of [
      "J=8",
      "J=56&pin=3,1,1,3&keep=1",
      "m=1&n=1&J=194963444966161417&members=1",
      "layers=moire",
      "J=2",
      "J=56&keep=1",
      "basis=3,1,0,2&hold=2&keep=1",
    ]) {
      await app.call("open", `${link}&theme=${theme}`);
      const [row, spill] = await page
        .locator("#lattice-controls")
        .evaluate((own) => [own.parentElement.offsetHeight, own.scrollWidth - own.clientWidth]);
      expect(spill, `${link} at ${width}`).toBe(0);
      heights.add(row);
    }
    expect(heights.size).toBe(1);
  }
});

test("the first visit's hint covers no label", async ({ app, page }) => {
  await app.load();
  const hint = await page.locator("#lattice-hint span").boundingBox();
  for (const { x, y, size, text } of await app.labels("lattice")) {
    const isBeside = Math.abs(x - middle(hint).x) > (hint.width + 0.5 * size * text.length) / 2;
    expect(isBeside || Math.abs(y - middle(hint).y) > (hint.height + size) / 2, text).toBe(true);
  }
});

test("the hints are the points that make it well-rounded", async ({ app }) => {
  await app.load("#basis=3,1,0,2&hold=2&camera=0,0,6");
  const box = await app.box("lattice");
  const svg = await app.call("export", "svg");
  const warm = await variable(app, "--warm");
  const [, path] = svg.match(new RegExp(`<path d="M([^"]*)" fill="${warm}"`));
  const diamonds = path
    .split("M")
    .map((points) => points.split(" ").map((point) => point.split(",").map(Number)))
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
  await app.drawer("tools");
  for (const [id, value] of Object.entries({ x1: "7", y1: "5", x2: "10", y2: "6" }))
    await app.type(id, value);
  await app.expectSelection("3 2 8");
  await app.click("Next step of Gauss reduction");
  await expect(page.locator("#reduction")).toHaveText(
    /^\s*Step 0 of \d+: the basis as given\. The norms are 39 and 76\.\s*$/,
  );
  await app.click("Next step of Gauss reduction");
  await expect(page.locator("#reduction")).toContainText("v becomes v − u");
  expect(await app.words("lattice")).toContain("v = 3 + ω");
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
    await app.settle();
    const [box, at] = [await app.box("lattice"), await app.point(x, y, 6)];
    const read = (canvas, [x, y]) => [...canvas.getContext("2d").getImageData(x, y, 1, 1).data];
    const [red, green, blue] = await app.canvas().evaluate(read, [at.x - box.x, at.y - box.y]);
    return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
  };
  const paper = await variable(app, "--paper");
  await app.drawer("layers");

  // (1, −2) is a point of the sublattice, and (2/3, −11/3) the middle of a gap beside it. Both
  // places lie off the grid lines.
  const places = async () => [await colour(5 / 3, -5 / 3), await colour(2 / 3, -11 / 3)];
  expect(await places()).toEqual([paper, paper]);
  await page.getByLabel("Circle packing").check();
  expect(await places()).toEqual([expect.not.stringMatching(paper), paper]);
  await page.getByLabel("Circle packing").uncheck();

  await page.getByLabel("Voronoi cells").check();
  expect(await places()).toEqual([paper, expect.not.stringMatching(paper)]);
  await page.getByLabel("Voronoi cells").uncheck();

  await page.getByLabel("Cosets").check();
  const cells = await Promise.all([0, 1, 2, 3, 4, 5, 6, 7].map((x) => colour(x - 5.62, -4)));
  expect([new Set(cells).size, cells[7]]).toEqual([7, cells[0]]);
  expect(new Set((await app.words("lattice")).filter((word) => /^\d+$/.test(word))).size).toBe(7);
  await page.getByLabel("Cosets").uncheck();

  await page.getByLabel("Interference").check();
  await page.locator("#shells").fill("2");
  // 6/7² + 6/21², and E(2) of Λ over 7².
  await expect(page.locator("#shell-sums")).toContainText(
    "2 shells is 0.136054. Over all it tends to E(2) = 0.157370",
  );
  expect(await colour(5 / 3, -5 / 3)).not.toBe(paper);
});

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`a pinned lattice is compared and turned into a similar one (motion: ${reducedMotion})`, async ({
    app,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await app.load();
    await app.drawer("tools");
    await app.click("Pin this lattice");
    await app.type("J", "56");
    await expect(page.locator("#comparison tbody tr").first()).toHaveText("Index856");
    await expect(page.locator("#comparison")).toContainText(
      "19.11° anticlockwise, and scale it by 2.6458",
    );
    await app.settle();
    const pictures = await page.evaluate(async () => {
      const seen = new Set();
      document.querySelector("#turn").click();
      for (let frame = 0; frame < 10; frame++) {
        await new Promise(requestAnimationFrame);
        seen.add(document.querySelector("#lattice canvas").toDataURL());
      }
      return seen.size;
    });
    expect(pictures > 1).toBe(reducedMotion !== "reduce");
    await app.settle();
    const turned = await app.call("export", "svg");
    await expect(page.locator("#turn")).toHaveAttribute("aria-pressed", "true");
    await page.locator("#turn").click();
    expect(await app.call("export", "svg")).not.toBe(turned);
    await app.type("J", "15");
    await expect(page.locator("#comparison")).toContainText("not similar");
    await expect(page.locator("#turn")).toHaveCount(0);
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
      .toBe(
        Math.round(
          Math.floor((await page.locator("#lattice .figure").boundingBox()).width) *
            deviceScaleFactor,
        ),
      );
    await expectDrawn(app, gamma(3, 2));
  }
  await page.locator("#lattice-expand").click();
  await expect(page.locator("#companion")).toBeHidden();
  await expect.poll(async () => (await page.evaluate(findDots)).width).toBe(1204);
});

test("the moiré ends Keep the shape, so J steps by one again", async ({ app, page }) => {
  await app.load("#keep=1");
  await app.drawer("layers");
  await page.getByLabel("Moiré").check();
  await app.click("Increase J");
  await app.expectSelection("1 1 9");
});

test("the opening page offers only the controls that can act", async ({ app, page }) => {
  await app.load();
  const controls = page.locator("#lattice-controls").locator("input, button");
  await expect(controls).toHaveCount(1);
  await app.call("open", "J=24");
  await expect(controls).toHaveCount(2);
  await app.call("open", "J=10");
  await expect(controls).toHaveCount(0);
});

test("Facts lists the indices of the class, each a click away", async ({ app, page }) => {
  await app.load();
  await app.drawer("facts");
  const indices = page.locator("#class-indices button");
  await expect(indices).toHaveText(["8", "24", "32", "56", "72", "96", "104", "128"]);
  await indices.nth(5).click();
  await app.expectSelection("3 2 96");
  await expect(indices.nth(5)).toHaveAttribute("aria-pressed", "true");
});

test("a mirror image has the same class, and the original is pinned", async ({ app, page }) => {
  await app.load();
  await app.drawer("tools");
  await app.click("Show its mirror image");
  await app.expectSelection("3 2 8");
  expect([await app.key("basis"), await app.key("pin")]).toEqual(["2,-1,-2,-3", "3,1,1,3"]);
  await expect(page.locator("#comparison")).toContainText("They are similar");
});

test.describe("on a phone", () => {
  test.use(phone);
  const HIDDEN = "view=lattice&hide=shape,size,tools,labels,answers";

  test("θ stays in the heading", async ({ app, page }) => {
    await app.load();
    for (const link of ["m=3&n=2", "m=3&n=2&J=24", "m=18&n=11", "m=15&n=11&view=lattice"]) {
      await app.call("open", link);
      const summary = await page.locator("#lattice-summary").boundingBox();
      const angle = await page.locator("#lattice-summary [data-term=angle]").boundingBox();
      expect(middle(angle).y, link).toBeLessThan(summary.y + summary.height);
      expect(angle.x + angle.width, link).toBeLessThanOrEqual(summary.x + summary.width + 1);
    }
  });

  test("with every part hidden, a thumb moves a tip and turns the sheet", async ({ app }) => {
    await app.load(`#basis=3,1,0,2&hold=2&camera=0,0,6&${HIDDEN}`);
    await app.tap("touch", await app.point(0, 3, 6));
    await expect.poll(() => app.key("basis")).toBe("3,1,0,3");
    expect(await app.key("hold")).toBe("2");
    await app.drag("touch", await app.point(0, 3, 6), await app.point(1, 3, 6));
    await app.expectSelection("3 2 8");

    await app.call("open", `layers=moire&${HIDDEN}`);
    await app.drag("touch", await app.knob(21.79), await app.knob(12.8));
    await app.expectSelection("5 3 21");
  });

  test("with every part hidden, the keys do the same", async ({ app }) => {
    await app.load(`#basis=3,1,0,2&${HIDDEN}`);
    await app.press("lattice", "v", "ArrowUp", "ArrowRight");
    await app.expectSelection("3 2 8");

    await app.call("open", `m=5&n=3&layers=moire&${HIDDEN}`);
    await app.press("lattice", ">");
    await expect.poll(() => app.selection()).not.toBe("5 3 21");
    await app.press("lattice", "<");
    await app.expectSelection("5 3 21");
  });
});
