// The script API against PARI/GP running baseline.gp and baseline-best.gp.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { figure, head, median, open, row, verdict } from "./support.js";

const RUNS = 5;
/** Both sides fold their whole answer into one number modulo this prime. */
const MODULUS = 1_000_000_007;

/** @param {string} input */
function gp(input) {
  const baselines = ["baseline.gp", "baseline-best.gp"].map((name) =>
    fileURLToPath(new URL(name, import.meta.url)),
  );
  const options = ["-q", "-f", "-s", "256M", ...baselines];
  return execFileSync("gp", options, { input, encoding: "utf8" }).trim().split("\n");
}

/**
 * GP's median time in ms for one run of a statement, and the value of `check` after it.
 * @param {string} statement
 * @param {string} check
 * @param {number} repeats GP's clock counts whole milliseconds, so quick work is repeated.
 * @param {number} runs Work that takes many seconds is steady enough in fewer.
 */
function timeGp(statement, check, repeats, runs = RUNS) {
  const once = `t = getwalltime(); for(i = 1, ${repeats}, ${statement}); print(getwalltime() - t)\n`;
  const lines = gp(`${once.repeat(runs)}print(${check})\n`);
  return { check: lines.pop(), time: median(lines.map(Number)) / repeats };
}

/**
 * The same in the page, after one run that is not timed.
 * @param {import("@playwright/test").Page} page
 * @param {string} statement
 * @param {number} repeats
 * @returns {Promise<number>}
 */
async function timePage(page, statement, repeats) {
  const once = `(async () => {
    const start = performance.now();
    for (let i = 0; i < ${repeats}; i++) { ${statement} }
    return performance.now() - start;
  })()`;
  const times = [];
  for (let run = 0; run <= RUNS; run++) times.push(Number(await page.evaluate(once)));
  return median(times.slice(1)) / repeats;
}

/** @param {import("./support.js").Bench} bench */
export async function math(bench) {
  const page = await open(bench);
  head("Work", "GP, ms", "Hexwell, ms", "Ratio", "Must", "Aim", "");
  /** @type {(name: string, theirs: number, ours: number, must: number, aim: number) => void} */
  const report = (name, theirs, ours, must, aim) => {
    const ratio = theirs / ours;
    row(
      name,
      figure(theirs),
      figure(ours),
      `${figure(ratio)}×`,
      `${must}×`,
      `${aim}×`,
      verdict(ratio >= must, ratio >= aim),
    );
  };

  // The one product has factors so close that Fermat's method splits it. The seeded sample needs rho.
  const sample = gp(
    "setrand(1); for(i = 1, 100, print(randomprime([10^8, 10^9]) * randomprime([10^8, 10^9])))",
  );
  /** @type {[name: string, indices: string[], repeats: number, must: number, aim: number][]} */
  const cases = [
    ["`index(897612484786617600, 10)`", ["897612484786617600"], 1, 100, 500],
    ["`index(748010403988848000, 10)`", ["748010403988848000"], 1, 100, 500],
    ["`index(128611610321931100, 10)`", ["128611610321931100"], 40, 100, 500],
    ["`index(999999866000004473, 10)`", ["999999866000004473"], 200, 1, 2],
    ["100 products of two 9-digit primes, each", sample, 2, 1, 2],
  ];
  for (const [name, indices, repeats, must, aim] of cases) {
    const fold = `vecsum([vecsum([r[1] * 31 + r[2] * r[3] * (r[1]^2 - r[1]*r[2] + r[2]^2) | r <- rows]) + #rows | rows <- all]) % ${MODULUS}`;
    const theirs = timeGp(`all = apply(classes, [${indices}])`, fold, repeats);
    const ours = await timePage(
      page,
      `for (const J of ${JSON.stringify(indices)}) await hexwell.index(J, 10);`,
      Math.max(repeats, Math.ceil(10 / indices.length)),
    );
    const sum = await page.evaluate(async (indices) => {
      const all = await Promise.all(indices.map((index) => hexwell.index(index)));
      return all
        .flatMap(({ classes }) => classes)
        .reduce((sum, { m, n, minimum }) => sum + m * 31n + n * minimum + 1n, 0n);
    }, indices);
    assert.equal(String(sum % BigInt(MODULUS)), theirs.check, `the answers differ for ${name}`);
    report(name, theirs.time / indices.length, ours / indices.length, must, aim);
  }

  const random = gp("setrand(1); for(i = 1, 100, print(10^17 + random(9 * 10^17)))");
  const theirBest = timeGp(`minima = apply(best, [${random}])`, "vecsum(minima)", 1);
  const censuses = `Promise.all(${JSON.stringify(random)}.map((J) => hexwell.census(J)))`;
  const ourBest = await timePage(page, `await ${censuses};`, 1);
  const total = await page.evaluate(
    `${censuses}.then((all) => all.reduce((sum, census) => sum + census.bestMinimum, 0n))`,
  );
  assert.equal(String(total), theirBest.check, "the greatest minima differ");
  const name = "`census(J)` of 100 random 18-digit indices, each";
  report(name, theirBest.time / random.length, ourBest / random.length, 1, 50);

  const theirs = timeGp(
    "counts = survey(10^7)",
    `sum(J = 1, #counts, J * counts[J]) % ${MODULUS}`,
    1,
    1,
  );
  const ours = await timePage(page, "await hexwell.survey(1e7);", 1);
  const sum = await page.evaluate(async () =>
    (await hexwell.survey(1e7)).reduce((sum, count, at) => sum + (at + 1) * count, 0),
  );
  assert.equal(String(sum % MODULUS), theirs.check, "the surveys differ");
  report("`survey(10^7)`", theirs.time, ours, 50, 200);
  await page.close();
}
