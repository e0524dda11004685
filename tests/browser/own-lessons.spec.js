import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inflateRawSync } from "node:zlib";
import { expect, need, test } from "./support/fixtures.js";
import {
  chooseFile,
  download,
  lessonOf,
  linkOf,
  openLesson,
  storedLesson,
} from "./support/lessons.js";

const HOSTILE = `</script><!--<img src=x onerror="document.title='broken'"> https://example.org $<b>$ &amp;`;
const hostileLesson = lessonOf(HOSTILE, [
  { text: HOSTILE, scene: "J=7", question: { choices: [HOSTILE, "b"], right: 1, reveal: HOSTILE } },
  { text: "שלום, $x + 1$ עולם", scene: "J=21&view=index" },
]);

test("the stored link and file of version 1 open whole, and Share gives a link that others can read", async ({
  app,
  page,
}) => {
  await app.load(readFileSync(new URL("../data/lesson-v1.link", import.meta.url), "utf8").trim());
  expect(await openLesson(app)).toEqual(storedLesson);
  await app.call("open", "");
  await expect(app.call("export", "lesson")).rejects.toThrow("No lesson is open");
  await chooseFile(
    page,
    Buffer.from(
      `\ufeff${JSON.stringify(storedLesson, null, 2).replaceAll("\n", "\r\n")}`,
      "utf16le",
    ),
  );
  await expect(page.locator("#lesson-title")).toContainText(storedLesson.title);
  await app.click("Share");
  for (const field of ["#share-link", "#share-embed"]) {
    const [, packed] = (await page.locator(field).inputValue()).match(/own=([\w-]+)/);
    expect(JSON.parse(inflateRawSync(Buffer.from(packed, "base64url")))).toEqual(storedLesson);
  }
});

test("a file that is dropped on the page is played", async ({ app, page }) => {
  await app.load();
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "week.json"));
    return data;
  }, JSON.stringify(storedLesson));
  await app.canvas().dispatchEvent("drop", { dataTransfer });
  await expect(page.locator("#lesson-title")).toContainText("step 1 of 5");
});

test("a broken file or link names its cause in sight, and changes nothing", async ({
  app,
  page,
}) => {
  await app.load("#lesson=5&step=2");
  const before = await app.call("state");
  const error = page.locator(".error:visible");
  for (const [content, words] of [
    [
      JSON.stringify(
        lessonOf("T", [
          { text: "", scene: "" },
          { text: 3, scene: "" },
        ]),
      ),
      "In step 2",
    ],
    [JSON.stringify({ ...storedLesson, version: 2 }), "a later Hexwell"],
    [Buffer.alloc(5_000_000), "256 kB"],
  ]) {
    await chooseFile(page, content);
    await expect(error).toContainText(words);
  }
  await app.call("open", linkOf(storedLesson).slice(0, 300));
  await expect(error).toContainText("cut short");
  expect(await app.call("state")).toEqual(before);
});

test("anyone's text stays text in the panel, the title, the editor and the worksheet", async ({
  app,
  page,
}) => {
  const expectText = async (selector) => {
    await expect(page.locator(selector)).toContainText("</script><!--<img src=x");
    await expect(
      page.locator(selector).locator("a, b, script, img:not([src^='data:'])"),
    ).toHaveCount(0);
  };
  await app.load(linkOf(hostileLesson));
  await page.keyboard.press("PageDown");
  await expectText("#lesson");
  expect(await page.title()).toContain(HOSTILE);
  await page.keyboard.press("PageDown");
  await expect(page.locator("#lesson-body p").first()).toHaveCSS("direction", "rtl");
  await expect(page.locator("#lesson-body .math")).toHaveCSS("direction", "ltr");
  await app.click("Lessons");
  await expectText("#library");
  await page.locator("#library").getByText("Edit a copy").click();
  await page.getByRole("button", { name: "Step 2" }).click();
  await expectText("#editor");
  await app.click("Worksheet");
  await expect(page.locator("#worksheet li")).toHaveCount(2);
  await expectText("#worksheet");
});

test("the offline page opens at its first step, has short links, and makes another", async ({
  app,
  page,
}, info) => {
  const saveAndOpen = async (name) => {
    await app.click("Share");
    await (await download(app, "One offline page")).saveAs(info.outputPath(name));
    await page.goto(pathToFileURL(info.outputPath(name)).href);
    await expect(page.locator("#lesson-title")).toContainText("step 1 of");
    await page.waitForFunction(() => window.hexwell);
  };
  await app.load(`${linkOf(hostileLesson)}&step=2`);
  await saveAndOpen("first.html");
  expect(await openLesson(app)).toEqual(hostileLesson);
  await app.click("Reveal");
  await app.click("Next");
  expect((await app.call("state")).hash).toBe("#m=1&n=1&J=21&view=index&lesson=own&step=2");
  await page.reload();
  await expect(page.locator("#lesson-title")).toContainText("step 2 of 2");

  await chooseFile(page, JSON.stringify(storedLesson));
  await expect(page.locator("#lesson-title")).toContainText(storedLesson.title);
  await saveAndOpen("second.html");
  expect(await openLesson(app)).toEqual(storedLesson);
  await expect(page.locator("#own-lesson")).toHaveCount(1);
});

test("Share says what to do when a lesson is too long for a QR code, or for a link", async ({
  app,
  page,
}) => {
  await app.load();
  for (const [count, words] of [
    [2, "too long for a QR code"],
    [40, "too long for a link"],
  ]) {
    const steps = Array.from({ length: count }, (_, at) => ({
      text: createHash("shake256", { outputLength: 1400 }).update(String(at)).digest("base64"),
      scene: "",
    }));
    await chooseFile(page, JSON.stringify(lessonOf("Long", steps)));
    await expect(page.locator("#lesson-title")).toContainText(`of ${count}`);
    await app.click("Share");
    await expect(page.locator("#share-code")).toContainText(words);
    await expect(page.locator("#share-offline")).toBeVisible();
    await page.keyboard.press("Escape");
  }
});

test("the worksheet prints each step whole on one page, and again with the answers", async ({
  app,
  page,
}) => {
  const pdftotext = need("pdftotext");
  const steps = Array.from({ length: 9 }, (_, at) => ({
    text: `Begin${at} ${"word ".repeat(45 * (at % 4))}`,
    scene: `J=${7 + at}&view=${at % 3 ? "lattice" : "tree"}&hide=answers`,
    question: { choices: ["One", `End${at}`], right: 1, reveal: `Because${at}` },
  }));
  await app.load(linkOf(lessonOf("Sheet", steps)));
  await app.click("Lessons");
  await app.click("Worksheet");
  for (const hasAnswers of [false, true]) {
    await page.getByLabel("With the answers").setChecked(hasAnswers);
    await expect(page.locator("#worksheet-print")).toBeVisible();
    await expect(page.locator("#worksheet img")).toHaveCount(12);
    const pages = execFileSync(pdftotext, ["-", "-"], {
      input: await page.pdf(),
      encoding: "utf8",
    }).split("\f");
    expect(pages.length).toBeGreaterThan(3);
    for (const at of steps.keys()) {
      const sheet = pages.find((text) => text.includes(`Begin${at}`));
      expect(sheet).toContain(`End${at}`);
      expect(sheet.includes(`Because${at}`)).toBe(hasAnswers);
    }
  }
});
