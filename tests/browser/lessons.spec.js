import { readFileSync } from "node:fs";
import { ownAxes } from "./support/axes.js";
import { expect, phone, test } from "./support/fixtures.js";

const lessons = JSON.parse(
  readFileSync(new URL("../../www/lessons.json", import.meta.url), "utf8"),
);

const plain = (text) => text.replaceAll("$", "");
const tapLabel = async (app, by, text) => app.tap(by, await app.label(text));
const tapPair = async (app, by, m, n) => app.tap(by, (await ownAxes(app))(m, n));

/** Taps the point (b/c, a/c) of the ellipse. */
const tapTriple = async (app, by, [a, b, c]) => app.tap(by, (await ownAxes(app))(b / c, a / c));

/** Taps the name of the edge that leaves the selected class, which is the nearest to its ring. */
async function tapEdge(app, by, name) {
  const [box, labels] = [await app.box("companion"), await app.labels()];
  const svg = await app.call("export", "svg", "companion");
  const rings = svg.matchAll(/<circle cx="(.*?)" cy="(.*?)" r="(.*?)"/g);
  const [, x, y] = [...rings].sort((a, b) => b[3] - a[3])[0];
  const distance = (label) => Math.hypot(label.x - box.x - x, label.y - box.y - y);
  const named = labels.filter((label) => label.text === name);
  await app.tap(by, named.sort((a, b) => distance(a) - distance(b))[0]);
}

/** For each lesson's task: a wrong move, part of its response, and a solution by hand and by keys. */
const tasks = [
  {
    miss: async (app, by) => app.drag(by, await app.point(0, 2, 6), await app.point(3, 2, 6)),
    response: "These arrows are equal, but a shorter one exists",
    solve: async (app, by) => app.drag(by, await app.point(0, 2, 6), await app.point(1, 3, 6)),
    keys: (app) => app.press("lattice", "ArrowRight", "ArrowUp"),
  },
  {
    miss: (app) => app.click("Increase n"),
    response: "its index is 15",
    solve: async (app) => {
      for (let press = 0; press < 3; press++) await app.click("Increase m");
    },
    keys: async (app) => {
      await app.type("m", "6");
      await app.type("n", "5");
    },
  },
  {
    miss: (app, by) => tapTriple(app, by, [8, 15, 13]),
    response: "The slope 3/4 gives b = 15",
    solve: (app, by) => tapTriple(app, by, [5, 21, 19]),
    keys: async (app) => {
      for (let press = 0; press < 20 && (await app.selection()) !== "5 3 21"; press++)
        await app.press("companion", "ArrowDown");
    },
  },
  {
    // The only other card is the right one.
    solve: (app, by) => tapLabel(app, by, "(18, 11)"),
    keys: (app) => app.press("companion", "ArrowRight"),
  },
  {
    miss: (app, by) => tapEdge(app, by, "M₄"),
    response: "So far the address is M4",
    solve: async (app, by) => {
      for (const name of ["M₂", "M₄", "M₁"]) await tapEdge(app, by, name);
    },
    keys: (app) => app.press("companion", "2", "4", "1"),
  },
  {
    miss: (app, by) => tapPair(app, by, 4, 3),
    response: "has 87.80°",
    solve: (app, by) => tapPair(app, by, 11, 8),
    keys: async (app) => {
      for (let press = 0; press < 20 && (await app.call("state")).m < 11n; press++)
        await app.press("companion", "ArrowRight");
      for (let press = 0; press < 5 && (await app.call("state")).n !== 8n; press++)
        await app.press("companion", (await app.call("state")).n < 8n ? "ArrowUp" : "ArrowDown");
    },
  },
  {
    miss: (app, by) => tapLabel(app, by, "M₂"),
    response: "The path of this class is M2",
    solve: async (app, by) => {
      const labels = await app.labels();
      const row = labels.find((label) => label.text === "M₁²").y;
      const inRow = labels.filter((label) => Math.abs(label.y - row) < 9);
      await app.tap(
        by,
        inRow.find((label) => label.text.endsWith("M₄")),
      );
    },
    keys: (app) => app.press("companion", "4", "1"),
  },
  {
    miss: async (app, by) => app.drag(by, await app.knob(21.79), await app.knob(13)),
    response: "Now they share 1 point in 19",
    solve: async (app, by) => app.drag(by, await app.knob(21.79), await app.knob(28)),
    keys: async (app) => {
      for (let press = 0; press < 20 && (await app.selection()) !== "4 3 15"; press++)
        await app.page.getByLabel("More twist").press("Enter");
    },
  },
];

async function doTask(app, by, task, { miss, response, solve }) {
  const body = app.page.locator("#lesson-body");
  await expect(body.getByText(plain(task.hint).slice(0, 12))).toBeHidden();
  await body.getByText("Hint", { exact: true }).click();
  await expect(body.locator("details p")).toBeVisible();
  if (miss) {
    const start = await app.selection();
    await miss(app, by);
    await expect(body).toContainText(response);
    await app.click("Start again");
    await app.expectSelection(start);
    await expect(body).not.toContainText("Not yet");
  }
  await solve(app, by);
  await expect(body).toContainText("✓ Done.");
  await app.settle();
  await expect(app.page).toHaveURL((await app.call("state")).link);
  await app.page.reload();
  await expect(body).toContainText("✓ Done.");
}

for (const [by, options] of [
  ["mouse", { viewport: { width: 1280, height: 720 } }],
  ["touch", phone],
]) {
  test.describe(`by ${by}`, () => {
    test.use(options);
    for (const [number, lesson] of lessons.entries()) {
      test(`lesson ${number + 1} is walked to its end`, async ({ app, page }) => {
        await app.load(by === "mouse" ? "#theme=projector" : "");
        await app.click("Lessons");
        await page.getByRole("button", { name: `${number + 1}. ${lesson.title}` }).click();
        const body = page.locator("#lesson-body");
        for (const [at, step] of lesson.steps.entries()) {
          await expect(body).toContainText(plain(step.text));
          await expect(page).toHaveURL(new RegExp(`lesson=${number + 1}&step=${at + 1}`));
          await expect(page.locator("#lesson-tools > *").first()).toBeAttached({
            attached: Boolean(step.tools) && !step.tools.includes("parent"),
          });
          if (step.question) {
            const { choices, right, reveal } = step.question;
            await expect(body).not.toContainText(plain(reveal));
            await body
              .locator(".choices button")
              .nth(number % 2 ? right - 1 : right % choices.length)
              .click();
            await expect(body).toContainText(number % 2 ? "✓ Right" : "Not quite");
            await expect(body).toContainText(plain(reveal));
          }
          if (step.task) await doTask(app, by, step.task, tasks[number]);
          await page.locator("#lesson-next").click();
        }
        expect(await app.key("lesson")).toBe(
          number + 1 < lessons.length ? String(number + 2) : null,
        );
      });
    }
  });
}

test("every task can be done by keyboard", async ({ app, page }) => {
  await app.load();
  for (const [number, lesson] of lessons.entries()) {
    const step = lesson.steps.findIndex((step) => step.task) + 1;
    await app.call("open", `lesson=${number + 1}&step=${step}`);
    await tasks[number].keys(app);
    await expect(page.locator("#lesson-body"), lesson.title).toContainText("✓ Done.");
  }
});

test("the first step has at most 14 controls, and the first lesson no Greek letter", async ({
  app,
  page,
}) => {
  await app.load("#lesson=1");
  const controls = page.locator(":is(button, input, summary, a, [tabindex='0']):visible");
  expect(await controls.count()).toBeLessThanOrEqual(14);
  for (const step of lessons[0].steps.keys()) {
    await app.call("open", `lesson=1&step=${step + 1}`);
    const shown = [await page.locator("body").ariaSnapshot(), ...(await app.words("lattice"))];
    expect(shown.join(" ")).not.toMatch(/\p{Script=Greek}/u);
  }
});

test("after a click on the figure, a clicker that sends arrows goes on", async ({ app, page }) => {
  await app.load("#lesson=1");
  await app.canvas().click({ position: { x: 30, y: 30 } });
  await page.keyboard.press("ArrowRight");
  expect(await app.key("step")).toBe("2");
});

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
