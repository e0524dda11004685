import { execFileSync } from "node:child_process";
import { expect, need, test } from "./support/fixtures.js";

/** Opens the page in a frame with these attributes, and gives the frame. */
async function framed(page, site, attributes, link = "") {
  await page.route(`${site}host`, (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<!doctype html><iframe src="${site}${link}" width="1200" height="800" ${attributes}></iframe>`,
    }),
  );
  await page.goto(`${site}host`);
  const frame = page.frames()[1];
  await frame.waitForFunction(() => window.hexwell);
  return frame;
}

test("a page that its host has embedded can bring back the menu and the facts", async ({
  app,
  page,
  site,
}) => {
  const frame = await framed(app.page, site, "", "?embed=1#J=56");
  await expect(frame.locator("#menu")).toBeHidden();
  await frame.getByLabel("Show the menu and the facts").click();
  await frame.locator("#facts-button").click();
  await expect(frame.locator("#fact-minimum")).toHaveText("49");
  await expect(frame.locator("#menu")).toBeVisible();
  expect(page.frames()[1].url()).not.toContain("embed");
});

// The browser logs each thing that the frame forbids, so this uses the bare page.
test("in a strict frame, dialogs close, and nothing is claimed that did not happen", async ({
  page,
  site,
}) => {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  const frame = await framed(
    page,
    site,
    `sandbox="allow-scripts allow-same-origin" allow="fullscreen 'none'"`,
  );
  const click = (name) => frame.getByRole("button", { name, exact: true }).click();
  await click("Export");
  await click("CSV");
  await expect(frame.locator("#export-status")).toContainText("If no file arrives");
  await expect(frame.locator("#export-status")).not.toContainText("Saved");
  await click("Close");
  await click("Display");
  await expect(frame.locator("#themes")).toBeVisible();
  await expect(frame.locator("#fullscreen")).toBeHidden();
  expect(errors).toEqual([]);
});

test("selecting the link past the dialog's edge leaves it open, and a click outside closes it", async ({
  app,
  page,
}) => {
  await app.load();
  await app.click("Share");
  const box = await page.locator("#share-link").boundingBox();
  await app.drag("mouse", { x: box.x + 100, y: box.y + 10 }, { x: 20, y: box.y });
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.mouse.click(20, box.y);
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("a drag is one entry of the history, Back after Undo does something, and titles differ", async ({
  app,
  page,
}) => {
  await app.load("#camera=0,0,16");
  const titles = new Set([await page.title()]);
  await app.type("J", "56");
  await app.settle();
  titles.add(await page.title());
  await app.drag("mouse", await app.point(8, 5, 16), await app.point(10, 2, 16));
  await app.expectSelection("- - 70");
  titles.add(await page.title());
  await page.goBack();
  await app.expectSelection("3 2 56");
  await app.type("J", "15");
  await app.click("Undo");
  await app.expectSelection("3 2 56");
  await page.goBack();
  await app.expectSelection("4 3 15");
  await page.getByRole("tab", { name: "Index" }).click();
  await expect(page).toHaveTitle("Class (4, 3), index 15 · Index · Hexwell");
  expect(titles.size).toBe(3);
});

test("undo, redo and P work on a Cyrillic layout", async ({ app }) => {
  await app.load();
  await app.type("J", "56");
  const press = (key, code, ctrlKey) =>
    app.canvas().dispatchEvent("keydown", { key, code, ctrlKey });
  await press("я", "KeyZ", true);
  await app.expectSelection("3 2 8");
  await press("н", "KeyY", true);
  await app.expectSelection("3 2 56");
  await press("з", "KeyP", false);
  expect(await app.key("point")).toBe("0,0");
});

test("under forced colours, brackets keep their ends and the chosen tab is marked", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ forcedColors: "active" });
  await app.load();
  await app.drawer("facts");
  const ends = await page
    .locator("#fact-gram .matrix")
    .evaluate((matrix) =>
      ["::before", "::after"].map((part) => getComputedStyle(matrix, part).borderTopWidth),
    );
  expect(ends).toEqual(["1px", "1px"]);
  const backgrounds = await page
    .getByRole("tab")
    .evaluateAll((tabs) => tabs.map((tab) => getComputedStyle(tab).backgroundColor));
  expect(backgrounds.filter((colour) => colour === backgrounds[0])).toHaveLength(1);
});

test("the menu exports in paper colours first, and the script API keeps the screen's", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await app.load();
  await app.click("Export");
  const background = (svg) => svg.match(/<rect[^>]* fill="(#\w+)"/)[1];
  const saved = async () => {
    const [download] = await Promise.all([page.waitForEvent("download"), app.click("SVG")]);
    return background((await (await download.createReadStream()).toArray()).join(""));
  };
  const screen = background(await app.call("export", "svg"));
  expect([await saved(), screen]).toEqual(["#ffffff", expect.stringMatching(/^#1/)]);
  await page.getByLabel("as on screen").check();
  expect(await saved()).toBe(screen);
});

test("printing gives one sheet with two whole figures, the facts and the link", async ({
  app,
  page,
}, info) => {
  const [pdftotext, pdfimages] = [need("pdftotext"), need("pdfimages")];
  for (const [theme, landscape] of [
    ["light", false],
    ["dark", true],
    ["projector", true],
    ["dark", false],
  ]) {
    // Both of these figures have pixels. One without any, such as the gallery, is printed as vectors.
    await app.load(`#J=1925&view=pairs&theme=${theme}`);
    const path = info.outputPath("handout.pdf");
    await page.pdf({ path, format: "A4", landscape });
    const text = execFileSync(pdftotext, [path, "-"], { encoding: "utf8" });
    expect(text.split("\f"), "one page").toHaveLength(2);
    expect(text).toMatch(/Minimum.*1729/s);
    expect(text).toMatch(/Packing density.*81\.46%/s);
    expect(text.replace(/\s/g, "")).toContain("#m=18&n=11&J=1925&view=pairs");
    expect(
      execFileSync(pdfimages, ["-list", path], { encoding: "utf8" }).match(/image +1680 +1680/g),
    ).toHaveLength(2);
  }
});
