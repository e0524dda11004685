// Cuts the page's four faces out of their npm packages, down to the characters that it may print.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const sans = (/** @type {string} */ weight) => `source-sans/TTF/SourceSans3-${weight}.ttf`;
const italic = (/** @type {string} */ script) =>
  `@fontsource/stix-two-text/files/stix-two-text-${script}-400-italic.woff`;
const math = "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff";

/**
 * A face takes each character from the first of its sources that has it. Only variables are set in
 * italics, so that face has just their letters.
 */
export const faces = [
  { family: "Hexwell Text", weight: 400, style: "normal", sources: [sans("Regular"), math] },
  { family: "Hexwell Text", weight: 600, style: "normal", sources: [sans("Semibold"), math] },
  { family: "Hexwell Math", weight: 400, style: "normal", sources: [math, sans("Regular")] },
  {
    family: "Hexwell Math",
    weight: 400,
    style: "italic",
    sources: [italic("latin"), italic("greek")],
    only: /[A-Za-zα-ω]/,
  },
];

const licences = {
  "Source Sans 3": "source-sans/LICENSE.md",
  "STIX Two Text and STIX Two Math": "@fontsource/stix-two-text/LICENSE",
};

/** What a reader may type, or the program may compute, though no source file spells it out. */
const alwaysKept =
  String.fromCharCode(...Array.from({ length: 95 }, (_, at) => 32 + at)) +
  "ΓΛΩαβγδθτφωπσ⟨⟩√≈≠≤≥−×·÷±∞°⁰¹²³⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉‹›←→↑↓✓…’“”–‖é½\u00a0\u2009\u202f";

/** Tests, and tables of the characters that are read, measured or turned into TeX. */
const neverShown = /\b(tests|scan|spelling|vocabulary|typeface|tex)\b/;

/** @param {string} source */
const withoutCommentLines = (source) => source.replace(/^\s*\/\/.*$/gm, "");

/** @param {string} path */
export const fromPackage = (path) => readFileSync(join("node_modules", path));

/** The code points in the page's sources, Rust's `\u{…}` included, in order. */
function codePointsInUse() {
  const texts = ["src", "www"]
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
    )
    .filter((path) => /\.(rs|html|css|js|json)$/.test(path) && !neverShown.test(path))
    .concat("index.html")
    .map((path) => withoutCommentLines(readFileSync(path, "utf8")));
  const text = texts
    .join(alwaysKept)
    .replace(/\\u\{([\da-f]+)\}/gi, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)));
  return [...new Set(text)]
    .map((character) => character.codePointAt(0) ?? 0)
    .filter((code) => code >= 32)
    .sort((a, b) => a - b);
}

/**
 * @typedef {object} Subset One `@font-face`.
 * @property {string} family
 * @property {number} weight
 * @property {string} style
 * @property {number[]} codePoints
 * @property {string} woff2 In base 64.
 */

/** @param {number[]} wanted */
async function cutFaces(wanted) {
  // Loading the font libraries takes longer than all the rest of a cached build.
  const { subset } = await import("./subset.js");
  /** @type {Subset[]} */
  const subsets = [];
  for (const { sources, only, ...face } of faces) {
    let missing = wanted.filter((code) => only?.test(String.fromCodePoint(code)) ?? true);
    for (const source of sources) {
      const { codePoints, woff2 } = await subset(fromPackage(source), missing);
      if (codePoints.length > 0)
        subsets.push({ ...face, codePoints, woff2: woff2.toString("base64") });
      missing = missing.filter((code) => !codePoints.includes(code));
    }
  }
  return subsets;
}

/**
 * The subsets, from a cache that lasts until the characters or the recipe change.
 * @returns {Promise<Subset[]>}
 */
export async function fontSubsets() {
  const wanted = codePointsInUse();
  const hash = createHash("sha256").update(String(wanted));
  for (const path of ["scripts/lib/fonts.js", "scripts/lib/subset.js", "package-lock.json"])
    hash.update(readFileSync(path));
  const cache = `target/fonts/${hash.digest("hex")}.json`;
  if (!existsSync(cache)) {
    mkdirSync("target/fonts", { recursive: true });
    writeFileSync(cache, JSON.stringify(await cutFaces(wanted)));
  }
  return JSON.parse(readFileSync(cache, "utf8"));
}

/**
 * Until the font has arrived, the words of the loading page are shown in the system's.
 * @param {Subset} subset
 * @param {string} url
 */
export const fontFaceRule = ({ family, weight, style, codePoints }, url) => `@font-face {
  font-family: "${family}";
  font-weight: ${weight};
  font-style: ${style};
  font-display: swap;
  src: url("${url}") format("woff2");
  unicode-range: ${codePoints.map((code) => `U+${code.toString(16)}`)};
}`;

/** The notice that the Open Font License asks to travel with every copy. */
export const fontLicences = () =>
  [
    "The fonts Hexwell Text and Hexwell Math are subsets of the fonts below, under their licences.",
    ...Object.entries(licences).map(([name, path]) => `# ${name}\n\n${fromPackage(path)}`),
  ].join("\n\n");
