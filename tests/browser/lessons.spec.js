import { readFileSync } from "node:fs";
import { expect, test } from "./support/fixtures.js";

const lessons = JSON.parse(
  readFileSync(new URL("../../www/lessons.json", import.meta.url), "utf8"),
);

const plain = (text) => text.replaceAll("$", "");

/** How a student does each lesson's task. */
const solutions = [
  async (app) => app.drag("mouse", await app.point(0, 2, 6), await app.point(1, 3, 6)),
  async (app) => {
    await app.type("m", "6");
    await app.type("n", "5");
  },
  async (app) => {
    while ((await app.selection()) !== "5 3 21") await app.press("companion", "ArrowDown");
  },
  async (app) => app.tap("mouse", await app.label("(18, 11)")),
  async (app) => {
    await app.tap("mouse", await app.label("⟨16, 55, 49⟩"));
    await app.press("companion", "1");
  },
  async (app) => {
    await app.type("m", "11");
    await app.type("n", "8");
  },
  async (app) => app.tap("mouse", await app.label("M₁M₄")),
  async (app) => app.drag("mouse", await app.knob(21.79), await app.knob(28)),
];

for (const [number, lesson] of lessons.entries()) {
  test(`lesson ${number + 1} is walked to its end`, async ({ app, page }) => {
    await app.load();
    await app.click("Lessons");
    await page.getByRole("button", { name: `${number + 1}. ${lesson.title}` }).click();
    const body = page.locator("#lesson-body");
    for (const [at, step] of lesson.steps.entries()) {
      await expect(body).toContainText(plain(step.text));
      await expect(page).toHaveURL(new RegExp(`lesson=${number + 1}&step=${at + 1}`));
      if (step.question) {
        await expect(body).not.toContainText(plain(step.question.reveal));
        const choice =
          number % 2 ? step.question.right - 1 : step.question.right % step.question.choices.length;
        await app.click(step.question.choices[choice]);
        await expect(body).toContainText(number % 2 ? "✓ Right" : "Not quite");
        await expect(body).toContainText(plain(step.question.reveal));
      }
      if (step.task) {
        await expect(body).toContainText("Hint:");
        await solutions[number](app);
        await expect(body).toContainText("✓ Done.");
        await page.reload();
        await expect(body).toContainText("✓ Done.");
      }
      await page.locator("#lesson-next").click();
    }
    expect(await app.key("lesson")).toBe(number + 1 < lessons.length ? String(number + 2) : null);
  });
}

test("a step has a link, and a clicker or the arrows go on from it", async ({ app, page }) => {
  await app.load("#lesson=4&step=2&theme=projector");
  await app.expectSelection("1 1 7");
  for (const [key, selection, step] of [
    ["PageDown", "3 2 72", "3"],
    ["PageDown", "- - 72", "3"],
    ["ArrowRight", "9 7 1925", "4"],
    ["PageUp", "3 2 72", "3"],
    ["ArrowLeft", "1 1 7", "2"],
  ]) {
    await page.keyboard.press(key);
    expect([await app.selection(), await app.key("step"), await app.key("theme")]).toEqual([
      selection,
      step,
      "projector",
    ]);
  }
});

test("the offer of a first lesson outlasts a look at the tabs, but not a new selection", async ({
  app,
  page,
}) => {
  await app.load();
  await page.locator("#tab-pairs").click();
  await expect(app.message).toContainText("Take the first lesson");
  await page.getByLabel("Increase m").click();
  await expect(app.message).not.toContainText("Take the first lesson");
});
