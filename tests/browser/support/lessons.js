import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";

/** A lesson file of version 1. */
export const lessonOf = (title, steps) => ({ format: "hexwell-lesson", version: 1, title, steps });

export const linkOf = (lesson) =>
  `#own=${deflateRawSync(JSON.stringify(lesson)).toString("base64url")}`;

export const storedLesson = JSON.parse(
  readFileSync(new URL("../../data/lesson-v1.json", import.meta.url), "utf8"),
);

/** The lesson that is open in the page. */
export const openLesson = async (app) => JSON.parse(await app.call("export", "lesson"));

export const chooseFile = (page, content, name = "lesson.json") =>
  page
    .locator("#lesson-file")
    .setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(content) });

/** Presses a button, and gives the file that it downloads. */
export async function download(app, button) {
  const [file] = await Promise.all([app.page.waitForEvent("download"), app.click(button)]);
  return file;
}
