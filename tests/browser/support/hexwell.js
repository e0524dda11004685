import { expect } from "@playwright/test";

/** The page, as a user and a script see it. Points are `{x, y}` in the window. */
export class Hexwell {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.message = page.locator("#message");
  }

  async load(link = "") {
    await this.page.goto("about:blank");
    await this.page.goto(this.site + link);
    await this.page.waitForFunction(() => window.hexwell);
  }

  call(name, ...values) {
    return this.page.evaluate(([name, values]) => hexwell[name](...values), [name, values]);
  }

  /** `m n J`, with `-` for a missing value. */
  async selection() {
    const { m, n, J } = await this.call("state");
    return `${m ?? "-"} ${n ?? "-"} ${J}`;
  }

  expectSelection(expected) {
    return expect.poll(() => this.selection()).toBe(expected);
  }

  /** A key of the state's link. */
  async key(name) {
    return new URLSearchParams((await this.call("state")).hash.slice(1)).get(name);
  }

  async type(id, text) {
    await this.page.locator(`#${id}`).fill(text);
    await this.page.locator(`#${id}`).press("Enter");
  }

  click(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  /** Opens a drawer: layers, facts, tools, or the companion's details. */
  async drawer(id) {
    const button = this.page.locator(`#${id}-button`);
    if ((await button.getAttribute("aria-expanded")) === "false") await button.click();
    await expect(button).toHaveAttribute("aria-expanded", "true");
  }

  /** Waits until long work and any movement are over. */
  settle() {
    return this.call("export", "csv");
  }

  canvas(pane = "lattice") {
    return this.page.locator(`#${pane} canvas`);
  }

  async press(pane, ...keys) {
    for (const key of keys) await this.canvas(pane).press(key);
  }

  frame() {
    return this.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  /** Where a pane's canvas is once its picture is at rest, so that a point in it can be aimed at. */
  async box(pane) {
    await this.settle();
    await this.canvas(pane).scrollIntoViewIfNeeded();
    return this.canvas(pane).boundingBox();
  }

  /** Where x + yω is, under a camera of this radius on the origin. */
  async point(x, y, radius) {
    const box = await this.box("lattice");
    const scale = Math.min(box.width, box.height) / 2 / radius;
    return {
      x: box.x + box.width / 2 + (x - y / 2) * scale,
      y: box.y + box.height / 2 - y * Math.sqrt(0.75) * scale,
    };
  }

  /** The handle of a top sheet that is turned this far. */
  async knob(degrees) {
    const box = await this.box("lattice");
    const [{ x, y }, arm] = [middle(box), Math.min(box.width / 2 - 42, 0.7 * box.height)];
    const angle = (degrees * Math.PI) / 180;
    return { x: x + arm * Math.cos(angle), y: y - arm * Math.sin(angle) };
  }

  /** The words in a figure with their places, read from its SVG. */
  async labels(pane = "companion") {
    const box = await this.box(pane);
    const svg = await this.call("export", "svg", pane);
    const found = svg.matchAll(/<text x="(.*?)" y="(.*?)" font-size="(.*?)".*?>(.*?)<\/text>/g);
    return [...found].map(([, x, y, size, markup]) => ({
      text: markup.replace(/<.*?>/g, ""),
      size: Number(size),
      x: box.x + Number(x),
      y: box.y + Number(y) - 0.35 * size,
    }));
  }

  async label(text, pane = "companion") {
    const found = (await this.labels(pane)).findLast((label) => label.text === text);
    expect(found, `the label ${text}`).toBeDefined();
    return found;
  }

  async words(pane = "companion") {
    return (await this.labels(pane)).map((label) => label.text);
  }

  /** Puts fingers down, moves or lifts them. */
  async touch(type, ...points) {
    this.session ??= await this.page.context().newCDPSession(this.page);
    const touchPoints = points.map(({ x, y }, id) => ({ x, y, id }));
    await this.session.send("Input.dispatchTouchEvent", { type, touchPoints });
  }

  async tap(by, { x, y }) {
    await (by === "touch" ? this.page.touchscreen.tap(x, y) : this.page.mouse.click(x, y));
  }

  async drag(by, from, to) {
    if (by === "mouse") {
      await this.page.mouse.move(from.x, from.y);
      await this.page.mouse.down();
      await this.page.mouse.move(to.x, to.y, { steps: 8 });
      return this.page.mouse.up();
    }
    await this.swipe([from], [to]);
  }

  async swipe(starts, ends) {
    await this.touch("touchStart", ...starts);
    for (let step = 1; step <= 8; step++) {
      const between = (a, b) => a + ((b - a) * step) / 8;
      const points = starts.map(({ x, y }, i) => ({
        x: between(x, ends[i].x),
        y: between(y, ends[i].y),
      }));
      await this.touch("touchMove", ...points);
    }
    // A finger that rests before it lifts starts no fling, which would swallow the next tap.
    await this.page.waitForTimeout(120);
    await this.touch("touchEnd");
  }

  /** Magnifies about a point: the wheel, or a pinch to twice the spread. */
  async zoomIn(by, { x, y }) {
    if (by === "mouse") {
      await this.page.mouse.move(x, y);
      await this.page.mouse.wheel(0, -347);
      return this.frame();
    }
    const spread = (half) => [
      { x: x - half, y },
      { x: x + half, y },
    ];
    await this.swipe(spread(30), spread(60));
  }
}

export const middle = (box) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
