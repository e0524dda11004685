import { readFileSync } from "node:fs";
import { expect, test } from "./support/fixtures.js";

const storedLinks = (release) =>
  JSON.parse(readFileSync(new URL(`../data/links-${release}.json`, import.meta.url), "utf8"));

const plain = (value) =>
  JSON.parse(JSON.stringify(value, (_, part) => (typeof part === "bigint" ? String(part) : part)));

const withKeys = (state) => ({
  ...state,
  hash: Object.fromEntries(new URLSearchParams(state.hash.slice(1))),
});

for (const release of ["4b395e1", "280099f"]) {
  test(`links of the release ${release} select the same, keep all their keys, and give the same data`, async ({
    app,
    page,
  }) => {
    const stored = storedLinks(release);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.load();
    for (const { link, state, table } of stored) {
      await app.call("open", link);
      await expect(page.locator("#message .error"), link).toHaveCount(0);
      expect(withKeys(plain(await app.call("state"))), link).toMatchObject(withKeys(state));
      const { rows, ...fresh } = JSON.parse(await app.call("export", "json", "companion"));
      expect({ ...fresh, count: rows.length, last: rows.at(-1) ?? null }, link).toMatchObject(
        table,
      );
    }
    expect(new Set(stored.map(({ state }) => state.view)).size).toBeGreaterThanOrEqual(6);
  });
}
