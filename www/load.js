// Starts the program in the pages that scripts/build writes. Plain Trunk has a loader of its own.
import { decode } from "./base85.js";

/**
 * @param {(options: {module_or_path: unknown}) => Promise<unknown>} init From wasm-bindgen.
 * @param {Response} wasm
 */
async function start(init, wasm) {
  // A canvas is not drawn again when a font arrives. One that fails leaves the system's in its place.
  await Promise.allSettled([...document.fonts].map((face) => face.load()));
  await init({ module_or_path: wasm });
}

/**
 * Fills the progress bar as a download arrives.
 * @param {Response} response
 * @param {number} size In bytes, as they are read. Content-Length counts them as the host sends
 *   them, which may be compressed.
 */
async function showProgress(response, size) {
  const bar = document.querySelector("#loading progress");
  if (!(bar instanceof HTMLProgressElement) || !response.ok || !response.body) return;
  const reader = response.body.getReader();
  let arrived = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    arrived += part.value.length;
    bar.value = arrived / size;
  }
}

/** @param {string} href */
function addStylesheet(href) {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  document.head.append(link);
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = reject;
  });
}

/**
 * The bar must appear long before the rest has arrived, so the page waits for none of these files.
 * @param {{wasm: string, wasmSize: number, bindings: string, stylesheet: string}} files
 */
export async function startFromHost({ wasm, wasmSize, bindings, stylesheet }) {
  const download = fetch(wasm);
  // The bar reads a copy, so that the browser still compiles the original while it arrives. If the
  // download fails, it is the original that says so.
  download.then((response) => showProgress(response.clone(), wasmSize)).catch(() => {});
  const [response, { default: init }] = await Promise.all([
    download,
    import(bindings),
    addStylesheet(stylesheet),
  ]);
  await start(init, response);
}

/**
 * Keeps the single file's own text, from which the program makes a copy with a lesson inside. A
 * page cannot read itself from a disk, and the program is about to change the document.
 */
function keepPristinePage() {
  const page = /** @type {Element} */ (document.documentElement.cloneNode(true));
  page.querySelector("#own-lesson")?.remove();
  page.removeAttribute("data-theme");
  const holder = document.createElement("template");
  holder.id = "pristine-page";
  holder.textContent = `<!DOCTYPE html>${page.outerHTML}`;
  document.head.append(holder);
}

/**
 * From file:// nothing can be fetched, so the single file holds its wasm as text.
 * @param {Parameters<typeof start>[0]} init
 * @param {string} packed Gzipped, in base 85.
 * @param {number} length In bytes, while it is gzipped.
 */
export async function startFromText(init, packed, length) {
  keepPristinePage();
  const bytes = decode(packed, length);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  await start(init, new Response(stream, { headers: { "content-type": "application/wasm" } }));
}
