import puppeteer from "puppeteer-core";
import { withWebKit } from "../../scripts/lib/webkit.js";
import { expectLattice, findDots, gamma } from "./support/drawing.js";
import { expect, need, test } from "./support/fixtures.js";

/** The same smoke test through any driver: load, set J, pick a tree node, check the drawing. */
async function smoke({ load, evaluate, typeIntoJ, click }, site) {
  const drawn = async (basis) => {
    await evaluate("hexwell.export('csv')");
    expectLattice(await evaluate(`(${findDots})()`), basis);
  };
  const index = () => evaluate("document.querySelector('#fact-index').textContent");
  await load(`${site}#theme=light`);
  await expect.poll(() => evaluate("'hexwell' in window")).toBe(true);
  await drawn(gamma(3, 2));

  await evaluate("document.querySelector('#facts-button').click()");
  for (const underlined of ["#tab-tree", "#message .term", ".fact > summary > span"]) {
    const line = `getComputedStyle(document.querySelector("${underlined}")).textDecorationLine`;
    expect(await evaluate(line), underlined).toBe("underline");
  }
  await evaluate("document.querySelector('#facts-button').click()");

  await typeIntoJ("56");
  await expect.poll(index).toBe("56");
  await drawn(gamma(3, 2, [3, 1]));

  const svg = await evaluate("hexwell.export('svg', 'companion')");
  const [, x, y] = svg.match(/<text x="([^"]*)" y="([^"]*)"[^>]*>(?:<tspan[^>]*>)?⟨11, 35, 31⟩/);
  const box = await evaluate(
    "document.querySelector('#companion canvas').getBoundingClientRect().toJSON()",
  );
  await click(Math.round(box.x + Number(x)), Math.round(box.y + Number(y)));
  await expect.poll(index).toBe("35");
  await drawn(gamma(6, 5));
  expect(
    await evaluate("hexwell.index(897612484786617600n, 1).then((r) => String(r.classCount))"),
  ).toBe("30210");
}

/** Playwright's and Puppeteer's pages are alike in this much. */
const pageDriver = (page) => ({
  load: (address) => page.goto(address),
  evaluate: (source) => page.evaluate(source),
  click: (x, y) => page.mouse.click(x, y),
  typeIntoJ: async (text) => {
    await page.evaluate(
      "document.querySelector('#J').focus(), document.querySelector('#J').select()",
    );
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  },
});

test("Chromium", ({ page, site }) => smoke(pageDriver(page), site));

test("Firefox", async ({ site }) => {
  const executablePath = need("firefox-esr", "firefox");
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1440, height: 900 },
  });
  try {
    await smoke(pageDriver(await browser.newPage()), site);
  } finally {
    await browser.close();
  }
});

test("WebKit", async ({ site }) => {
  need("WebKitWebDriver");
  need("xvfb-run");
  await withWebKit(({ load, evaluate, command }) =>
    smoke(
      {
        load,
        evaluate,
        typeIntoJ: async (text) => {
          await evaluate(
            "document.querySelector('#J').focus(), document.querySelector('#J').select()",
          );
          // U+E007 is WebDriver's Enter.
          const actions = [...text, "\ue007"].flatMap((value) =>
            ["keyDown", "keyUp"].map((type) => ({ type, value })),
          );
          await command("actions", { actions: [{ type: "key", id: "keys", actions }] });
        },
        click: (x, y) => {
          const actions = [
            { type: "pointerMove", x, y },
            ...["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 })),
          ];
          return command("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
        },
      },
      site,
    ),
  );
});
