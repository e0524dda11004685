import { createRequire } from "node:module";
import { expect, phone, test } from "./support/fixtures.js";

const axe = createRequire(import.meta.url).resolve("axe-core/axe.min.js");
const links = [
  "lesson=1&step=3",
  "J=2&view=tree&layers=interference&pin=3,1,1,3&reduce=0&bound=x",
  "J=1925&view=index&lesson=4&step=4",
  "J=897612484786617600&view=index",
  "J=84&view=shapes&shade=1",
  "m=1000000000&n=999999997&view=conic&conic=1,0,3,1",
  "view=conic&conic=1,0,-1,6",
  "view=survey&range=1,65&filter=non-ideal",
  "embed=1&stage=companion",
];

async function expectSound(page, what) {
  const found = await page.evaluate(async () => {
    const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const { violations } = await axe.run({ runOnly: [...tags, "best-practice"] });
    return violations.map(
      ({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(" | ")}`,
    );
  });
  expect.soft(found, what).toEqual([]);
  const overflow = (element) => element.scrollWidth - element.clientWidth;
  for (const part of await page.locator("html, #view:visible, dialog[open]").all()) {
    expect.soft(await part.evaluate(overflow), `${what}: sideways scroll`).toBe(0);
  }
}

for (const [size, options] of [
  ["desktop", {}],
  ["360 px", { ...phone, isMobile: false, viewport: { width: 360, height: 740 } }],
]) {
  test.describe(size, () => {
    test.use(options);
    for (const theme of ["light", "dark", "projector"]) {
      test(`no axe violation and no sideways scroll in the ${theme} theme`, async ({
        app,
        page,
      }) => {
        await app.load(`#theme=${theme}`);
        await page.addScriptTag({ path: axe });
        await app.type("J", "1.925");
        for (const name of ["Lessons", "Share", "Export", "Display", "Help and keys"]) {
          await app.click(name);
          await expectSound(page, name);
          await page.keyboard.press("Escape");
        }
        await expectSound(page, "a field's error");
        for (const link of links) {
          await app.call("open", `${link}&theme=${theme}`);
          await expectSound(page, link);
        }
      });
    }
  });
}

test("each figure is one tab stop with a live description, and ? lists the keys", async ({
  app,
  page,
}) => {
  await app.load();
  const stops = [];
  for (let count = 0; count < 60; count++) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement.id));
    if (stops.at(-1) === "companion-canvas") break;
  }
  expect(stops.filter((id) => /canvas|^tab-/.test(id))).toEqual([
    "lattice-canvas",
    "tab-tree",
    "companion-canvas",
  ]);
  await page.keyboard.press("ArrowDown");
  await expect(app.canvas("companion")).toHaveAccessibleDescription(
    /Selected: ⟨7, 15, 13⟩.*reached by M₂/,
  );
  await expect(app.canvas()).toHaveAccessibleDescription(/index 15 that is well-rounded/);
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("The arrows turn the line");
});

test("the focus survives a button that rewrites itself", async ({ app, page }) => {
  await app.load("#J=56");
  await page.getByRole("tab", { name: "Tree" }).press("ArrowRight");
  await page.getByLabel("Next member").press("Enter");
  await page.keyboard.press("Enter");
  await expect(page.locator("#members")).toContainText("Member 3 of 6");
});

test("the keyboard keeps its place in long tables, and on leaving a lesson", async ({
  app,
  page,
}) => {
  await app.load("#view=survey&range=1,1000");
  await page.getByRole("button", { name: "Later rows" }).focus();
  for (const first of ["28", "57", "84"]) {
    await page.keyboard.press("Enter");
    await expect(page.locator("#details tbody th").first()).toHaveText(first);
  }

  await app.load("#J=897612484786617600&view=index");
  await page.locator("#ranking").focus();
  await page.locator("#ranking").evaluate((table) => table.scrollTo(0, 100 * 48));
  await expect(page.locator('[aria-rowindex="102"]')).toBeInViewport();
  await page.keyboard.press("Tab");
  await expect(page.locator('[aria-rowindex="102"] button')).toBeFocused();

  await app.load("#lesson=1");
  await expect(page.locator("#companion")).toBeHidden();
  await page.getByLabel("Leave the lesson").press("Enter");
  await expect(app.canvas()).toBeFocused();
  await expect(page.locator("#companion")).toBeVisible();
});

test("the projector theme has larger type, and full screen works", async ({ app, page }) => {
  await app.load();
  const size = async () => (await app.label("sublattice", "lattice")).size;
  const before = await size();
  await app.click("Display");
  await page.getByLabel("Projector").check();
  expect((await size()) / before).toBeCloseTo(1.4);
  await app.click("Full screen, on or off");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
});
