import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { dist, serve } from "../../scripts/lib/serve.js";
import { expect, need, phone, test } from "./support/fixtures.js";

/** Opens a host page from another origin on this machine, and gives the frame inside it. */
async function host(page, body) {
  const folder = test.info().outputPath("host");
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, "index.html"),
    `<!doctype html><link rel="icon" href="data:,">${body}`,
  );
  const server = await serve({ folder });
  await page.goto(server.url).finally(server.close);
  const frame = await (await page.locator("iframe").elementHandle()).contentFrame();
  await frame.waitForFunction(() => window.hexwell);
  return frame;
}

const embed = (address) => `<iframe src="${address}" width="900" height="640"></iframe>`;

test("a theme chosen in Display outlasts links and visits, and is not shared", async ({
  app,
  page,
}) => {
  const theme = page.locator("html");
  await app.load();
  await app.click("Display");
  await page.getByLabel("Projector").check();
  await page.keyboard.press("Escape");
  await app.call("open", "J=21&theme=dark");
  await expect(theme).toHaveAttribute("data-theme", "dark");
  await app.call("open", "J=84");
  await expect(theme).toHaveAttribute("data-theme", "projector");
  await app.load("#J=7");
  await expect(theme).toHaveAttribute("data-theme", "projector");
  await app.click("Share");
  for (const field of ["#share-link", "#share-embed"])
    await expect(page.locator(field)).toHaveValue(/^(?!.*theme).*J=7/);
});

test("after a click in an embed, the keyboard is the host's again, except in a lesson", async ({
  page,
  site,
}) => {
  const counter =
    "<script>var slide = 1; onkeydown = (event) => { slide++; event.preventDefault(); };</script>";
  const frame = await host(page, embed(`${site}#embed=1`) + counter);
  for (const [at, target] of ["#J-slider", "#lattice canvas", "#tab-pairs"].entries()) {
    await frame.locator(target).click();
    await page.waitForFunction(() => document.activeElement === document.body);
    const index = await frame.locator("#J").inputValue();
    await page.keyboard.press("PageDown");
    await expect.poll(() => page.evaluate("slide")).toBe(at + 2);
    await expect(frame.locator("#J")).toHaveValue(index);
  }
  await frame.evaluate(() => hexwell.open("embed=1&lesson=1"));
  await frame.locator("#lattice canvas").click({ position: { x: 20, y: 20 } });
  await page.keyboard.press("PageDown");
  await expect(frame.locator("#lesson-title")).toContainText("step 2");
});

test("our own snippet lets Share use the clipboard from another origin", async ({ app, page }) => {
  await app.load();
  await app.click("Share");
  const snippet = await page.locator("#share-embed").inputValue();
  const other = await page.context().newPage();
  const frame = await host(other, snippet);
  expect(await frame.evaluate(() => document.featurePolicy.allowsFeature("clipboard-write"))).toBe(
    true,
  );
});

test("a copy that has no address says so, and gives no link or QR code", async ({ page }) => {
  await page.setContent('<iframe width="900" height="640"></iframe>');
  const text = readFileSync(join(dist, "hexwell.html"), "utf8");
  await page.locator("iframe").evaluate((frame, text) => frame.setAttribute("srcdoc", text), text);
  const frame = page.frameLocator("iframe");
  await frame.locator("#m").waitFor();
  await expect.poll(() => page.evaluate(() => "hexwell" in frames[0])).toBe(true);
  await frame.getByRole("button", { name: "Share" }).click();
  await expect(frame.locator("#share-code")).toContainText("has no address");
  await expect(frame.locator("#share-code svg, #share-link:visible")).toHaveCount(0);
});

test("a page that embeds Hexwell prints its figures whole", async ({ page, site }) => {
  const pdftotext = need("pdftotext");
  await host(
    page,
    embed(`${site}#embed=1`).replace('width="900" height="640"', 'width="100%" height="400"'),
  );
  // The captions stand under the figures, so they are cut off first.
  const text = execFileSync(pdftotext, ["-", "-"], { input: await page.pdf(), encoding: "utf8" });
  expect(text).toMatch(/is\s+a\s+rhombus/);
  expect(text).toMatch(/zoom\s+in\s+for\s+more/);
});

test("without a full screen, Display has no button for it", async ({ app, page }) => {
  await page.addInitScript(() => delete Document.prototype.fullscreenEnabled);
  await app.load();
  await app.click("Display");
  await expect(page.locator("#fullscreen")).toBeHidden();
});

test.describe("on a small phone", () => {
  test.use({ ...phone, viewport: { width: 375, height: 667 } });
  test("the focus is never under the strip or the lattice", async ({ app, page }) => {
    await app.load("#view=shapes");
    await app.canvas("companion").focus();
    const coveredFocus = () => {
      const focused = document.activeElement;
      const { x, y, width, height } = focused.getBoundingClientRect();
      const top = document.elementFromPoint(x + width / 2, y + height / 2);
      return focused.contains(top) || top?.contains(focused) ? "" : focused.outerHTML.slice(0, 80);
    };
    for (const key of [...Array(10).fill("Tab"), ...Array(12).fill("Shift+Tab")]) {
      await page.keyboard.press(key);
      expect(await page.evaluate(coveredFocus)).toBe("");
    }
  });
});
