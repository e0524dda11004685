// What a visitor downloads.
import { statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist } from "../scripts/lib/serve.js";
import { head, row, verdict } from "./support.js";

/** Bytes. The aims are the sizes of release 280099f. */
const FIRST_LOAD = { must: 650_000, aim: 574_932 };
const SINGLE_FILE = { must: 950_000, aim: 820_350 };

/**
 * @param {string} name
 * @param {number} bytes
 * @param {{must: number, aim: number}} limits
 */
function report(name, bytes, { must, aim }) {
  row(name, bytes, must, aim, verdict(bytes <= must, bytes <= aim));
}

/** @param {import("./support.js").Bench} bench */
export async function size({ browser, url }) {
  const page = await browser.newPage();
  /** @type {Promise<Buffer>[]} */
  const bodies = [];
  page.on("response", (response) => bodies.push(response.body()));
  await page.goto(url, { waitUntil: "networkidle" });
  const first = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  await page.close();
  const single = statSync(join(dist, "hexwell.html")).size;

  head("Download", "Bytes", "Must", "Aim", "");
  report(`first load, ${bodies.length} files, gzipped`, first, FIRST_LOAD);
  report("`dist/hexwell.html`", single, SINGLE_FILE);
}
