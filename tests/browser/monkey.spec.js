import { exposeMemory } from "../../scripts/lib/programs.js";
import { expect, test, VIEWS } from "./support/fixtures.js";

const actions = Number(process.env.MONKEY_ACTIONS ?? 2000);
const seed = Number(process.env.MONKEY_SEED ?? 1);

/** Runs in the page: random clicks, text, keys, drags and wheels on whatever is in sight. */
async function monkey([count, seed]) {
  let state = seed;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const pick = (list) => list[Math.floor(random() * list.length)];
  const visible = (selector) =>
    pick([...document.querySelectorAll(selector)].filter((e) => e.checkVisibility()));
  const send = (target, Kind, type, init) =>
    target?.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true, ...init }));
  const number = () =>
    String(BigInt(Math.floor(random() * 10 ** pick([1, 1, 1, 2, 2, 3, 6, 9, 18]))));
  const place = (canvas) => {
    const box = canvas.getBoundingClientRect();
    return {
      clientX: box.x + (random() * 1.1 - 0.05) * box.width,
      clientY: box.y + (random() * 1.1 - 0.05) * box.height,
    };
  };
  const keys = [
    "ArrowUp",
    "ArrowDown",
    "ArrowLeft",
    "ArrowRight",
    "Enter",
    "Escape",
    "+",
    "-",
    "0",
    "1",
    "2",
    "p",
    "PageDown",
  ];
  const moves = [
    () => visible("[role=tab]")?.click(),
    () =>
      visible(
        "#app :is(button:not([data-ui^=dialog], [data-lesson]), summary, [type=checkbox], [type=radio])",
      )?.click(),
    () => visible("#editor :is([data-edit], [data-do])")?.click(),
    () => visible("#view button")?.click(),
    () =>
      random() < 0.1 &&
      pick([
        ...document.querySelectorAll("#lesson-menu button, [name=theme], #parts input"),
      ]).click(),
    () => {
      const field = visible("#app :is([type=text], textarea)");
      if (!field) return;
      field.value = pick([
        number(),
        number(),
        number(),
        `-${number()}`,
        `7${number()[0]}.5`,
        "9^9^9",
        `${number()}, ${number()}`,
        `M${pick([2, 4])} M${pick([1, 3, 5])} M1^${number()}`,
        `twist 1.${number()}°`,
        "<i>",
        "",
      ]);
      send(field, Event, "input");
      send(field, KeyboardEvent, "keydown", { key: "Enter" });
    },
    () => {
      const slider = visible("[type=range]");
      if (!slider) return;
      slider.value = random() * slider.max;
      send(slider, Event, "input");
      if (random() < 0.7) send(slider, Event, "change");
    },
    () =>
      send(visible(".figure canvas"), KeyboardEvent, "keydown", {
        key: pick(keys),
        shiftKey: random() < 0.2,
      }),
    () => {
      const canvas = visible(".figure canvas");
      for (let turn = 0; turn < 5; turn++)
        send(canvas, WheelEvent, "wheel", { ...place(canvas), deltaY: pick([-400, -400, 300]) });
    },
    () => {
      const [canvas, pointerId] = [visible(".figure canvas"), pick([1, 1, 1, 2, 3])];
      const types = pick([
        ["down", "up"],
        ["down", "up"],
        ["down", "move", "move", "up"],
        ["down"],
        ["move"],
        ["cancel"],
      ]);
      for (const type of types)
        send(canvas, PointerEvent, `pointer${type}`, { ...place(canvas), pointerId });
    },
  ];
  const sights = ["m=63&n=32&layout=tiles", "layers=moire&view=pairs", "J=56&layout=list"];
  const [views, parts] = [new Set(), new Set()];
  for (let done = 0; done < count; done++) {
    // Chance alone might miss a view, so each is also called up in turn.
    const doors = document.querySelectorAll("#lattice-expand, [role=tab]");
    if (done % 80 === 40) doors[Math.floor(done / 80) % doors.length].click();
    else if (done % 200 === 100) await hexwell.open(sights[Math.floor(done / 200) % sights.length]);
    else if (done % 200 === 150)
      pick([...document.querySelectorAll("#lesson-menu [data-lesson]")]).click();
    else pick(moves)();
    if (document.querySelector("#editor-step")) parts.add("editor");
    const { view, hash } = await hexwell.state();
    views.add(view);
    for (const part of hash.match(/layout=\w+|moire|hide=/g) ?? []) parts.add(part);
    // A long run draws less often, and so ends in minutes.
    if (done % (count > 5000 ? 20 : 3) === 0) await new Promise(requestAnimationFrame);
  }
  return { views: views.size, parts: [...parts] };
}

test(`a monkey's ${actions} actions break nothing, leak nothing, and leave a true link`, async ({
  app,
  page,
}) => {
  test.setTimeout(120_000 + actions * 60);
  await page.addInitScript(exposeMemory);
  await app.load();
  const session = await page.context().newCDPSession(page);
  const memory = async () => {
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    const { jsEventListeners } = await session.send("Memory.getDOMCounters");
    return {
      wasm: await page.evaluate("wasmMemory.buffer.byteLength"),
      heap: usedSize,
      jsEventListeners,
    };
  };
  // Wasm memory never shrinks, so the largest answers come first: any later growth is a leak.
  for (const link of [
    "view=survey&range=1,1e7",
    "J=997920&view=shapes",
    "J=897612484786617600&view=index",
    "",
  ]) {
    await app.call("open", link);
  }
  const first = await page.evaluate(monkey, [actions / 4, seed]);
  const before = await memory();
  const rest = await page.evaluate(monkey, [(actions * 3) / 4, seed + 1000]);
  expect(rest.views).toBe(VIEWS.length + 1);
  expect([...first.parts, ...rest.parts]).toEqual(
    expect.arrayContaining(["layout=tiles", "layout=list", "moire", "editor", "hide="]),
  );
  const after = await memory();
  console.log("memory after a quarter and at the end:", JSON.stringify([before, after]));
  expect(after.wasm - before.wasm).toBeLessThan(4e6);
  expect(after.heap - before.heap).toBeLessThan(2e6);
  expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(10);
  await expect(page.locator("#failure")).toBeHidden();

  const picture = async () => ({
    state: await app.call("state"),
    facts: await page.locator(".fact summary").allTextContents(),
    tables: [
      await app.call("export", "csv"),
      await app.call("export", "gp", "companion").catch(String),
    ],
    descriptions: await page.locator(".figure canvas:visible + p").allTextContents(),
  });
  await page.evaluate(
    () =>
      document.querySelector("#work:not([hidden]) #cancel")?.textContent === "Start again" &&
      cancel.click(),
  );
  await page.evaluate(() => {
    document.querySelector("[data-ui=pause]")?.click();
    document.querySelector("#J-slider").dispatchEvent(new Event("change", { bubbles: true }));
  });
  // No link holds the editor itself, or answers that have been revealed.
  await page.evaluate(() => {
    document.querySelector("#editor-present")?.click();
    for (let turn = 0; turn < 2; turn++) document.querySelector("#hide-answers").click();
  });
  await app.call("export", "csv");
  const left = await picture();
  await app.load(left.state.hash);
  await app.call("export", "csv");
  expect(await picture()).toEqual(left);
});
