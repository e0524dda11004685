// Finishes Trunk's output: minifies it, and writes the whole page as dist/hexwell.html.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync, transformSync } from "esbuild";
import { dist } from "./serve.js";

/** @param {string} ending */
function only(ending) {
  const [name, ...others] = readdirSync(dist).filter((file) => file.endsWith(ending));
  if (!name || others.length > 0) throw new Error(`dist/ must hold exactly one ${ending} file`);
  return name;
}

/**
 * Like `replace`, but it fails if Trunk's output no longer has the expected form.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {(match: string, inner: string) => string} replacer
 */
function rewrite(text, pattern, replacer) {
  if (text.search(pattern) < 0) throw new Error(`Trunk's output has no ${pattern}`);
  return text.replace(pattern, replacer);
}

/**
 * @param {string} code
 * @param {"js" | "css"} loader
 */
const minify = (code, loader) => transformSync(code, { loader, minify: true }).code.trim();

/**
 * Gives the wasm's imports and exports short names, there and in its loader. Their hashes do not
 * compress, and come to a fortieth of the download.
 * @param {string} wasmPath
 * @param {string} code
 */
function shortenNames(wasmPath, code) {
  const features = ["bulk-memory", "nontrapping-float-to-int", "simd"].map(
    (name) => `--enable-${name}`,
  );
  const options = [
    ...features,
    "--minify-imports-and-exports-and-modules",
    wasmPath,
    "-o",
    wasmPath,
  ];
  /** @type {{imports: [string, string, string][], exports: [string, string][]}} */
  const { imports, exports } = JSON.parse(execFileSync("wasm-opt", options, { encoding: "utf8" }));
  const [imported, exported] = [
    new Map(imports.map(([, long, short]) => [long, short])),
    new Map(exports),
  ];
  code = rewrite(code, /(\w+)(?=: function)/g, (name) => imported.get(name) ?? name);
  code = rewrite(code, /\bwasm\.(\w+)/g, (whole, name) =>
    exported.has(name) ? `wasm.${exported.get(name)}` : whole,
  );
  return rewrite(code, /"[^"]*_bg\.js"(?=:)/, () => "a");
}

const [glue, wasm] = [only(".js"), only(".wasm")];
const glueCode = shortenNames(join(dist, wasm), readFileSync(join(dist, glue), "utf8"));
writeFileSync(join(dist, glue), minify(glueCode, "js"));
let page = readFileSync(join(dist, "index.html"), "utf8");
page = rewrite(
  page,
  /<style[^>]*>(.*?)<\/style>/gs,
  (_, css) => `<style>${minify(css, "css")}</style>`,
);
page = rewrite(
  page,
  /<script>(.*?)<\/script>/gs,
  (_, js) => `<script>${minify(js, "js")}</script>`,
);
page = page.replace(/<!--.*?-->/gs, "").replace(/\n\s+/g, "\n");

// From file:// neither a module nor wasm can be fetched, so both go inline. The timer ends the
// task in which the page was parsed.
const loader = `
  import init from "./${glue}";
  await new Promise((done) => setTimeout(done));
  const packed = atob("${gzipSync(readFileSync(join(dist, wasm)), { level: 9 }).toString("base64")}");
  const bytes = new Uint8Array(packed.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = packed.charCodeAt(at);
  const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"));
  await init({ module_or_path: await new Response(stream).arrayBuffer() });`;
const bundle = buildSync({
  stdin: { contents: loader, resolveDir: dist },
  bundle: true,
  format: "esm",
  minify: true,
  write: false,
}).outputFiles[0]?.text;
let single = rewrite(page, /<link rel="(?:module)?preload"[^>]*>/g, () => "");
single = rewrite(
  single,
  /<script type="module".*?<\/script>/s,
  () => `<script type="module">${bundle}</script>`,
);
writeFileSync(join(dist, "hexwell.html"), single);

// Plain `trunk serve` makes no single file, so the offer of it is hidden until here.
writeFileSync(
  join(dist, "index.html"),
  rewrite(page, /id="offline" hidden(="")?/, () => 'id="offline"'),
);
