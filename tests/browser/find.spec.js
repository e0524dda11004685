import { readFileSync } from "node:fs";
import { expect, test } from "./support/fixtures.js";

const data = (name) =>
  JSON.parse(readFileSync(new URL(`../data/${name}`, import.meta.url), "utf8"));
const vectors = data("find.json");
const conventions = data("conventions.json");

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
  for (const { text, index, form } of [...vectors.find, ...conventions.selected]) {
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
  await expect(page.locator("#find-reading .offers button")).toContainText(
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
  await expect(page.locator("#find-reading .offers button")).toHaveCount(2);
  await page.locator("#find-reading .offers button", { hasText: "(203, 102)" }).click();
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

/** The index and the reduced form of the selection, as the vectors give them. */
async function selected(app) {
  const { index, form } = await app.call("describe", (await app.call("state")).basis);
  return [index, ...form].join(" ");
}

test("each convention is offered with its rhombus, and stays in sight after Enter", async ({
  app,
  page,
}) => {
  const offers = page.locator("#search .offers button");
  for (const { text, index, form } of conventions.offered) {
    await app.call("open", "m=9&n=7");
    await page.locator("#find").fill(text);
    await page.keyboard.press("Enter");
    await page.locator("#find").blur();
    await expect(offers.first().locator("svg"), text).toBeVisible();
    await expect(offers.first().locator(".convention"), text).not.toBeEmpty();
    await offers.first().click();
    expect(await selected(app), text).toBe([index, ...form].join(" "));
    await expect(offers).toHaveCount(0);
  }
  await app.type("find", "(31, 32)");
  await page.getByRole("button", { name: "Close the offers" }).click();
  await expect(page.locator("#find-reading")).toBeHidden();
  expect(await app.key("m")).toBe("31");
});

test("with the answers hidden, Find gives no result away and still refuses", async ({
  app,
  page,
}) => {
  const reading = page.locator("#find-reading");
  const visible = { useInnerText: true };
  await app.call("open", "hide=answers");
  await page.locator("#find").fill("(31, 32)");
  await expect(reading).toContainText("physicists", visible);
  await expect(reading).not.toContainText(/admissible|63/, visible);
  await expect(reading.locator("svg")).toBeHidden();
  await app.type("find", "3, 4, 5");
  await expect(reading).toContainText("not an Eisenstein triple", visible);
});

test("text that is dropped, or inserted without a paste, reads as a paste does", async ({
  app,
  page,
}) => {
  const session = await page.context().newCDPSession(page);
  const drop = async (id, text) => {
    await page.locator(`#${id}`).fill("");
    const { x, y, width, height } = await page.locator(`#${id}`).boundingBox();
    const data = { items: [{ mimeType: "text/plain", data: text }], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", {
        type,
        x: x + width / 2,
        y: y + height / 2,
        data,
      });
  };
  const insert = async (id, text) => {
    await page.locator(`#${id}`).selectText();
    await page.keyboard.insertText(text);
  };
  for (const put of [insert, drop]) {
    await app.call("open", "");
    await put("J", "12\n100");
    await expect(page.locator("#J"), put.name).toHaveValue("12↵100");
    await page.locator("#J").press("Enter");
    await expect(page.locator("#J-error")).toContainText("the pair (12, 100)");
    await app.expectSelection("3 2 8");
    await put("find", "cos\nθ\n=\n11\n38");
    await page.locator("#find").press("Enter");
    await app.expectSelection("5 3 21");
  }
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
