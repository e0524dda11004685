// Starts the program in the pages that scripts/build writes. Plain Trunk has a loader of its own.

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
 * @param {Parameters<typeof start>[0]} init
 * @param {string} url
 */
export async function startFromHost(init, url) {
  await start(init, await fetch(url));
}

/**
 * From file:// nothing can be fetched, so the single file holds its wasm as text.
 * @param {Parameters<typeof start>[0]} init
 * @param {string} packed Gzipped, in base 64.
 */
export async function startFromText(init, packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  await start(init, new Response(stream, { headers: { "content-type": "application/wasm" } }));
}
