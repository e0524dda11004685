// WebKitGTK on a screen of its own, through the few WebDriver commands that tests and benchmarks use.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** Milliseconds that the driver may take to start, and between looks at whether it has. */
const LONGEST_START = 30_000;
const START_POLL = 100;

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * @param {string} url
 * @param {object} [body]
 */
async function send(url, body) {
  const response = await fetch(url, body && { method: "POST", body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${url}: ${value.error}: ${value.message}`);
  return value;
}

/** @param {string} driver Its address. */
async function waitUntilUp(driver) {
  const deadline = Date.now() + LONGEST_START;
  while (!(await send(`${driver}/status`).catch(() => null))) {
    if (Date.now() > deadline) throw new Error("WebKitWebDriver did not start");
    await sleep(START_POLL);
  }
}

/**
 * @typedef {object} WebKit
 * @property {(url: string) => Promise<void>} load
 * @property {(source: string) => Promise<unknown>} evaluate An expression. A promise is awaited.
 * @property {(path: string, body: object) => Promise<unknown>} command Any WebDriver command.
 */

/**
 * Opens a window of 1440×900 for as long as some work takes.
 * @template T
 * @param {(webkit: WebKit) => Promise<T>} work
 */
export async function withWebKit(work) {
  const port = await freePort();
  const options = ["-a", "-s", "-screen 0 1500x1000x24", "WebKitWebDriver", `--port=${port}`];
  // In a process group of its own, the screen, the driver and the browser can be ended together.
  const group = spawn("xvfb-run", options, { detached: true, stdio: "ignore" });
  try {
    const driver = `http://127.0.0.1:${port}`;
    await waitUntilUp(driver);
    const { sessionId } = await send(`${driver}/session`, { capabilities: {} });
    /** @type {WebKit["command"]} */
    const command = (path, body) => send(`${driver}/session/${sessionId}/${path}`, body);
    await command("window/rect", { width: 1440, height: 900 });
    return await work({
      command,
      load: async (url) => {
        await command("url", { url });
      },
      evaluate: (source) => command("execute/sync", { script: `return ${source}`, args: [] }),
    });
  } finally {
    if (group.pid) process.kill(-group.pid);
  }
}
