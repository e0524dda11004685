// A static server for dist/, on loopback only. The tests and the benchmarks use it too.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

export const dist = fileURLToPath(new URL("../../dist", import.meta.url));

/** @type {Record<string, string>} */
const types = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/**
 * Serves a flat folder under a path.
 * @param {{port?: number, folder?: string, path?: string, headers?: object, compress?: boolean}}
 *   options Port 0 takes any free one. `compress` sends everything gzipped, as many hosts do.
 * @returns {Promise<{url: string, close: () => void}>}
 */
export function serve({
  port = 0,
  folder = dist,
  path = "/",
  headers = {},
  compress = false,
} = {}) {
  const server = createServer(async (request, response) => {
    const asked = (request.url ?? "").split("?")[0] ?? "";
    const name = asked.slice(path.length) || "index.html";
    const allowed = asked.startsWith(path) && /^[\w-][\w.-]*$/.test(name);
    const content = allowed ? await readFile(join(folder, name)).catch(() => null) : null;
    response.writeHead(content ? 200 : 404, {
      "content-type": (content && types[extname(name)]) ?? "text/plain",
      "cache-control": "no-cache",
      ...(compress ? { "content-encoding": "gzip" } : {}),
      ...headers,
    });
    const body = content ?? "Not found";
    response.end(compress ? gzipSync(body) : body);
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      const close = () => server.close().closeAllConnections();
      resolve({ url: `http://127.0.0.1:${address.port}${path}`, close });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    const { url } = await serve({ port: Number(process.argv[2]) });
    console.log(`Hexwell is at ${url} (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`hexwell: ${error}\nChoose another port, as in: scripts/serve 8081`);
    process.exit(1);
  }
}
