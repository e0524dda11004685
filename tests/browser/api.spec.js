import { readFileSync } from "node:fs";
import { expect, test } from "./support/fixtures.js";

/** The vectors, with their decimal strings as BigInts and their floats as matchers. */
const vectors = JSON.parse(
  readFileSync(new URL("../data/computed.json", import.meta.url), "utf8"),
  (key, value) => {
    if (key === "snr") return expect.closeTo(value, 9);
    return typeof value === "string" ? BigInt(value) : value;
  },
);

test.beforeEach(({ app }) => app.load());

test("similarityClass and describe give the vectors", async ({ app }) => {
  for (const expected of vectors.similarityClass) {
    expect(await app.call("similarityClass", expected.m, String(expected.n))).toEqual(expected);
  }
  for (const { basis, ...expected } of vectors.describe) {
    expect(await app.call("describe", basis)).toEqual(expected);
  }
});

test("index gives the vectors, with any limit", async ({ app }) => {
  for (const { J, best, ...counts } of vectors.index) {
    expect(await app.call("index", J, 3)).toEqual({ ...counts, classes: best });
  }
  const { classes } = await app.call("index", 69669021240);
  expect(classes).toHaveLength(229);
  for (const limit of [0, 1, 100, 101, 10n ** 18n]) {
    expect((await app.call("index", "69669021240", limit)).classes).toEqual(
      classes.slice(0, Number(limit)),
    );
  }
});

test("census, survey and conic give the vectors", async ({ app, page }) => {
  for (const { J, ...expected } of vectors.census)
    expect(await app.call("census", J)).toEqual(expected);
  const large = JSON.parse(readFileSync(new URL("../data/best.json", import.meta.url), "utf8"));
  for (const { J, count, bestMinimum } of large) {
    const census = await app.call("census", J);
    expect(census).toMatchObject({ count: BigInt(count), bestMinimum: BigInt(bestMinimum) });
  }
  for (const { upTo, ...expected } of vectors.survey) {
    const summary = await page.evaluate(async (upTo) => {
      const counts = await hexwell.survey(upTo);
      return {
        length: BigInt(ArrayBuffer.isView(counts) && counts.length),
        classes: BigInt(counts.reduce((sum, count) => sum + count)),
        mostAtOneIndex: BigInt(counts.reduce((most, count) => Math.max(most, count))),
        indicesAttained: BigInt(counts.filter(Boolean).length),
      };
    }, upTo);
    expect(summary).toEqual({ length: upTo, ...expected });
  }
  for (const { coefficients, solvable } of vectors.conic) {
    const result = await app.call("conic", ...coefficients);
    expect([result.solvable, result.point === null]).toEqual([solvable, !solvable]);
    if (!solvable) continue;
    const [[a, b, c, d], [x, y, z]] = [coefficients, result.point];
    expect([a * x * x + b * x * y + c * y * y, z === 0n]).toEqual([d * z * z, false]);
  }
});

test("state and open", async ({ app, site }) => {
  await app.call("open", "#basis=2,0,0,5&view=lattice");
  const hash = "#basis=2,0,0,5&view=lattice";
  const basis = [
    [2n, 0n],
    [0n, 5n],
  ];
  expect(await app.call("state")).toEqual({
    view: "lattice",
    m: null,
    n: null,
    J: 10n,
    basis,
    link: site + hash,
    hash,
  });
});

test("bad input throws an Error that names the cause", async ({ page }) => {
  for (const [call, cause] of [
    ["similarityClass(6, 4)", "gcd is 2"],
    ["similarityClass(5, 4)", "3 divides"],
    ["similarityClass(2000000001, 2000000000)", "too large"],
    ["describe([[1, 2], [2, 4]])", "parallel"],
    ["describe([1, 2, 3, 4])", "[[x1, y1], [x2, y2]]"],
    ["index(10n ** 18n + 1n)", "too large"],
    ["index(2n ** 64n + 8n)", "too large"],
    ["index(2 ** 60)", "BigInt"],
    ["index(1.5)", "whole number"],
    ["index(NaN)", "whole number"],
    ["index()", "integer is needed"],
    ["index(8, -1)", "negative"],
    ["census(10n ** 18n + 1n)", "10¹⁸"],
    ["survey(0)", "at least 1"],
    ["survey(10000001)", "10⁷"],
    ["conic(1, 2, 1, 1)", "β² = 4αγ"],
    ["open(7)", "string"],
    ["export('pdf')", "not one of"],
    ["export('svg', 'tree')", "companion"],
  ]) {
    const message = await page.evaluate(
      `hexwell.${call}.then(() => "no error", (e) => e instanceof Error && e.message)`,
    );
    expect(message, call).toContain(cause);
  }
});

test("the declarations name exactly the calls that exist", async ({ page }) => {
  const declarations = readFileSync(new URL("../../www/hexwell.d.ts", import.meta.url), "utf8");
  const declared = new Set([...declarations.matchAll(/^ {2}(\w+)\(/gm)].map(([, name]) => name));
  expect(new Set(await page.evaluate(() => Object.keys(hexwell)))).toEqual(declared);
});
