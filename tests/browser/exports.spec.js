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

function compile(engine, info, source) {
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath("figure.tex"), source);
  const options = { cwd: info.outputDir, encoding: "utf8" };
  return execFileSync(
    engine,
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

test("a figure that nobody has zoomed exports in a small file", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1000 });
  await app.load();
  for (const [link, pane, bytes] of [
    ["J=273", "lattice", 50_000],
    ["J=1925", "lattice", 50_000],
    ["J=1925&layers=packing,voronoi,cosets,interference&pin=1,0,0,1", "lattice", 500_000],
    ["J=720720&view=shapes", "companion", 500_000],
  ]) {
    await app.call("open", link);
    for (const format of ["svg", "tikz"])
      expect((await app.call("export", format, pane)).length, link).toBeLessThan(bytes);
  }
});

test("librsvg draws a lattice's dots and labels as the canvas does", async ({ app, page }) => {
  const rsvg = need("rsvg-convert");
  await app.load("#J=273");
  const png = execFileSync(rsvg, { input: await app.call("export", "svg", "lattice") });
  const [screen, file] = await page.evaluate(async (bytes) => {
    const canvas = document.querySelector("#lattice canvas");
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    return [canvas, image].map((source) => {
      const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      context.drawImage(source, 0, 0);
      const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
      const reds = data.filter((_, at) => at % 4 === 0);
      const paper = reds.reduce((most, red) => Math.max(most, red));
      return reds.reduce((ink, red) => ink + paper - red, 0);
    });
  }, Array.from(png));
  expect(file / screen).toBeGreaterThan(0.85);
  expect(file / screen).toBeLessThan(1.15);
});

/** The lines that the manual says to copy. */
const picture = (source) =>
  source.match(/^.*\\begin\{tikzpicture\}[\s\S]*\\end\{tikzpicture\}.*$/m)[0];

const hosts = {
  article: (lines) => `\\begin{center}\n${lines}\n\\end{center}\\newpage\n`,
  beamer: (lines) => `\\begin{frame}{A title}\n${lines}\n\\end{frame}\n`,
};

/** Compiles a document with one picture on each page, and checks that each is whole. */
function expectWhole(engine, info, host, pictures) {
  const pages = pictures.map(hosts[host]).join("");
  const head = `\\documentclass{${host}}\\usepackage{tikz}\\begin{document}\n`;
  const output = compile(engine, info, `${head}${pages}\\end{document}`);
  expect(output.replaceAll("\n", "")).toContain(`(${pictures.length} page`);
  const log = readFileSync(info.outputPath("figure.log"), "utf8");
  expect(log).not.toMatch(/Missing character|Overfull/);
}

test("the TikZ lines of each figure compile in an article", async ({ app }, info) => {
  const pdflatex = need("pdflatex");
  await app.load();
  const pictures = [];
  for (const [link, pane] of [...figures, ["J=720720&view=shapes", "companion"]]) {
    await app.call("open", link);
    pictures.push(picture(await app.call("export", "tikz", pane)));
  }
  expect(pictures.join()).not.toContain("[U+");
  expectWhole(pdflatex, info, "article", pictures);
});

for (const name of ["pdflatex", "lualatex"]) {
  test(`${name} sets a wide figure whole: alone, in an article and on a slide`, async ({
    app,
    page,
  }, info) => {
    const [engine, pdfinfo] = [need(name), need("pdfinfo")];
    await page.setViewportSize({ width: 2400, height: 900 });
    await app.load("#J=1925");
    const source = await app.call("export", "tikz", "lattice");
    compile(engine, info, source);
    const facts = execFileSync(pdfinfo, [info.outputPath("figure.pdf")], { encoding: "utf8" });
    const [, width, height] = facts.match(/Page size: +(\S+) x (\S+)/).map(Number);
    const canvas = await page.locator("#lattice canvas").boundingBox();
    expect(Math.hypot(width / 0.75 - canvas.width, height / 0.75 - canvas.height)).toBeLessThan(2);
    for (const host of Object.keys(hosts)) expectWhole(engine, info, host, [picture(source)]);
  });
}

test("the copied formulas compile, and the citation says where the paper is", async ({
  app,
  page,
  context,
}, info) => {
  const [pdflatex, bibtex] = [need("pdflatex"), need("bibtex")];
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
  const citation = copied.pop();
  expect(copied[1]).toBe("\\cos\\theta = \\frac{1}{26}");
  const references = "\\nocite{*}\\bibliographystyle{plain}\\bibliography{paper}";
  const body = copied.map((formula) => `\\[${formula}\\]`).join("");
  const source = `\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}${body}${references}\\end{document}`;
  expect(compile(pdflatex, info, source)).toContain("(1 page");

  writeFileSync(info.outputPath("paper.bib"), citation);
  execFileSync(bibtex, ["figure"], { cwd: info.outputDir });
  expect(readFileSync(info.outputPath("figure.bbl"), "utf8")).toMatch(/Zeldow.*arXiv:1007\.2667/s);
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

test("the menu saves files, warns of rounding, and refuses too many rows", async ({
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
  await app.call("open", "view=lattice&companion=survey&range=1,1e6");
  await expect(app.call("export", "csv", "companion")).rejects.toThrow("too many rows");
});
