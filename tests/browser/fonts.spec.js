import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { create } from "fontkit";
import { fromPackage, faces as recipes } from "../../scripts/lib/fonts.js";
import { dist } from "../../scripts/lib/serve.js";
import { expect, test } from "./support/fixtures.js";

const faces = ['400 20px "Hexwell Text"', '600 20px "Hexwell Text"', '400 20px "Hexwell Math"'];
const italic = 'italic 400 20px "Hexwell Math"';
const symbols = "ΓΛΩαβγδθτφωπσ⟨⟩√≈≠≤≥−×·÷±∞°⁰¹²³⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉‹›←→↑↓✓…’“”–‖é½\u00a0\u2009\u202f";

/** Those of the characters that Chromium takes from a system font, when asked for this face. */
async function fallbacks(page, face, characters) {
  await page.evaluate(
    async ([font, characters]) => {
      const probes = characters.map((textContent) => {
        const probe = Object.assign(document.createElement("pre"), { textContent });
        probe.style.font = font;
        return probe;
      });
      for (const old of document.querySelectorAll("body > pre")) old.remove();
      document.body.append(...probes);
      document.body.getBoundingClientRect();
      await document.fonts.ready;
    },
    [face, characters],
  );
  const client = await page.context().newCDPSession(page);
  const { root } = await client.send("DOM.getDocument");
  await client.send("CSS.enable");
  const query = { nodeId: root.nodeId, selector: "body > pre" };
  const { nodeIds } = await client.send("DOM.querySelectorAll", query);
  const used = await Promise.all(
    nodeIds.map((nodeId) => client.send("CSS.getPlatformFontsForNode", { nodeId })),
  );
  return characters.filter((_, at) => !used[at].fonts[0]?.isCustomFont);
}

for (const file of ["index.html", "hexwell.html"]) {
  test.describe(file, () => {
    test.beforeEach(({ app }) => {
      if (file === "hexwell.html") app.site = pathToFileURL(join(dist, file)).href;
    });

    test("every face has every character that the page shows", async ({ app, page }) => {
      await page.addInitScript(() => {
        const { fillText } = CanvasRenderingContext2D.prototype;
        window.painted = "";
        window.paintedInItalics = "";
        CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
          window.painted += text;
          if (this.font.startsWith("italic")) window.paintedInItalics += text;
          fillText.call(this, text, ...place);
        };
      });
      await app.load();
      const views = await page
        .locator("[id^=tab-]")
        .evaluateAll((tabs) => tabs.map((tab) => tab.id.slice("tab-".length)));
      expect(views).toContain("survey");
      let shown = symbols;
      let variables = "";
      for (const view of views) {
        for (const index of ["2", "1925", "10^18"]) {
          await app.call("open", `J=${index}&view=${view}`);
          await app.frame();
          shown += await page.evaluate(() => document.body.textContent + window.painted);
          variables += (await page.locator("var").allTextContents()).join("");
          variables += await page.evaluate(() => window.paintedInItalics);
        }
      }
      const characters = [...new Set(shown)].filter((character) => /\P{C}/u.test(character));
      // The Cyrillic letter shows that a fallback would be noticed.
      for (const face of faces)
        expect(await fallbacks(page, face, [...characters, "Ж"]), face).toEqual(["Ж"]);
      expect(variables).toContain("θ");
      expect(await fallbacks(page, italic, [...new Set(variables), "Ж"])).toEqual(["Ж"]);
    });

    test("the fonts are there at the start, with tabular digits", async ({ app, page }) => {
      await app.load();
      const states = await page.evaluate(() => [...document.fonts].map((face) => face.status));
      expect(new Set(states)).toEqual(new Set(["loaded"]));
      for (const face of faces) {
        const widths = await page.evaluate((font) => {
          const context = Object.assign(new OffscreenCanvas(1, 1).getContext("2d"), { font });
          const pairs = Array.from({ length: 100 }, (_, pair) => String(pair).padStart(2, "0"));
          return pairs.map((pair) => context.measureText(pair).width);
        }, face);
        expect(Math.max(...widths) - Math.min(...widths), face).toBeLessThan(0.1);
      }
    });
  });
}

test("the licences travel with the fonts, and no subset bears a reserved name", () => {
  for (const file of ["font-licences.txt", "hexwell.html"]) {
    const text = readFileSync(join(dist, file), "utf8");
    for (const words of ["Adobe", "The STIX Fonts Project Authors", "PERMISSION & CONDITIONS"])
      expect(text.includes(words), `${words} in ${file}`).toBe(true);
  }
  const names = readdirSync(dist)
    .filter((name) => name.endsWith(".woff2"))
    .map((name) => create(readFileSync(join(dist, name))))
    .flatMap((font) => [font.familyName, font.fullName, font.postscriptName]);
  expect(names).toContain("Hexwell Text Semibold");
  expect(names.join()).not.toContain("Source");
});

test("the widths by which labels are laid out are those of the fonts", () => {
  const tables = {
    TEXT: { first: " ", family: "Hexwell Text", weight: 400, style: "normal" },
    SEMIBOLD: { first: " ", family: "Hexwell Text", weight: 600, style: "normal" },
    UPRIGHT: { first: " ", family: "Hexwell Math", weight: 400, style: "normal" },
    ITALIC: { first: " ", family: "Hexwell Math", weight: 400, style: "italic" },
    GREEK: { first: "α", family: "Hexwell Math", weight: 400, style: "italic" },
  };
  const source = readFileSync("src/drawing/typeface.rs", "utf8");
  const found = [...source.matchAll(/const (\w+): \[u8; \d+\] = \[(.*?)\];/gs)];
  expect(found.map(([, name]) => name)).toEqual(Object.keys(tables));

  const wrong = [];
  for (const [, name, numbers] of found) {
    const { first, family, weight, style } = tables[name];
    const { sources } = recipes.find(
      (face) => face.family === family && face.weight === weight && face.style === style,
    );
    const fonts = sources.map((path) => create(fromPackage(path)));
    for (const [at, written] of numbers.match(/\d+/g).entries()) {
      const code = first.codePointAt(0) + at;
      const font = fonts.find((font) => font.hasGlyphForCodePoint(code));
      const width = (100 * font.glyphForCodePoint(code).advanceWidth) / font.unitsPerEm;
      if (Math.abs(width - Number(written)) > 0.5)
        wrong.push(`${name} has ${written} for "${String.fromCodePoint(code)}", not ${width}`);
    }
  }
  expect(wrong).toEqual([]);
});

test("the page runs though its fonts cannot be fetched", async ({ page, site }) => {
  await page.route("**/*.woff2", (route) => route.abort());
  await page.goto(`${site}#m=4&n=3&J=45`);
  await expect(page.locator("#J")).toHaveValue("45");
  await expect(page.locator("#failure")).toBeHidden();
});
