// Finds the outside programs that the tests and the benchmarks drive.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * The first of these programs that is on PATH.
 * @param {...string} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Playwright's launch options for the system's Chromium, or the one that CHROMIUM names. */
export const chromiumOptions = {
  executablePath:
    process.env.CHROMIUM || findProgram("chromium", "chromium-browser", "google-chrome"),
  // Chromium would start two renderers for the address bar of every window, which nobody sees.
  args: [
    "--disable-quic",
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding,MediaRouter,OptimizationHints,Translate",
  ],
};

/** A script for the page, after which `wasmMemory` is the program's linear memory. */
export function exposeMemory() {
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = async (source, imports) => {
    const result = await instantiate(source, imports);
    const parts = Object.values(result.instance.exports);
    Object.assign(globalThis, {
      wasmMemory: parts.find((part) => part instanceof WebAssembly.Memory),
    });
    return result;
  };
}
