// What a visitor on a slow connection waits for, from a host that compresses and one that does not.
import { serve } from "../scripts/lib/serve.js";
import { head, median, row, verdict } from "./support.js";

/** The "slow 4G" of Chromium's tools: 1.6 Mbit/s, and 150 ms for each round trip. */
const SLOW = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 90_000,
};
const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
const RUNS = 3;
/** Milliseconds within which the page must say what it is, and show how far it has loaded. */
const LATEST_BAR = 1000;

/** Runs in the page, before all else. It notes the first frame with a value in the bar. */
function watch() {
  const look = () => {
    const bar = document.querySelector("#loading progress[value]");
    if (bar?.checkVisibility()) performance.mark("bar");
    else requestAnimationFrame(look);
  };
  requestAnimationFrame(look);
  addEventListener("hexwell-ready", () => performance.mark("picture"));
}

/**
 * The times of one first visit, in ms from its start.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} url
 */
async function visit(browser, url) {
  const page = await browser.newPage(PHONE);
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", SLOW);
  await page.addInitScript(watch);
  await page.goto(url, { waitUntil: "commit" });
  await page.waitForFunction("window.hexwell", null, { polling: 200 });
  /** @param {string} name */
  const timeOf = (name) =>
    page.evaluate((name) => performance.getEntriesByName(name)[0]?.startTime ?? Infinity, name);
  const times = {
    words: await timeOf("first-contentful-paint"),
    bar: await timeOf("bar"),
    picture: await timeOf("picture"),
  };
  await page.close();
  return times;
}

/** @param {import("./support.js").Bench} bench */
export async function loading({ browser }) {
  head("At 1.6 Mbit/s", "First words, ms", "Progress bar, ms", "", "First picture, ms");
  for (const compress of [true, false]) {
    const host = await serve({ compress });
    const visits = [];
    for (let run = 0; run < RUNS; run++) visits.push(await visit(browser, host.url));
    host.close();
    const words = median(visits.map((times) => times.words));
    const bar = median(visits.map((times) => times.bar));
    const picture = median(visits.map((times) => times.picture));
    row(
      compress ? "a host that compresses" : "a host that does not",
      Math.round(words),
      Math.round(bar),
      verdict(Math.max(words, bar) <= LATEST_BAR, false),
      Math.round(picture),
    );
  }
}
