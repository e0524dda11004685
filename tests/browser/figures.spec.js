// Figures for a paper: the Export dialog's choices, and the script API's sizes.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { expect, need, phone, test, VIEWS } from "./support/fixtures.js";

const PIXELS_PER_MILLIMETRE = 96 / 25.4;

async function save(app, format) {
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.click(format)]);
  return readFileSync(await download.path());
}

/** An SVG's size, and its labels with their sizes in points as they are shown. */
function measure(svg) {
  const head = String(svg).match(/width="(.*?)" height="(.*?)" viewBox="0 0 (\S+) /);
  const [width, height, layoutWidth] = head.slice(1).map(Number);
  const found = String(svg).matchAll(/<text .*?font-size="(.*?)".*?>(.*?)<\/text>/g);
  const labels = [...found].map(([, size, markup]) => ({
    text: markup.replace(/<.*?>/g, ""),
    points: (0.75 * size * width) / layoutWidth,
  }));
  return { width, height, labels };
}

test("each named size has its measures and its labels' size, in any theme", async ({
  app,
  page,
}) => {
  const files = { light: [], projector: [] };
  for (const theme of Object.keys(files)) {
    await app.load(`#view=survey&theme=${theme}`);
    await app.drawer("details");
    await app.click("Export");
    await page.getByLabel("the Survey view").check();
    for (const [name, width, height, leastPoints, mostPoints] of [
      ["one column", 85 * PIXELS_PER_MILLIMETRE, 85 * PIXELS_PER_MILLIMETRE, 7, 12],
      ["full width", 170 * PIXELS_PER_MILLIMETRE, 105 * PIXELS_PER_MILLIMETRE, 7, 12],
      ["a slide", 1280, 720, 18, 30],
    ]) {
      await page.getByLabel(name).check();
      const svg = String(await save(app, "SVG"));
      const measured = measure(svg);
      expect(measured.width).toBeCloseTo(width, 1);
      expect(measured.height).toBeCloseTo(height, 1);
      expect(measured.labels.length).toBeGreaterThan(5);
      const points = measured.labels.map((label) => label.points);
      expect(Math.min(...points), name).toBeGreaterThanOrEqual(leastPoints);
      expect(Math.max(...points), name).toBeLessThanOrEqual(mostPoints);
      files[theme].push(svg);
    }
    expect(await app.key("theme")).toBe(theme);
  }
  expect(files.projector).toEqual(files.light);
});

test("the preview shows what is saved, and follows the choices", async ({ app, page }) => {
  await app.load("#J=840&view=index");
  await app.click("Export");
  for (const choice of ["the lattice", "the Index view", "a slide"]) {
    await page.getByLabel(choice, { exact: true }).check();
    const png = Array.from(await save(app, "PNG"));
    const { shapes, difference, ink } = await page.evaluate(async (bytes) => {
      const sources = [
        document.querySelector("#export-preview"),
        await createImageBitmap(new Blob([new Uint8Array(bytes)])),
      ];
      const [preview, file] = sources.map((source) => {
        const context = new OffscreenCanvas(24, 24).getContext("2d");
        context.imageSmoothingQuality = "high";
        context.drawImage(source, 0, 0, 24, 24);
        return Array.from(context.getImageData(0, 0, 24, 24).data);
      });
      return {
        shapes: sources.map(({ width, height }) => width / height),
        difference: file.reduce((sum, value, at) => sum + Math.abs(value - preview[at]), 0),
        ink: file.reduce((sum, value) => sum + 255 - value, 0),
      };
    }, png);
    expect(shapes[0], choice).toBeCloseTo(shapes[1], 1);
    expect(difference, choice).toBeLessThan(0.3 * ink);
  }
});

test("labels and answers start from `hide`, and changing them leaves the page alone", async ({
  app,
  page,
}) => {
  const link = "J=840&view=index";
  const underHide = {};
  await app.load();
  for (const hide of ["", "answers", "labels"]) {
    await app.call("open", `${link}&hide=${hide}`);
    underHide[hide] = await app.call("export", "svg", "companion", { width: 500, height: 400 });
  }
  expect(new Set(Object.values(underHide)).size).toBe(3);
  expect(measure(underHide.labels).labels).toEqual([]);

  const dialog = page.locator("#export-dialog");
  await app.call("open", `${link}&hide=answers`);
  await app.click("Export");
  for (const choice of ["the Index view", "my own", "px"])
    await dialog.getByLabel(choice, { exact: true }).check();
  await dialog.getByLabel("Width", { exact: true }).fill("500");
  await dialog.getByLabel("Height", { exact: true }).fill("400");
  expect(String(await save(app, "SVG"))).toBe(underHide.answers);
  await dialog.getByRole("checkbox", { name: "answers" }).check();
  expect(String(await save(app, "SVG"))).toBe(underHide[""]);
  await dialog.getByRole("checkbox", { name: "labels" }).uncheck();
  expect(String(await save(app, "SVG"))).toBe(underHide.labels);
  expect(await app.key("hide")).toBe("answers");
});

test("handles and hints stay out of the menu's figures", async ({ app, page }) => {
  // All marks and words count, but not the places of labels, which keep clear of a hint's place.
  const marks = (svg) => String(svg).replace(/<desc>.*<\/desc>|<text x=\S+ y=\S+/g, "");
  const saved = async (link) => {
    await app.load(link);
    await app.click("Export");
    const menu = marks(await save(app, "SVG"));
    await page.keyboard.press("Escape");
    return { menu, screen: marks(await app.call("export", "svg")) };
  };
  // Each pair differs on screen in an aid alone: the keyboard's cursor, and the held vector's hints.
  for (const links of [
    ["#camera=0,0,8", "#camera=0,0,8&point=2,2"],
    ["#camera=0,0,8&hold=1", "#camera=0,0,8&hold=2"],
  ]) {
    const first = await saved(links[0]);
    const second = await saved(links[1]);
    expect(second.screen, links[1]).not.toBe(first.screen);
    expect(second.menu, links[1]).toBe(first.menu);
  }
});

test("one's own size is taken in either unit, and refused if it is not sensible", async ({
  app,
  page,
}) => {
  await app.load();
  await app.click("Export");
  await page.getByLabel("my own").check();
  const [width, height] = ["Width", "Height"].map((name) => page.getByLabel(name, { exact: true }));
  await width.fill("127");
  await height.fill("50,8");
  expect(measure(await save(app, "SVG"))).toMatchObject({ width: 480, height: 192 });
  await page.getByLabel("px", { exact: true }).check();
  await expect(width).toHaveValue("480");
  expect(measure(await save(app, "SVG"))).toMatchObject({ width: 480, height: 192 });

  const downloads = [];
  page.on("download", (download) => downloads.push(download.suggestedFilename()));
  for (const [text, why] of [
    ["", "must be a number"],
    ["wide", "must be a number"],
    ["-300", "must be from 120 to 4096 px"],
    ["1e9", "must be from 120 to 4096 px"],
  ]) {
    await width.fill(text);
    await expect(page.locator("#export-caption")).toContainText(`The width ${why}`);
    await expect(width).toHaveAttribute("aria-invalid", "true");
    await expect(height).not.toHaveAttribute("aria-invalid");
    await app.click("SVG");
    await expect(page.locator("#export-status")).toContainText(why);
  }
  await save(app, "CSV");
  expect(downloads).toEqual(["hexwell-lattice-J8.csv"]);
});

test("a figure of a given size is the same from any window", async ({ browser, site }) => {
  const links = [
    ...VIEWS.map((view) => [`J=840&view=${view}`, "companion"]),
    ["m=18&n=11&layout=tiles", "companion"],
    ["m=18&n=11&layout=list", "companion"],
    ["view=lattice&companion=shapes&J=840", "companion"],
    ["J=21&layers=packing,cosets", "lattice"],
    ["m=23&n=12&layers=moire&stage=companion", "lattice"],
  ];
  const windows = [{ viewport: { width: 1920, height: 1000 } }, { ...phone, colorScheme: "dark" }];
  const results = [];
  for (const options of windows) {
    const page = await browser.newPage({ ...options, reducedMotion: "reduce" });
    await page.goto(site);
    await page.waitForFunction("window.hexwell");
    const files = [];
    for (const link of links) {
      const exportBoth = async ([hash, pane]) => {
        await hexwell.open(hash);
        const size = { width: 500, height: 380 };
        return [await hexwell.export("svg", pane, size), await hexwell.export("tikz", pane, size)];
      };
      files.push(await page.evaluate(exportBoth, link));
    }
    results.push(files);
    await page.close();
  }
  for (const [at, [link]] of links.entries()) {
    expect(measure(results[0][at][0]), link).toMatchObject({ width: 500, height: 380 });
    expect(results[1][at], link).toEqual(results[0][at]);
  }
});

test("the script API takes every size within its limits, and names what is wrong with another", async ({
  app,
  page,
}) => {
  await app.load();
  for (const [size, why] of [
    [{ width: 0, height: 300 }, "width must be from 120 to 4096"],
    [{ width: 300, height: 1e9 }, "height must be from 120 to 4096"],
    [{ width: Number.NaN, height: 300 }, "width must be from"],
    [{ width: 300, height: Number.POSITIVE_INFINITY }, "height must be from"],
    [{ width: 300 }, "height must be a number"],
    [{ width: "wide", height: 300 }, "width must be a number"],
    [300, "size must be an object"],
  ])
    await expect(app.call("export", "svg", "lattice", size)).rejects.toThrow(why);

  for (const view of VIEWS) {
    await app.call("open", `J=5040&view=${view}`);
    for (const [width, height] of [
      [120, 120],
      [120, 4096],
      [4096, 120],
      [4096, 4096],
    ]) {
      for (const pane of ["lattice", "companion"]) {
        const svg = await app.call("export", "svg", pane, { width, height });
        expect(measure(svg), view).toMatchObject({ width, height });
        expect(svg, view).not.toMatch(/NaN|inf\b/);
      }
    }
  }
  const png = await page.evaluate(async () => {
    const blob = await hexwell.export("png", "lattice", { width: 300n, height: "200" });
    const { width, height } = await createImageBitmap(blob);
    return [width, height];
  });
  expect(png).toEqual([900, 600]);
});

test("pdflatex sets a column's figure at its size, with each label once", async ({ app }, info) => {
  const [pdflatex, pdfinfo, pdftotext] = ["pdflatex", "pdfinfo", "pdftotext"].map((name) =>
    need(name),
  );
  // The lattice's vectors are named over its lines, so their labels have a halo on screen.
  await app.load();
  await app.click("Export");
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath("figure.tex"), await save(app, "TikZ"));
  const run = (program, ...options) =>
    execFileSync(program, options, { cwd: info.outputDir, encoding: "utf8" });
  run(pdflatex, "-halt-on-error", "-interaction=nonstopmode", "figure.tex");
  const points = Number(run(pdfinfo, "figure.pdf").match(/Page size: +(\S+)/)[1]);
  expect((points / 72) * 25.4).toBeCloseTo(85, 1);
  expect(run(pdftotext, "-raw", "figure.pdf", "-").match(/1 ?\+ ?3/g)).toHaveLength(1);
});

test("where Firefox resists fingerprinting, a PNG is refused and SVG is suggested", async ({
  site,
}) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: need("firefox-esr", "firefox"),
    extraPrefsFirefox: { "privacy.resistFingerprinting": true },
  });
  try {
    const page = await browser.newPage();
    await page.goto(site);
    await page.waitForFunction("window.hexwell");
    const outcome = (format) =>
      page.evaluate(`hexwell.export("${format}").then(String, (error) => error.message)`);
    expect(await outcome("png")).toMatch(/fingerprinting.*SVG/);
    expect(await outcome("svg")).toMatch(/^<svg/);
  } finally {
    await browser.close();
  }
});
