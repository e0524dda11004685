import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { findProgram } from "../../scripts/lib/programs.js";
import { expect, need, test } from "./support/fixtures.js";

const manual = readFileSync(new URL("../../docs/exports.md", import.meta.url), "utf8");

/** Saves an export of a view as the manual names it, and gives the options to run beside it. */
async function saved(app, info, format, link = "J=1925&view=index") {
  await app.load(`#${link}`);
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(
    info.outputPath(`classes.${format}`),
    await app.call("export", format, "companion"),
  );
  return { cwd: info.outputDir, encoding: "utf8", stdio: "pipe" };
}

/** The tables that can be long, each near its limit, with the least number of rows expected. */
const LARGEST = [
  ["J=897612484786617600&view=index", 30_210],
  ["view=survey&range=9749000,1e7", 99_000],
  ["view=pairs&map=0,0,660", 190_000],
];

/** The number of rows of the companion's table, and the sum of its third column, from its CSV. */
async function tally(app) {
  const [, ...lines] = (await app.call("export", "csv", "companion")).trimEnd().split("\r\n");
  const sum = lines.reduce((sum, line) => sum + BigInt(line.split(",")[2]), 0n);
  return { count: lines.length, line: `${lines.length} ${sum}` };
}

/** Sage takes gigabytes, so even .ci/run does not install it. */
function needSage() {
  const sage = findProgram("sage");
  test.skip(!sage, "sage is not installed");
  return sage;
}

const lastLine = (output) => output.trimEnd().split("\n").at(-1);
const gpOptions = manual.match(/`gp (.*?classes\.gp)`/)[1].split(" ");

test("the manual's command for GP keeps the rows", async ({ app }, info) => {
  const output = execFileSync(need("gp"), gpOptions, {
    ...(await saved(app, info, "gp")),
    input: "print(rows[2][5])\n",
  });
  expect(output).toBe("index = 1925\nminimum = 1729\nwell-rounded = yes\n1675\n");
});

for (const [link, least] of LARGEST) {
  test(`GP keeps every row of ${link}, however it reads the script`, async ({ app }, info) => {
    const gp = need("gp");
    const options = await saved(app, info, "gp", link);
    const { count, line } = await tally(app);
    expect(count).toBeGreaterThanOrEqual(least);
    const check = 'print(#rows, " ", sum(i = 1, #rows, rows[i][3]))\n';
    for (const [flags, command] of [
      [gpOptions, ""],
      [["-D", "parisizemax=1G", ...gpOptions], ""],
      [["-q"], "\\r classes.gp\n"],
      [["-q"], 'read("classes.gp");\n'],
    ]) {
      const output = execFileSync(gp, flags, { ...options, input: command + check });
      expect(lastLine(output), `gp ${flags.join(" ")} ${command}`).toBe(line);
    }
  });

  test(`Sage keeps every row of ${link}, as its own integers`, async ({ app }, info) => {
    const sage = needSage();
    const options = await saved(app, info, "sage", link);
    const check = "print(len(rows), sum(row[2] for row in rows if row[2].parent() is ZZ))";
    const output = execFileSync(sage, ["-c", `load('classes.sage'); ${check}`], options);
    expect(lastLine(output)).toBe((await tally(app)).line);
  });
}

test("a Sage script keeps its rows from the preparser, in one string", async ({ app }) => {
  await app.load(`#${LARGEST[0][0]}`);
  const [before, table, after] = (await app.call("export", "sage", "companion")).split("'''");
  expect(before.length + after.length).toBeLessThan(1000);
  expect(JSON.parse(table)).toHaveLength(30_210);
});

test("the manual's commands for SQLite keep both J and j", async ({ app }, info) => {
  const input = `${manual.match(/```sql\n(.*?)```/s)[1]}SELECT J, small_j FROM classes;`;
  const output = execFileSync(need("sqlite3"), [], { ...(await saved(app, info, "csv")), input });
  expect(output).toBe("1925|1\n1925|5\n");
});

test("Sage rebuilds the lattice and agrees with the page", async ({ app, page }, info) => {
  const sage = needSage();
  for (const [link, rounded, count] of [
    ["J=1925", "yes", 2],
    ["J=10^18-11", "no", 0],
  ]) {
    const options = await saved(app, info, "sage", `${link}&view=index`);
    const [index, minimum] = await page.locator("#fact-index, #fact-minimum").allTextContents();
    expect(execFileSync(sage, ["-c", "load('classes.sage'); print(len(rows))"], options)).toBe(
      `index = ${index}\nminimum = ${minimum}\nwell-rounded = ${rounded}\n${count}\n`,
    );
  }
});
