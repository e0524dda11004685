import { expect, test, VIEWS } from "./support/fixtures.js";

test("each tab opens with its sentence, and is restored by its link", async ({ app, page }) => {
  await app.load("#J=84");
  const names = await page.getByRole("tab").allInnerTexts();
  expect(names.map((name) => name.toLowerCase())).toEqual(VIEWS);
  for (const name of names.reverse()) {
    await page.getByRole("tab", { name }).click();
    const [lead, picture] = [
      await page.locator("#lead").innerText(),
      await app.call("export", "svg", "companion"),
    ];
    expect(lead).toMatch(/^.{40,}\.$/s);
    await app.load((await app.call("state")).hash);
    await expect(page.getByRole("tab", { selected: true })).toHaveText(name);
    expect(await app.call("export", "svg", "companion")).toBe(picture);
  }
});
