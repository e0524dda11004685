// What a visitor downloads.
import { statSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { dist } from "../scripts/lib/serve.js";
import { head, row, verdict } from "./support.js";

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
  row(
    `first load, ${bodies.length} files, gzipped`,
    first,
    250_000,
    100_000,
    verdict(first <= 250_000, first <= 100_000),
  );
  row(
    "`dist/hexwell.html`",
    single,
    500_000,
    300_000,
    verdict(single <= 500_000, single <= 300_000),
  );
}
