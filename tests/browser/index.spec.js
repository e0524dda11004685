import { expectDrawn, gamma } from "./support/drawing.js";
import { expect, test } from "./support/fixtures.js";

test.use({ hasTouch: true, permissions: ["clipboard-read", "clipboard-write"] });

const MOST = 897612484786617600n;

test("leads with a gallery, and a card, a row, a member or a key selects", async ({
  app,
  page,
}) => {
  await app.load("#m=9&n=7&J=1925&view=index");
  await expect(page.locator("#lead")).toContainText(/2 classes.*9 well-rounded.*\(18, 11\)/);
  await app.tap("touch", await app.label("minimum 1729"));
  await app.expectSelection("18 11 1925");
  await app.drawer("details");
  await expect(page.locator("#details")).toContainText(/1729.*47\.1749\sdB.*counts five/);
  await expect(page.locator("#members")).toContainText("√7 A₁(5, 1, 2, 7) Γ(18, 11)");
  await app.click("Next member");
  await expect(page.locator("#member-stepper")).toContainText("Member 2 of 6");
  await app.settle();
  await expectDrawn(app, gamma(18, 11, [3, 2]));
  await page.getByRole("gridcell", { name: "1675" }).tap();
  await app.expectSelection("9 7 1925");
  await expect(page.locator("#ranking [aria-current]")).toContainText("3⁰ · 5² · 1 · 11 · 7");
  await app.press("companion", "ArrowLeft");
  await app.expectSelection("18 11 1925");
  await app.click("Chart");
  expect(await app.key("classes")).toBe("chart");
  await app.tap("mouse", await app.label("(9, 7)"));
  await app.expectSelection("9 7 1925");
  await app.press("companion", "ArrowUp");
  await app.expectSelection("18 11 1925");
});

test("gives reasons, the census, and the corrections", async ({ app, page }) => {
  await app.load("#J=2&view=index");
  expect(await app.words()).toEqual(expect.arrayContaining(["best of all", "minimum 1"]));
  await app.drawer("details");
  for (const [index, words] of [
    ["51", "Lemma 5.1, case 2"],
    ["58", "Lemma 5.1, case 3"],
    ["42", "no split"],
    ["21", "Table 1 gives 19"],
    ["44", "The same sublattice has it"],
    ["10^18 - 2", "up to the index 10⁶"],
    ["72", "not well-rounded beats them all, with minimum 64"],
  ]) {
    await app.type("J", index);
    await expect(page.locator("#details")).toContainText(words);
  }
  await expect(page.locator("#census dd")).toHaveText(["195", "65", "40", "40"]);
  await app.click("Show this sublattice");
  await expect(page.locator("#fact-minimum")).toHaveText("64");
  await app.type("J", "45");
  await expect(page.locator("#best-minimum")).toContainText("(39, 3, 39)");
  await expect(page.locator("#best-snr")).toContainText(/another sublattice.*\(37, 17, 43\)/);
  await app.click("Show that sublattice");
  await expect(page.locator("#fact-minimum")).toHaveText("37");
});

test("a row's last cell, copied into J, gives the index", async ({ app, page }) => {
  await app.load("#J=8&view=index");
  await app.drawer("details");
  await page.locator("#rank-0 > :last-child").selectText();
  await page.keyboard.press("Control+C");
  await app.type("J", "21");
  await page.locator("#J").selectText();
  await page.keyboard.press("Control+V");
  await expect(page.locator("#J")).toHaveValue(/·/);
  await page.keyboard.press("Enter");
  await app.expectSelection("3 2 8");
});

test("scrolls through 30,210 rows with few in the DOM", async ({ app, page }) => {
  await app.load(`#J=${MOST}&view=index`);
  await app.drawer("details");
  const { classes } = await app.call("index", MOST);
  for (const rank of [15_000, 30_209]) {
    await page.locator("#ranking").evaluate((table, rank) => table.scrollTo(0, rank * 48), rank);
    const { m, n } = classes[rank];
    await expect(page.locator(`[aria-rowindex="${rank + 2}"]`)).toBeInViewport();
    await app.click(`(${m}, ${n})`);
    await app.expectSelection(`${m} ${n} ${MOST}`);
    expect(await app.words()).toContain(`(${m}, ${n})`);
    expect(await page.locator("#ranking tr").count()).toBeLessThan(20);
  }
  await page.reload();
  await app.drawer("details");
  await expect(page.locator("#ranking [aria-current]")).toBeInViewport();
  // The projector's rows are taller.
  for (const theme of ["projector", "light"]) {
    await app.call("open", `${(await app.call("state")).hash}&theme=${theme}`);
    await app.frame();
    await expect(page.locator("#ranking [aria-current]")).toBeInViewport();
  }
});

test("the long table is one tab stop, and its selected row is always clear", async ({
  app,
  page,
}) => {
  await app.load(`#J=${MOST}&view=index`);
  await app.drawer("details");
  const [table, row] = [page.locator("#ranking"), page.locator("#ranking [aria-current]")];
  await page.locator("#details").press("Tab");
  await expect(table).toBeFocused();
  const keys = { ArrowDown: 1, PageDown: 5, End: 30_209, ArrowUp: 30_208, PageUp: 30_204, Home: 0 };
  for (const [key, rank] of Object.entries(keys)) {
    await page.keyboard.press(key);
    await expect(table).toHaveAttribute("aria-activedescendant", `rank-${rank}`);
    await expect(row).toBeInViewport({ ratio: 0.9 });
  }
  await page.keyboard.press("Tab");
  await expect(page.locator("#best-minimum button")).toBeFocused();
  await page.emulateMedia({ forcedColors: "active" });
  await expect(row).toHaveCSS("outline-style", "solid");
  await expect(page.locator("#rank-1")).toHaveCSS("outline-style", "none");
});

test("fits an 18-digit index on a projector and a small phone", async ({ app, page }) => {
  await app.load(`#J=${MOST}&view=index`);
  await app.drawer("details");
  const { classes } = await app.call("index", MOST);
  const widest = classes.reduce((a, b) => (b.n > a.n ? b : a));
  for (const [width, height, theme] of [
    [1440, 900, "light"],
    [1024, 768, "projector"],
    [1280, 720, "projector"],
    [360, 740, "light"],
  ]) {
    await page.setViewportSize({ width, height });
    await app.call("open", `m=${widest.m}&n=${widest.n}&J=${MOST}&view=index&theme=${theme}`);
    // The browser finishes a frame at the new size and theme before anything is measured.
    await app.frame();
    const parts = page.locator(
      "html, #details, #ranking, #ranking [role=row] > *, #view-controls, #lead",
    );
    const spilling = await parts.evaluateAll((all) =>
      all
        .filter((part) => part.scrollWidth > part.clientWidth + 1)
        .map((part) => part.id || part.tagName),
    );
    expect(spilling, `${width} px`).toEqual([]);
    const rem = await page.evaluate(() =>
      Number.parseFloat(getComputedStyle(document.documentElement).fontSize),
    );
    expect((await page.locator("#ranking [aria-current]").boundingBox()).height).toBeCloseTo(
      3 * rem,
      0,
    );
  }
});

test("without answers a phone shows only names, and a thumb or a key picks a card", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.load("#m=9&n=7&J=1925&view=index&stage=companion&classes=chart&hide=answers,tools");
  expect((await app.labels()).map((label) => label.text)).toEqual(["(9, 7)", "(18, 11)"]);
  await app.tap("touch", await app.label("(18, 11)"));
  await app.expectSelection("18 11 1925");
  await app.press("companion", "ArrowLeft");
  await app.expectSelection("9 7 1925");
});
