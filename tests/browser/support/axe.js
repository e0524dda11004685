import { createRequire } from "node:module";
import { expect } from "@playwright/test";

const path = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

/** No axe violation, and nothing that scrolls sideways. */
export async function expectAccessible(page, what) {
  if (!(await page.evaluate(() => "axe" in window))) await page.addScriptTag({ path });
  const found = await page.evaluate(async () => {
    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await axe.run({ runOnly: [...tags, "best-practice"] });
    return violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(" | ")}`,
    );
  });
  expect.soft(found, what).toEqual([]);
  const overflow = (element) => element.scrollWidth - element.clientWidth;
  for (const part of await page
    .locator("html, #view:visible, .drawer:visible, #lesson:visible, #editor-steps, dialog[open]")
    .all()) {
    expect.soft(await part.evaluate(overflow), `${what}: sideways scroll`).toBe(0);
  }
}
