import { expectDrawn, gamma } from "./support/drawing.js";
import { expect, test, VIEWS } from "./support/fixtures.js";

test("an idle page draws nothing", async ({ app, page }) => {
  await app.load("#J=840&view=shapes");
  await app.type("J", "5040");
  await app.call("export", "csv");
  await page.waitForTimeout(600);
  const requests = await page.evaluate(async () => {
    let count = 0;
    window.requestAnimationFrame = HTMLCanvasElement.prototype.getContext = () => count++;
    await new Promise((done) => setTimeout(done, 600));
    return count;
  });
  expect(requests).toBe(0);
});

test("a slow answer never overwrites a newer selection", async ({ app, page }) => {
  await app.load();
  await page.evaluate(() =>
    Promise.all([hexwell.open("J=997920&view=shapes"), hexwell.open("J=7&view=shapes")]),
  );
  const picture = await app.call("export", "svg", "companion");
  await app.load("#J=7&view=shapes");
  expect(await app.call("export", "svg", "companion")).toBe(picture);
  expect(picture).toContain("sublattices of index 7");
});

test("panes of no size, and the extremes of zoom", async ({ app, page }) => {
  await app.load();
  const style = await page.addStyleTag({ content: ".figure { max-width: 0 }" });
  for (const view of VIEWS) await app.call("open", `J=56&view=${view}`);
  await style.evaluate((element) => element.remove());
  await expectDrawn(app, gamma(3, 2, [3, 1]));

  for (const view of VIEWS) {
    await app.call("open", `J=10^18&view=${view}&layers=packing,voronoi,cosets,interference`);
    for (const order of ["in", "out"]) {
      await page.evaluate((order) => {
        for (const button of document.querySelectorAll(`[data-ui="zoom:${order}"]`)) {
          for (let count = 0; count < 150; count++) button.click();
        }
      }, order);
      await app.frame();
      expect(await app.words("lattice")).toContainEqual(expect.stringMatching(/^length \d/));
    }
  }
  await app.call("open", "J=10^18&camera=-1000000000,0,3");
  const at = await app.point(0, 0, 3);
  await page.mouse.move(at.x, at.y);
  await expect(page.locator("#lattice .tooltip")).toHaveText(
    "−1000000000, norm 1000000000000000000, in the sublattice",
  );
});

test("a lost canvas context is drawn again when it is back", async ({ app }) => {
  await app.load();
  // No script can make a 2D context really get lost, so this does to it what a loss does.
  await app.canvas().evaluate((canvas) => {
    canvas.getContext("2d").reset();
    canvas.getContext = () => null;
    canvas.dispatchEvent(new Event("contextlost"));
  });
  await app.type("J", "15");
  await app.frame();
  await app.canvas().evaluate((canvas) => {
    delete canvas.getContext;
    canvas.dispatchEvent(new Event("contextrestored"));
  });
  await expectDrawn(app, gamma(4, 3));
});

for (const [what, clipboard] of [
  ["refused", "({ writeText: () => Promise.reject(new DOMException('No', 'NotAllowedError')) })"],
  ["missing", "undefined"],
]) {
  test(`with the clipboard ${what}, the link is selected for copying by hand`, async ({
    app,
    page,
  }) => {
    await page.addInitScript(
      `Object.defineProperty(navigator, "clipboard", { value: ${clipboard} })`,
    );
    await app.load();
    await app.click("Share");
    await expect(page.locator("#share-status")).toContainText("copy it by hand");
    expect(await page.evaluate(() => String(getSelection()))).toContain("#m=3&n=2&J=8");
  });
}

// These use the bare page, since each has console errors of its own making.
for (const [what, words, before, after] of [
  [
    "is turned off",
    "turned off",
    (page) => page.addInitScript("if (!sessionStorage.mended) delete window.WebAssembly"),
  ],
  [
    "cannot be fetched",
    "failed to load",
    (page) => page.route("**/*.wasm", (route) => route.abort()),
  ],
  [
    "is corrupt",
    "failed to load",
    (page) => page.route("**/*.wasm", (route) => route.fulfill({ body: "?" })),
  ],
  [
    "has no loader",
    "failed to load",
    (page) => page.route("**/hexwell-*.js", (route) => route.abort()),
  ],
  [
    "panics",
    "internal error",
    () => {},
    async (page) => {
      await page.waitForFunction(() => window.hexwell);
      await page.locator("#view").evaluate((view) => view.remove());
      await page.evaluate(() => location.assign("#m=4&n=3&J=45&view=index"));
    },
  ],
]) {
  test(`if the wasm ${what}, the page says so and reloads with its link`, async ({
    page,
    site,
  }) => {
    await before(page);
    await page.goto(`${site}#m=4&n=3&J=45`);
    await after?.(page);
    await expect(page.getByRole("alert")).toContainText(words);
    await page.unrouteAll();
    await page.evaluate("sessionStorage.mended = 1");
    await page.getByRole("button", { name: "Reload this link" }).click();
    await expect(page.locator("#J")).toHaveValue("45");
    await expect(page.getByRole("alert")).toBeHidden();
  });
}
