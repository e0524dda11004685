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
    400_000,
    300_000,
    verdict(first <= 400_000, first <= 300_000),
  );
  row(
    "`dist/hexwell.html`",
    single,
    600_000,
    450_000,
    verdict(single <= 600_000, single <= 450_000),
  );
}
