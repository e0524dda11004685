import { readFileSync } from "node:fs";
import { expect, test } from "./support/fixtures.js";

const vectors = JSON.parse(readFileSync(new URL("../data/find.json", import.meta.url), "utf8"));

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test.beforeEach(async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.load();
});

/** Pastes over a field's text: this text, or else what is on the clipboard. */
async function paste(page, id, text) {
  if (text) await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.locator(`#${id}`).selectText();
  await page.locator(`#${id}`).press("Control+v");
}

async function copy(page, locator) {
  await page.evaluate(() => document.activeElement.blur());
  await locator.selectText();
  await page.keyboard.press("Control+c");
}

test("the call and the link key give the vectors, and a refusal keeps the selection", async ({
  app,
}) => {
  for (const { text, index, form } of vectors.find) {
    await app.call("open", "");
    const state = await app.call("find", text);
    const found = await app.call("describe", state.basis);
    expect([found.index, ...found.form].map(String), text).toEqual([index, ...form]);
    await app.call("open", `find=${encodeURIComponent(text)}`);
    expect(await app.call("state"), text).toEqual(state);
  }
  const before = await app.selection();
  for (const text of vectors.refused) await expect(app.call("find", text), text).rejects.toThrow();
  expect(await app.selection()).toBe(before);
});

test("/ goes to the field, which offers examples and says how it reads before Enter", async ({
  app,
  page,
}) => {
  await page.keyboard.press("/");
  await page.getByRole("button", { name: "M4 M2 M1 a path" }).click();
  await app.expectSelection("18 11 275");
  await page.locator("#find").fill("M1M4");
  await expect(page.locator("#find-reading button")).toContainText(
    "(5, 3), with the matrices as a product",
  );
  await page.locator("#find").fill("6, 10, 14");
  await expect(page.locator("#find-reading")).toContainText("selects the class (3, 2)");
  await page.locator("#J").focus();
  await app.expectSelection("18 11 275");
  await page.locator("#find").press("Enter");
  await app.expectSelection("3 2 8");
  await expect(app.message).toContainText(/Found the class \(3, 2\).*120°/);
});

test("a refusal names its cause as text, and two readings are both offered", async ({
  app,
  page,
}) => {
  for (const [text, cause] of [
    ["95°", "90°"],
    ["<img src=x>", "“"],
    ["7".repeat(201), "200"],
    ["203,102", "ambiguous"],
  ]) {
    await app.type("find", text);
    await expect(page.locator("#find")).toHaveAttribute("aria-invalid", "true");
    await expect(page.locator("#find-reading")).toContainText(cause);
    await app.expectSelection("3 2 8");
  }
  await expect(page.locator("img")).toHaveCount(0);
  await expect(page.locator("#find-reading button")).toHaveCount(2);
  await page.locator("#find-reading button", { hasText: "(203, 102)" }).click();
  await app.expectSelection("203 102 31008");
});

test("pasted cells are never one number, and what Find can read is offered", async ({
  app,
  page,
}) => {
  for (const text of ["12\t100", "12\n100"]) {
    await paste(page, "J", text);
    await page.keyboard.press("Enter");
    await expect(page.locator("#J")).toHaveAttribute("aria-invalid", "true");
    await app.expectSelection("3 2 8");
  }
  await paste(page, "find", "12\t100\r\n0\t7\r\n");
  await page.keyboard.press("Enter");
  expect(await app.key("basis")).toBe("12,100,0,7");
  await app.type("m", "(5, 21, 19)");
  await page.locator("#m-error button").click();
  await app.expectSelection("5 3 21");
  await paste(page, "n", "M4 M2 M1");
  await expect(page.locator("#n-error button")).toContainText(["(18, 11)", "(8, 5)"]);
  await page.locator("#n-error button").first().click();
  await app.expectSelection("18 11 275");
  await app.type("J", "1\\,925");
  await app.expectSelection("18 11 1925");
  await app.drawer("tools");
  await paste(page, "x1", "[[2, 0],\n [0, 5]]");
  for (const [id, value] of Object.entries({ x1: "2", y1: "0", x2: "0", y2: "5" }))
    await expect(page.locator(`#${id}`)).toHaveValue(value);
});

for (const link of ["m=5&n=3", "m=9&n=7&J=1925", "m=10^9&n=999999997"]) {
  test(`the heading and the facts of ${link} mean the same once copied`, async ({ app, page }) => {
    await app.drawer("facts");
    await app.call("open", link);
    const { m, n, J, basis } = await app.call("state");
    const { form } = await app.call("describe", basis);
    for (const [id, expected] of Object.entries({
      "lattice-title": { m, n },
      "fact-index": { J },
      "fact-angle": { m, n },
      "fact-triples": { m, n },
      "fact-basis": { m, n, J },
      "fact-gram": { form },
    })) {
      await app.call("open", link);
      await copy(page, page.locator(`#${id}`));
      await app.call("open", "m=1&n=1");
      await paste(page, "find");
      await page.keyboard.press("Enter");
      const state = await app.call("state");
      expect(
        { ...state, ...(await app.call("describe", state.basis)) },
        await page.locator("#find").inputValue(),
      ).toMatchObject(expected);
    }
  });
}
