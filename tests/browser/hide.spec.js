import { execFileSync } from "node:child_process";
import { expectAccessible } from "./support/axe.js";
import { expect, need, phone, test, VIEWS } from "./support/fixtures.js";

const PARTS = ["shape", "size", "tools", "labels", "answers"];
const PICTURES = [
  "view=lattice&layers=packing,interference",
  "view=lattice&layers=moire",
  ...VIEWS.map((view) => `view=${view}`),
  "layout=tiles",
  "layout=list",
  "view=index&classes=chart",
  "view=survey&chart=minimum",
];

/** Selections, each with the results that the page states about it. */
const RESULTS = {
  "J=1925":
    /74\.6|14\.6|1\s?729|1\s?675|\b247\b|\b275\b|\bbest\b|\d dB|is well-rounded|\b2 classes/,
  "J=10": /70\.[89]|minimum 7|twice an odd prime|no well-rounded|^.?not well-rounded|no class/im,
};

/** All that the page tells about its selection, by every way that it has. */
async function allWords(app, page) {
  const words = [];
  const panes = (await app.key("view")) === "lattice" ? ["lattice"] : ["lattice", "companion"];
  for (const button of [null, ...(await page.locator(".toggles button:visible").all())]) {
    await button?.click();
    words.push(await page.locator("#app").innerText(), await page.locator("#app").ariaSnapshot());
    await button?.click();
  }
  for (const pane of panes) {
    const box = await app.box(pane);
    for (const [x, y] of [
      [0.5, 0.5],
      [0.3, 0.4],
      [0.6, 0.3],
    ]) {
      await page.mouse.move(box.x + x * box.width, box.y + y * box.height);
      await app.frame();
      words.push(...(await page.locator(".tooltip:visible").allInnerTexts()));
    }
    words.push(
      ...(await app.words(pane)),
      await page.locator(`#${pane}-description`).textContent(),
    );
    words.push(
      (await app.call("export", "svg", pane)).match(/<(title|desc)>.*?<\/\1>/gs)?.join(" "),
    );
  }
  words.push(await page.title());
  words.push(
    ...(await page
      .locator("#app [title]:visible")
      .evaluateAll((all) => all.map((one) => one.title))),
  );
  return words.join("\n");
}

for (const [selection, results] of Object.entries(RESULTS)) {
  test(`with answers hidden, no view tells a result about ${selection}`, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.load(`#${selection}`);
    expect(await allWords(app, page)).toMatch(results);
    for (const picture of PICTURES) {
      await app.call("open", `${selection}&${picture}&hide=answers`);
      expect.soft((await allWords(app, page)).match(results), picture).toBeNull();
    }
  });
}

test("the printed sheet keeps hidden answers hidden", async ({ app, page }) => {
  const pdftotext = need("pdftotext");
  const printed = async (link) => {
    await app.call("open", link);
    return execFileSync(pdftotext, ["-", "-"], { input: await page.pdf(), encoding: "utf8" });
  };
  await app.load();
  expect(await printed("J=1925")).toMatch(RESULTS["J=1925"]);
  for (const view of VIEWS)
    expect(await printed(`J=1925&view=${view}&hide=answers`), view).not.toMatch(RESULTS["J=1925"]);
});

test("with labels hidden no figure has any text, and data is as before", async ({ app }) => {
  await app.load();
  for (const picture of PICTURES) {
    await app.call("open", `J=84&${picture}`);
    const table = await app.call("export", "csv", "companion");
    await app.call("open", `J=84&${picture}&hide=${PARTS}`);
    for (const pane of ["lattice", "companion"])
      expect(await app.call("export", "svg", pane), picture).not.toContain("<text");
    expect(await app.call("export", "csv", "companion")).toBe(table);
  }
});

test("Display hides each part, the figure takes its room, and one button brings all back", async ({
  app,
  page,
}) => {
  await app.load();
  const { height } = await app.box("lattice");
  await app.click("Display");
  for (const [part, control] of [
    ["Shape", "#m-slider"],
    ["Size", "#J"],
    ["Tools", "#find, [role=tab], #facts-button, #lattice-expand"],
    ["Answers", "#lattice-head .term, #message .term"],
  ]) {
    await expect(page.locator(control).first()).toBeVisible();
    await page.getByRole("checkbox", { name: part }).check();
    await expect(page.locator(`:is(${control}):visible`)).toHaveCount(0);
  }
  await page.keyboard.press("Escape");
  expect(await app.key("hide")).toBe("shape,size,tools,answers");
  expect((await app.box("lattice")).height).toBeGreaterThan(height + 150);
  await app.click("Show everything");
  expect([await app.key("hide"), (await app.box("lattice")).height]).toEqual([null, height]);
});

test("a clicker reveals, the next selection hides again, and a refusal still shows", async ({
  app,
  page,
}) => {
  await app.load("#J=10&view=lattice&hide=shape,sliders,answers");
  await expect(app.message.locator(".error")).toContainText("sliders");
  await expect(page.locator("#m")).toBeHidden();
  const reason = page.getByText("twice an odd prime");
  await expect(reason).toBeHidden();
  await page.keyboard.press("PageDown");
  await expect(reason).toBeVisible();
  await app.type("J", "14");
  await expect(reason).toBeHidden();
  await app.click("Reveal");
  await expect(reason).toBeVisible();
  await app.type("J", "1.925");
  await expect(page.locator("#J-error")).toContainText("ambiguous");
});

test("a drag that hides revealed answers does not move the figure under the hand", async ({
  app,
  page,
}) => {
  await app.load("#view=lattice&camera=0,0,6&hide=tools,answers");
  await app.click("Reveal");
  const [box, from, to] = [
    await app.box("lattice"),
    await app.point(3, 1, 6),
    await app.point(4, 1, 6),
  ];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await expect(page.locator("#reveal")).toBeVisible();
  expect(await app.box("lattice")).toEqual(box);
  await page.mouse.up();
  expect((await app.box("lattice")).height).toBeGreaterThan(box.height);
});

test("an embed of 700×400 without tools gives the figure 70% of its height", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 700, height: 400 });
  await app.load();
  for (const [view, pane] of [
    ["view=tree", "lattice"],
    ["view=lattice", "lattice"],
    ["stage=companion", "companion"],
  ]) {
    await app.call("open", `${view}&embed=1&hide=tools`);
    expect((await app.box(pane)).height, view).toBeGreaterThanOrEqual(280);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(400);
  }
});

test("the last row of the 50-minute plan shows the table and not its answer", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.load(
    "#view=survey&stage=companion&range=1,65&filter=non-ideal&hide=shape,size,answers&theme=projector",
  );
  await expect(page.locator("#details tbody tr").nth(4)).toBeInViewport({ ratio: 1 });
  await expect(page.locator("#details .note:visible")).toHaveCount(0);
  await app.click("Reveal");
  await expect(page.locator("#details .note").first()).toBeVisible();
});

for (const [size, options] of [
  ["desktop", {}],
  ["phone", phone],
]) {
  test.describe(size, () => {
    test.use(options);
    test("no axe violation with any part hidden", async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      await app.load();
      for (const link of [...PARTS, PARTS]
        .map((parts) => `hide=${parts}`)
        .concat("hide=tools,answers&stage=companion", "lesson=1&step=4", "lesson=2&step=3")) {
        await app.call("open", link);
        await expectAccessible(page, link);
      }
    });

    test("the opening page says what it is, and shows no control that can do nothing", async ({
      app,
      page,
    }) => {
      await app.load();
      await expect(page.locator("#tagline")).toBeInViewport();
      await expect(page.locator("[aria-disabled=true]:visible")).toHaveCount(0);
      const boxes = await page
        .locator("h1, #find, nav button:visible")
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
      expect(Math.max(...boxes.map((box) => box.top))).toBeLessThan(
        Math.min(...boxes.map((box) => box.bottom)),
      );
    });
  });
}
