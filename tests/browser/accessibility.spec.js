import { expectAccessible } from "./support/axe.js";
import { expect, phone, test } from "./support/fixtures.js";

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
  "m=6&n=4&view=pairs&layers=moire",
  "m=63&n=32&layout=tiles",
  "layout=list&find=3,4,5",
];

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
        await page.emulateMedia({ reducedMotion: "reduce" });
        await app.load(`#theme=${theme}`);
        await app.type("J", "1.925");
        for (const name of ["Lessons", "Share", "Export", "Display", "Help and keys"]) {
          await app.click(name);
          await expectAccessible(page, name);
          await page.keyboard.press("Escape");
        }
        await expectAccessible(page, "a field's error");
        await page.locator("#find").focus();
        await expectAccessible(page, "Find's examples");
        await page.keyboard.press("Escape");
        for (const [at, link] of links.entries()) {
          await app.call("open", `${link}&theme=${theme}`);
          for (const id of ["details", ["layers", "facts", "tools"][at % 3]]) {
            if (await page.locator(`#${id}-button`).isVisible()) await app.drawer(id);
          }
          await expectAccessible(page, link);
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
  await page.keyboard.press("ArrowRight");
  const { J } = await app.call("state");
  expect(J).not.toBe(8n);
  await expect(app.canvas("companion")).toHaveAccessibleDescription(
    new RegExp(`Selected: ⟨\\d+, ${J}, \\d+⟩`),
  );
  await expect(page.locator("#companion-description")).toHaveAttribute("aria-live", "polite");
  await expect(app.canvas()).toHaveAccessibleDescription(
    new RegExp(`index ${J} that is well-rounded`),
  );
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("The arrows turn the line");
});

test("the focus survives a button that rewrites itself", async ({ app, page }) => {
  await app.load("#J=56");
  await page.getByRole("tab", { name: "Pairs" }).press("ArrowRight");
  await page.getByLabel("Next member").press("Enter");
  await page.keyboard.press("Enter");
  expect(await app.key("member")).toBe("3");
});

test("the keyboard keeps its place in a long table, and on leaving a lesson", async ({
  app,
  page,
}) => {
  await app.load("#view=survey&range=1,1000");
  await app.drawer("details");
  await page.getByRole("button", { name: "Later rows" }).focus();
  for (const first of ["28", "57", "84"]) {
    await page.keyboard.press("Enter");
    await expect(page.locator("#details tbody th").first()).toHaveText(first);
  }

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
