import { expectDrawn, gamma } from "./support/drawing.js";
import { expect, test } from "./support/fixtures.js";

test.use({ hasTouch: true });

test("leads with the answers, and a row, a member or a key selects", async ({ app, page }) => {
  await app.load("#J=1925&view=index");
  await expect(page.locator("#lead")).toContainText(
    /2 classes9 sublattices.*1729.*47\.1749 dB.*counts five/,
  );
  await expect(page.locator("#members")).toContainText("√7 A₁(5, 1, 2, 7) Γ(18, 11)");
  expect(await app.words("lattice")).toContain("Γ(18, 11)");
  await app.click("Next member");
  await expect(page.locator("#members")).toContainText("Member 2 of 6");
  await expectDrawn(app, gamma(18, 11, [3, 2]));
  await page.getByRole("cell", { name: "1675" }).tap();
  await app.expectSelection("9 7 1925");
  await expect(page.locator("#ranking [aria-current]")).toContainText("30 · 52 · 1 · 11 · 7");
  await app.press("companion", "ArrowUp");
  await app.expectSelection("18 11 1925");
  await app.tap("mouse", await app.label("(9, 7)"));
  await app.expectSelection("9 7 1925");
});

test("gives reasons, the census, and the corrections", async ({ app, page }) => {
  await app.load("#view=index");
  for (const [index, words] of [
    ["51", "Lemma 5.1, case 2"],
    ["58", "Lemma 5.1, case 3"],
    ["42", "no split"],
    ["21", "Table 1 gives 19"],
    ["72", "not well-rounded beats them all, with minimum 64"],
  ]) {
    await app.type("J", index);
    await expect(page.locator("#lead")).toContainText(words);
  }
  await expect(page.locator("#details tbody tr > *")).toHaveText(["195", "65", "40", "40", "64"]);
  await app.click("Show it");
  await expect(page.locator("#fact-minimum")).toHaveText("64");
});

test("scrolls through 30,210 rows with few in the DOM", async ({ app, page }) => {
  await app.load("#J=897612484786617600&view=index");
  const { classes } = await app.call("index", 897612484786617600n);
  for (const rank of [15_000, 30_209]) {
    await page.locator("#ranking").evaluate((table, rank) => table.scrollTo(0, rank * 48), rank);
    const { m, n } = classes[rank];
    await expect(page.locator(`[aria-rowindex="${rank + 2}"]`)).toBeInViewport();
    await app.click(`(${m}, ${n})`);
    await app.expectSelection(`${m} ${n} 897612484786617600`);
    expect(await page.locator("#ranking tr").count()).toBeLessThan(20);
  }
  await page.reload();
  await expect(page.locator("#ranking [aria-current]")).toBeInViewport();
  // The projector's rows are taller.
  for (const theme of ["projector", "light"]) {
    await app.call("open", `${(await app.call("state")).hash}&theme=${theme}`);
    await app.frame();
    await expect(page.locator("#ranking [aria-current]")).toBeInViewport();
  }
});
