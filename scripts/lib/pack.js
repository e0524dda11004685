// Makes the site from index.html and wasm-bindgen's output. Usage: pack.js BINDGEN_FOLDER DIST
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { load } from "cheerio";
import { build } from "esbuild";
import { encode } from "../../www/base85.js";
import { assetName, removeOldAssets } from "./assets.js";
import { fontFaceRule, fontLicences, fontSubsets } from "./fonts.js";
import { codeLicences } from "./licences.js";

/** The oldest browsers that Hexwell supports. CSS is prefixed, and syntax lowered, for them. */
const browsers = ["chrome111", "edge111", "firefox121", "safari16.4", "ios16.4"];

/** What the header and the progress bar need. A hosted page waits for these stylesheets alone. */
const STYLES_WHILE_LOADING = /\/(themes|base|header|layout|loading)\.css/;

const [bound = "", dist = ""] = process.argv.slice(2);
const wasm = readFileSync(join(bound, "hexwell_bg.wasm"));
const fonts = await fontSubsets();
const licences = codeLicences();

/**
 * @param {string} contents
 * @param {"css" | "js"} loader
 * @param {"iife" | "esm"} [format]
 */
async function bundle(contents, loader, format) {
  const { outputFiles } = await build({
    stdin: { contents, loader, resolveDir: "." },
    format,
    target: browsers,
    external: ["*.woff2"],
    bundle: true,
    minify: true,
    charset: "utf8",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** index.html without its lines for Trunk, and the paths that those lines name. */
function readPage() {
  const $ = load(readFileSync("index.html", "utf8"));
  /** @param {string} selector @param {string} attribute */
  const take = (selector, attribute) =>
    [...$(selector).remove()].map((element) => JSON.stringify(`./${$(element).attr(attribute)}`));
  const styles = take("link[data-trunk][rel=css]", "href");
  const scripts = take("script[data-trunk]", "src");
  $("link[data-trunk][rel=rust]").remove();
  const unknown = $.html($("[data-trunk]"));
  if (unknown) throw new Error(`scripts/lib/pack.js does not know ${unknown}`);

  /** @param {string} tag @param {Record<string, string>} attributes @param {string} [text] */
  const add = (tag, attributes, text = "") =>
    $(`<${tag}>`).attr(attributes).text(text).appendTo("head");
  return { $, styles, scripts, add };
}

/** @param {string[]} paths */
const imports = (paths) => paths.map((path) => `@import ${path};`).join("\n");

/**
 * @param {string[]} paths
 * @param {(font: import("./fonts.js").Subset) => string} fontUrl
 */
function stylesheet(paths, fontUrl) {
  const faces = fonts.map((font) => fontFaceRule(font, fontUrl(font)));
  return bundle([imports(paths), ...faces].join("\n"), "css");
}

/** @param {string[]} paths */
const earlyScript = (paths) =>
  bundle(paths.map((path) => `import ${path};`).join(""), "js", "iife");

const bindingsPath = JSON.stringify(resolve(bound, "hexwell.js"));

/** @param {Parameters<typeof import("../../www/load.js").startFromHost>[0]} files */
function hostedLoader(files) {
  const code = `
    import { startFromHost } from "./www/load.js";
    startFromHost(${JSON.stringify(files)});`;
  return bundle(code, "js", "esm");
}

function inlineLoader() {
  const gzipped = gzipSync(wasm, { level: 9 });
  const code = `
    import init from ${bindingsPath};
    import { startFromText } from "./www/load.js";
    startFromText(init, "${encode(gzipped)}", ${gzipped.length});`;
  return bundle(code, "js", "esm");
}

/** @type {Map<string, string | Buffer>} */
const files = new Map();

/**
 * Adds a file to the site, and gives its name.
 * @type {typeof assetName}
 */
function asset(stem, extension, content) {
  const name = assetName(stem, extension, content);
  files.set(name, content);
  return name;
}

/** It has no inline script or style, so that a strict Content Security Policy lets it run. */
async function hostedPage() {
  const { $, styles, scripts, add } = readPage();
  /** @param {import("./fonts.js").Subset} font */
  const fontUrl = (font) => asset("font", "woff2", Buffer.from(font.woff2, "base64"));
  const bindings = await bundle(`export { default } from ${bindingsPath};`, "js", "esm");
  const late = {
    wasm: asset("hexwell", "wasm", wasm),
    wasmSize: wasm.length,
    bindings: `./${asset("hexwell", "js", bindings)}`,
    stylesheet: asset("hexwell", "css", await stylesheet(styles, fontUrl)),
  };
  const earlyStyles = await bundle(
    imports(styles.filter((path) => STYLES_WHILE_LOADING.test(path))),
    "css",
  );
  add("script", { src: asset("start", "js", await earlyScript(scripts)) });
  add("link", { rel: "stylesheet", href: asset("start", "css", earlyStyles) });
  add("script", { type: "module", src: asset("load", "js", await hostedLoader(late)) });
  add("link", { rel: "preload", as: "fetch", crossorigin: "", href: late.wasm });
  add("link", { rel: "modulepreload", href: late.bindings });
  add("link", { rel: "preload", as: "style", href: late.stylesheet });
  for (const href of new Set(fonts.map(fontUrl)))
    add("link", { rel: "preload", as: "font", crossorigin: "", href });
  // Only this page has the single file beside it to offer.
  $("#offline").removeAttr("hidden");
  return $.html();
}

async function singleFile() {
  const { $, styles, scripts, add } = readPage();
  add("script", {}, await earlyScript(scripts));
  add("style", {}, await stylesheet(styles, (font) => `data:font/woff2;base64,${font.woff2}`));
  add("script", { type: "module" }, await inlineLoader());
  add("script", { type: "text/plain", id: "licences" }, licences);
  add("script", { type: "text/plain", id: "font-licences" }, fontLicences());
  return $.html();
}

files.set("index.html", await hostedPage());
files.set("hexwell.html", await singleFile());
files.set("licences.txt", licences);
files.set("font-licences.txt", fontLicences());

mkdirSync(dist, { recursive: true });
removeOldAssets(dist);
for (const [name, content] of files) writeFileSync(join(dist, name), content);
