import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, need, test } from "./support/fixtures.js";

const figures = [
  ["m=3&n=2&layers=packing,voronoi,cosets,interference&pin=4,1,1,4&hold=1", "lattice"],
  ["J=10^18", "lattice"],
  ["m=1000000000&n=999999997", "companion"],
  ["J=840&view=index", "companion"],
  ["J=840&view=shapes&shade=1", "companion"],
  ["m=5&n=3&view=conic", "companion"],
  ["m=4&n=3&view=conic&conic=1,0,3,1", "companion"],
  ["view=conic&conic=1,0,-1,6", "companion"],
  ["view=survey&range=1,1e6", "companion"],
];

function compile(pdflatex, info, source) {
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath("figure.tex"), source);
  const options = { cwd: info.outputDir, encoding: "utf8" };
  return execFileSync(
    pdflatex,
    ["-halt-on-error", "-interaction=nonstopmode", "figure.tex"],
    options,
  );
}

test("each figure's SVG and PNG look like its canvas", async ({ app, page }) => {
  await app.load();
  for (const [link, pane] of figures) {
    await app.call("open", link);
    const result = await page.evaluate(async (pane) => {
      const canvas = document.querySelector(`#${pane} canvas`);
      const image = async (blob) => {
        const element = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
        await element.decode();
        return element;
      };
      // Coarse cells forgive anti-aliasing, and still notice a missing or misplaced mark.
      const cells = (source) => {
        const [width, height] = [canvas.width, canvas.height];
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.imageSmoothingQuality = "high";
        context.drawImage(source, 0, 0, width, height);
        const { data } = context.getImageData(0, 0, width, height);
        const sums = new Float64Array(10_000);
        for (let at = 0; at < width * height; at++) {
          sums[Math.floor(at / width / 24) * 100 + Math.floor((at % width) / 24)] +=
            (255 - data[4 * at + 1]) / 576;
        }
        return sums;
      };
      const screen = cells(canvas);
      const distance = (other) =>
        Math.max(...cells(other).map((value, at) => Math.abs(value - screen[at])));
      const png = await image(await hexwell.export("png", pane));
      const svg = await image(
        new Blob([await hexwell.export("svg", pane)], { type: "image/svg+xml" }),
      );
      return {
        ink: Math.max(...screen),
        png: distance(png),
        svg: distance(svg),
        ratio: png.width / canvas.width,
      };
    }, pane);
    expect(result.ratio).toBeCloseTo(3, 1);
    expect(Math.max(result.png, result.svg), link).toBeLessThan(result.ink * 0.3);
  }
});

test("each figure's TikZ compiles with pdflatex to one page", async ({ app }, info) => {
  const pdflatex = need("pdflatex");
  await app.load();
  // The last has nearly as many marks as the format allows.
  for (const [link, pane] of [...figures, ["J=1&camera=0,0,33", "lattice"]]) {
    await app.call("open", link);
    const log = compile(pdflatex, info, await app.call("export", "tikz", pane));
    expect(log, link).toContain("(1 page");
    expect(readFileSync(info.outputPath("figure.log"), "utf8"), link).not.toContain(
      "Missing character",
    );
  }
});

test("the copied formulas compile, and the citation is BibTeX", async ({
  app,
  page,
  context,
}, info) => {
  const pdflatex = need("pdflatex");
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.load("#m=4&n=3");
  await app.click("Export");
  const copied = [];
  for (const name of ["Lattice", "Angle", "Triple", "Gram matrix", "Citation (BibTeX)"]) {
    await app.click(name);
    const shown = await page.locator("#export-text").inputValue();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(shown);
    copied.push(shown);
  }
  expect(copied.pop()).toMatch(/^@misc\{.*Zeldow.*1007\.2667.*\}$/s);
  expect(copied[1]).toBe("\\cos\\theta = \\frac{1}{26}");
  const body = copied.map((formula) => `\\[${formula}\\]`).join("");
  const source = `\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}${body}\\end{document}`;
  expect(compile(pdflatex, info, source)).toContain("(1 page");
});

test("gp rebuilds the lattice and agrees with the page", async ({ app, page }) => {
  const gp = need("gp");
  await app.load();
  const links = [
    "J=1925&view=index",
    "J=2",
    "basis=1,0,0,10^18&view=conic",
    "basis=-582,141,-992,-431&view=shapes",
  ];
  for (const link of [...links, "J=999999866000004473&view=survey"]) {
    await app.call("open", link);
    const [index, minimum] = await page.locator("#fact-index, #fact-minimum").allTextContents();
    const rounded = (await page.locator("#m").inputValue()) ? "yes" : "no";
    for (const pane of ["lattice", "companion"]) {
      const { rows } = JSON.parse(await app.call("export", "json", pane));
      const input = `${await app.call("export", "gp", pane)}print(#rows)\n`;
      expect(execFileSync(gp, ["-q", "-f"], { input, encoding: "utf8" })).toBe(
        `index = ${index}\nminimum = ${minimum}\nwell-rounded = ${rounded}\n${rows.length}\n`,
      );
    }
  }
});

test("CSV and JSON hold exact integers, and the JSON's link opens again", async ({ app }) => {
  await app.load("#J=897612484786617600&view=index");
  const csv = (await app.call("export", "csv", "companion")).trimEnd().split("\r\n");
  const json = JSON.parse(await app.call("export", "json", "companion"));
  expect([csv.length, json.rows.length]).toEqual([30_211, 30_210]);
  expect(json.rows[0]).toMatchObject({ m: "14399537", minimum: "897603716374647204" });
  expect(csv.slice(0, 2)).toEqual([
    Object.keys(json.rows[0]).join(),
    Object.values(json.rows[0]).join(),
  ]);
  await app.load(json.link);
  await app.expectSelection("14399537 7199874 897612484786617600");
});

test("exports of format version 1 open whole, and give the same data again", async ({ app }) => {
  const stored = JSON.parse(
    readFileSync(new URL("../data/exports-v1.json", import.meta.url), "utf8"),
  );
  for (const old of stored) {
    await app.load(old.link);
    const pane = old.table === "selection" ? "lattice" : "companion";
    const fresh = JSON.parse(await app.call("export", "json", pane));
    expect({ ...fresh, rows: fresh.rows.slice(0, 2) }).toMatchObject(old);
  }
  expect(new Set(stored.map(({ table }) => table)).size).toBe(6);
});

test("the menu saves files, warns of rounding, and refuses too many marks", async ({
  app,
  page,
}) => {
  const save = async (format) => {
    const [download] = await Promise.all([page.waitForEvent("download"), app.click(format)]);
    return [download.suggestedFilename(), readFileSync(await download.path(), "latin1")];
  };
  const status = page.locator("#export-status");
  await app.load();
  await app.click("Export");
  expect(await save("CSV")).toEqual([
    "hexwell-lattice-J8.csv",
    expect.stringContaining("\r\n8,7,true,3,2,3,1,1,3,7,2,7,"),
  ]);
  await expect(status).not.toContainText("spreadsheet");
  await page.getByLabel("the Tree view").check();
  expect(await save("PNG")).toEqual(["hexwell-tree-J8.png", expect.stringMatching(/^.PNG/s)]);

  await app.call("open", "J=10^18&view=index");
  await save("CSV");
  await expect(status).toContainText("spreadsheet will round");
  await app.call("open", "J=720720&view=shapes");
  await app.click("SVG");
  await expect(status).toContainText(/too many marks for SVG.*PNG/);
  await app.call("open", "view=lattice&companion=survey&range=1,1e6");
  await expect(app.call("export", "csv", "companion")).rejects.toThrow("too many rows");
});
