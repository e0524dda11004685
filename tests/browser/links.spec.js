import { readdirSync, readFileSync } from "node:fs";
import jsQR from "jsqr";
import { expectDrawn, gamma } from "./support/drawing.js";
import { expect, test } from "./support/fixtures.js";
import { middle } from "./support/hexwell.js";

test("the query, a mangled hash, editing the hash, Back and Forward", async ({
  app,
  page,
  site,
}) => {
  await app.load("?course=7&M=5&amp;n=3&theme=dark#J=8%34).");
  await app.expectSelection("5 3 84");
  await app.type("J", "15");
  expect(page.url()).toBe(`${site}?course=7#m=4&n=3&J=15&view=tree&theme=dark`);
  await page.evaluate(() => location.assign("#m=6&n=5"));
  await app.expectSelection("6 5 35");
  await page.goBack();
  await app.expectSelection("4 3 15");
  await page.goBack();
  await app.expectSelection("5 3 84");
  await page.goForward();
  await app.expectSelection("4 3 15");
  await expectDrawn(app, gamma(4, 3));
});

test("a bad value is named as text, and a huge link changes nothing", async ({ app, page }) => {
  await app.load("#m=4&n=3&view=<b>x</b>&J=45");
  await expect(app.message).toContainText("“<b>x</b>” is not one of");
  await expect(page.locator("#message b")).toHaveCount(0);
  await page.evaluate(() => location.assign(`#m=5&n=3&x=${"9".repeat(1_000_000)}`));
  await expect(app.message).toContainText("too long");
  await app.expectSelection("4 3 45");
});

test("every link in the docs opens without a problem", async ({ app, page }) => {
  const root = new URL("../../", import.meta.url);
  const pages = ["README.md", ...readdirSync(new URL("docs", root)).map((name) => `docs/${name}`)];
  const links = pages
    .filter((name) => name.endsWith(".md"))
    .flatMap((name) => [...readFileSync(new URL(name, root), "utf8").matchAll(/`(#\w+=[^`]*)`/g)]);
  expect(links.length).toBeGreaterThan(20);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.load();
  for (const [, link] of links) {
    await app.call("open", link);
    await expect(page.locator("#message .error"), link).toHaveCount(0);
  }
});

test("a slider adds one entry to the history, and even a flood of changes stays under Safari's limit", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.clock.install();
  await page.addInitScript(() => {
    window.calls = 0;
    for (const name of ["pushState", "replaceState"]) {
      const original = history[name].bind(history);
      history[name] = (...values) => original(...values) ?? window.calls++;
    }
  });
  await app.load();
  const entries = await page.evaluate(() => history.length);
  const box = await page.locator("#J-slider").boundingBox();
  await app.drag("mouse", middle(box), { x: box.x + box.width, y: box.y + 12 });
  await expect(page).toHaveURL(/J=1000/);
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);

  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  await page.evaluate("calls = 0");
  for (let tenth = 0; tenth < 300; tenth++) {
    await page.evaluate(() => document.querySelector("[data-do='next=J']").click());
    await page.clock.runFor(100);
  }
  expect(await page.evaluate("calls")).toBeLessThan(100);
  await page.clock.runFor(1000);
  expect(page.url()).toContain("J=1300");
});

/** What a camera would read from the Share dialog's QR code. */
async function scanCode(page) {
  const shot = (await page.locator("#share-code svg").screenshot()).toString("base64");
  const { pixels, width, height } = await page.evaluate(async (shot) => {
    const image = await createImageBitmap(
      await (await fetch(`data:image/png;base64,${shot}`)).blob(),
    );
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    return { pixels: context.getImageData(0, 0, width, height).data, width, height };
  }, shot);
  return jsQR(pixels, width, height)?.data;
}

test("a long link has a QR code that can be read, and a longer one says why not", async ({
  app,
  page,
}) => {
  const nodes = (first, count) =>
    Array.from({ length: count }, (_, at) => `${first + 3000 * at},${3 ** 18}`).join("/");
  await app.load(`#open=${nodes(618033989, 30)}`);
  await app.click("Share");
  const link = await page.locator("#share-link").inputValue();
  expect(link.length).toBeGreaterThan(600);
  expect(await scanCode(page)).toBe(link);
  await app.load(`#open=${nodes(618033989, 40)}&closed=${nodes(518033989, 30)}`);
  await app.click("Share");
  await expect(page.locator("#share-code")).toContainText("too long for a QR code");
});

test("Share copies a link that restores the picture, with its QR code and a snippet", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.load("#J=56&layers=voronoi&pin=3,1,1,3");
  await app.press("lattice", "+", "ArrowLeft");
  const before = await app.labels("lattice");
  await app.click("Share");
  await expect(page.locator("#share-status")).toHaveText("Copied to the clipboard.");
  const link = await page.evaluate(() => navigator.clipboard.readText());

  expect(await scanCode(page)).toBe(link);
  await expect(page.locator("#share-embed")).toHaveValue(
    /^<iframe src="http.*&amp;embed=1.*<\/iframe>$/,
  );

  await app.load(link.slice(link.indexOf("#")));
  const close = ({ x, y, ...rest }) => ({
    ...rest,
    x: expect.closeTo(x, 0),
    y: expect.closeTo(y, 0),
  });
  expect(await app.labels("lattice")).toEqual(before.map(close));
});

test.describe("embedded", () => {
  test.use({ hasTouch: true });

  test("the host keeps its wheel, its one-finger scrolling and its history", async ({
    app,
    page,
    site,
  }) => {
    await app.load();
    await app.click("Share");
    const snippet = await page.locator("#share-embed").inputValue();
    await page.route(`${site}host`, (route) =>
      route.fulfill({
        contentType: "text/html",
        body: `<!doctype html><body style="height:5000px">${snippet}`,
      }),
    );
    await page.goto(`${site}host`);
    const frame = page.frames()[1];
    await frame.waitForFunction(() => window.hexwell);
    const hash = () => frame.evaluate(async () => (await hexwell.state()).hash);
    const [start, entries] = [await hash(), await page.evaluate(() => history.length)];
    await expect(frame.locator("header")).toBeHidden();

    for (const pane of ["lattice", "companion"]) {
      const { x, y } = middle(await frame.locator(`#${pane} canvas`).boundingBox());
      const from = { x: x - 120, y: y + 130 };
      for (const scroll of [
        () => page.mouse.move(from.x, from.y).then(() => page.mouse.wheel(0, 100)),
        () => app.drag("touch", from, { x: from.x, y: from.y - 160 }),
      ]) {
        await scroll();
        await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
        await page.waitForTimeout(300);
        await page.evaluate(() => scrollTo(0, 0));
        await app.frame();
      }
    }
    expect(await hash()).toBe(start);

    const { x, y } = middle(await frame.locator("#lattice canvas").boundingBox());
    await app.zoomIn("touch", { x, y: y + 150 });
    expect(await hash()).toContain("camera=");
    await frame.getByLabel("Increase J").click();
    expect(await page.evaluate(() => history.length)).toBe(entries);
  });
});

test("the offered single file runs from file://, long work included", async ({
  app,
  page,
}, info) => {
  await app.load();
  await app.click("Export");
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download Hexwell as one file" }).click();
  await (await download).saveAs(info.outputPath("hexwell.html"));

  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  app.site = `file://${info.outputPath("hexwell.html")}`;
  await app.load("#view=survey&range=1,1e7");
  await expect(page.locator("#companion-description")).toContainText("4013895 of them");
  await app.type("J", "1925");
  await expectDrawn(app, gamma(18, 11, [3, 1]));
  expect(page.url()).toContain("J=1925");
  expect(requests).toHaveLength(1);
});
