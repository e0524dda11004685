import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { findProgram } from "../../scripts/lib/programs.js";
import { expect, need, test } from "./support/fixtures.js";

const manual = readFileSync(new URL("../../docs/exports.md", import.meta.url), "utf8");

/** Saves an export of the Index view as the menu names it, and gives the options to run beside it. */
async function saved(app, info, format, link = "J=1925") {
  await app.load(`#${link}&view=index`);
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(
    info.outputPath(`classes.${format}`),
    await app.call("export", format, "companion"),
  );
  return { cwd: info.outputDir, encoding: "utf8" };
}

test("the manual's command for GP keeps the rows", async ({ app }, info) => {
  const options = manual.match(/`gp (.*?classes\.gp)`/)[1].split(" ");
  const output = execFileSync(need("gp"), options, {
    ...(await saved(app, info, "gp")),
    input: "print(rows[2][5])\n",
  });
  expect(output).toBe("index = 1925\nminimum = 1729\nwell-rounded = yes\n1675\n");
});

test("the manual's commands for SQLite keep both J and j", async ({ app }, info) => {
  const input = `${manual.match(/```sql\n(.*?)```/s)[1]}SELECT J, small_j FROM classes;`;
  const output = execFileSync(need("sqlite3"), [], { ...(await saved(app, info, "csv")), input });
  expect(output).toBe("1925|1\n1925|5\n");
});

// Sage takes gigabytes, so even .ci/run does not install it.
test("Sage rebuilds the lattice and agrees with the page", async ({ app, page }, info) => {
  const sage = findProgram("sage");
  test.skip(!sage, "sage is not installed");
  for (const [link, rounded, count] of [
    ["J=1925", "yes", 2],
    ["J=10^18-11", "no", 0],
  ]) {
    const options = await saved(app, info, "sage", link);
    const [index, minimum] = await page.locator("#fact-index, #fact-minimum").allTextContents();
    expect(execFileSync(sage, ["-c", "load('classes.sage'); print(len(rows))"], options)).toBe(
      `index = ${index}\nminimum = ${minimum}\nwell-rounded = ${rounded}\n${count}\n`,
    );
  }
});
