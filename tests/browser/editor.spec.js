import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/axe.js";
import { expect, phone, test } from "./support/fixtures.js";
import { Hexwell } from "./support/hexwell.js";
import { chooseFile, download, linkOf, openLesson, storedLesson } from "./support/lessons.js";

const texts = async (app) => (await openLesson(app)).steps.map((step) => step.text);

async function makeOwn(app, title) {
  await app.click("Lessons");
  await app.click("Make your own");
  await app.page.keyboard.type(title);
}

async function addStep(app, text, index) {
  await app.click("+ Add a step");
  await app.page.keyboard.type(text);
  await app.type("J", index);
}

for (const [size, options] of [
  ["desktop", {}],
  ["phone", phone],
]) {
  test.describe(size, () => {
    test.use(options);
    test("a lesson with a question and a task is made, presented, and played from its link", async ({
      app,
      page,
    }) => {
      await app.load("#J=7&view=lattice");
      await makeOwn(app, "Week 3");
      await page.getByLabel("Text of the step").fill("So $\\theta = 60°$.");
      await expect(page.locator("#editor .preview")).toHaveText("So θ = 60°.");
      await addStep(app, "Is this one well-rounded?", "10");
      await app.click("+ Question");
      await page.keyboard.type("Yes");
      await page.getByLabel("Choice 2", { exact: true }).fill("No");
      await page.getByLabel("Choice 2 is right").check();
      await addStep(app, "Find index 21.", "21");
      await app.click("+ Task");
      await app.click("This index");
      await expect(page.locator("#editor-step")).toContainText("meets the goal already");
      await app.click("m, n");
      await app.type("J", "20");
      // While editing, a hidden part is only dimmed.
      await expect(page.locator("#m")).toBeVisible();
      await app.click("Share");
      const link = await page.locator("#share-link").inputValue();
      await expect(page.locator("#share-code svg")).toBeVisible();
      await page.keyboard.press("Escape");

      const play = async () => {
        await app.expectSelection("1 1 7");
        await page.keyboard.press("PageDown");
        await app.click("No");
        await expect(page.locator("#lesson-body")).toContainText("✓ Right");
        await page.keyboard.press("PageDown");
        await expect(page.locator("#m")).toBeHidden();
        await app.click("Increase J");
        await expect(page.locator("#lesson-body")).toContainText("✓ Done.");
      };
      await app.click("Present");
      await play();
      await app.click("Finish");
      await expect(page.getByLabel("Text of the step")).toHaveValue("Find index 21.");
      await app.load(new URL(link).hash);
      await expect(page.locator("#lesson-title")).toContainText("by its sender, not by Hexwell");
      await play();
    });

    test("no axe violation in the editor, its dialogs or the player", async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      for (const theme of ["light", "dark", "projector"]) {
        await app.load(`${linkOf(storedLesson)}&theme=${theme}`);
        await expectAccessible(page, "the player");
        await app.click("Lessons");
        await page.locator("#library").getByText("Edit a copy").click();
        for (const step of [4, 5]) {
          await page.getByRole("button", { name: `Step ${step}` }).click();
          await expectAccessible(page, `step ${step} in ${theme}`);
        }
      }
      for (const name of ["Lessons", "Share", "Worksheet"]) {
        await app.click(name);
        if (name === "Worksheet") await expect(page.locator("#worksheet-print")).toBeVisible();
        await expectAccessible(page, name);
        await page.keyboard.press("Escape");
      }
    });
  });
}

test("steps are added, moved and deleted by keyboard, with Undo, and each has its picture", async ({
  app,
  page,
}) => {
  await app.load("#view=lattice");
  await makeOwn(app, "T");
  await page.getByLabel("Text of the step").fill("a");
  await addStep(app, "b", "7");
  await addStep(app, "c", "21");
  await page.getByLabel("Move the step up").focus();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  expect(await texts(app)).toEqual(["c", "a", "b"]);
  const pictures = () =>
    page
      .locator("#editor canvas")
      .evaluateAll((all) => new Set(all.map((one) => one.toDataURL())).size);
  await expect.poll(pictures).toBe(3);
  await page.getByRole("button", { name: "Step 3" }).press("Enter");
  await app.expectSelection("1 1 7");
  await page.getByRole("button", { name: "Delete" }).press("Enter");
  expect(await texts(app)).toEqual(["c", "a"]);
  await page.keyboard.press("Control+z");
  expect(await texts(app)).toEqual(["c", "a", "b"]);
  await page.getByLabel("Text of the step").press("End");
  await page.keyboard.type(" / more?");
  await page.keyboard.press("Control+z");
  await expect(page.getByLabel("Text of the step")).toHaveValue("b");
});

test("a draft survives a reload, a closed tab, a second tab, and other lessons", async ({
  app,
  page,
  context,
  site,
}) => {
  await app.load();
  await makeOwn(app, "Mine");
  await addStep(app, "second", "21");
  await page.reload();
  await expect(page.getByLabel("Text of the step")).toHaveValue("second");
  // A reload that meets a write of the address loses the entry's own mark.
  await page.getByLabel("Text of the step").fill("second, and more");
  await page.evaluate(() => addEventListener("pagehide", () => history.replaceState(null, "")));
  await page.reload();
  await expect(page.getByLabel("Text of the step")).toHaveValue("second, and more");

  const other = new Hexwell(await context.newPage(), site);
  await other.load();
  await other.click("Lessons");
  await other.page.getByRole("button", { name: "Mine 2 steps" }).click();
  await other.page.getByLabel("Title").fill("From the other tab");
  await other.page.close();
  // Tabs learn of each other's storage a moment later.
  await page.waitForFunction(() => JSON.stringify({ ...localStorage }).includes("other tab"));
  await page.getByLabel("Title").fill("From the first tab");
  await expect(page.locator("#editor-status")).toContainText("Both versions are kept");

  await chooseFile(page, JSON.stringify(storedLesson));
  await expect(page.getByLabel("Title")).toHaveValue(storedLesson.title);
  await app.call("open", "lesson=2");
  await app.load();
  await app.click("Lessons");
  const titles = page.locator("#library .entry strong");
  await expect(titles).toHaveText([storedLesson.title, "From the first tab", "From the other tab"]);
  await page.getByLabel("Delete the draft From the other tab").click();
  await expect(titles).toHaveCount(2);
  await app.click("Bring it back");
  await expect(titles).toHaveCount(3);
});

for (const [fault, script] of [
  [
    "refuses storage",
    () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("no", "SecurityError");
        },
      }),
  ],
  [
    "storage is full",
    () => {
      Storage.prototype.setItem = () => {
        throw new DOMException("no", "QuotaExceededError");
      };
    },
  ],
]) {
  test(`where the browser ${fault}, the editor says so and offers Save`, async ({ app, page }) => {
    await page.addInitScript(script);
    await app.load();
    await makeOwn(app, "Week 3: why?");
    await expect(page.locator("#editor-status")).toContainText(fault);
    const file = await download(app, "Save it as a file");
    expect(file.suggestedFilename()).toBe("week-3-why.json");
    expect(JSON.parse(readFileSync(await file.path(), "utf8"))).toEqual(await openLesson(app));
    // The address still holds the lesson.
    await expect(page).toHaveURL((await app.call("state")).link);
    await page.reload();
    await expect(page.getByLabel("Title")).toHaveValue("Week 3: why?");
  });
}

test("a copy of a built-in lesson is edited, and the original stays", async ({ app, page }) => {
  await app.load();
  await app.click("Lessons");
  await app.click("Edit a copy of lesson 4");
  const original = await texts(app);
  await page.getByLabel("Text of the step").fill("x".repeat(2001));
  await expect(page.locator("#editor-status")).toContainText("the limit is 2,000");
  await page.getByLabel("Text of the step").fill("Changed");
  expect(await texts(app)).toEqual(["Changed", ...original.slice(1)]);
  await app.call("open", "lesson=4");
  expect(await texts(app)).toEqual(original);
});
