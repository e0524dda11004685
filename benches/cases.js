// The heaviest input within the limits, as scripts for the page.

export const RICH = "897612484786617600";
const SPLIT_PRIMES = "7*13*19*31*37*43*61*67*73*79*97";
/** @param {string} selector */
const click = (selector) => `document.querySelector("${selector}").click();`;
/** @param {string} link */
export const show = (link) => `await hexwell.open("${link}");`;
/** @type {(pane: string, key: string) => string} */
const press = (pane, key) =>
  `document.querySelector("#${pane} canvas").dispatchEvent(new KeyboardEvent("keydown", {key: "${key}", bubbles: true}));`;
/** @param {string} pane */
const tap = (pane) => `
  const canvas = document.querySelector("#${pane} canvas");
  const { x, y } = canvas.getBoundingClientRect();
  for (const type of ["pointerdown", "pointerup"])
    canvas.dispatchEvent(new PointerEvent(type, { clientX: x + 280, clientY: y + 200 }));`;
/** @type {(format: string, pane?: string) => string} */
const save = (format, pane = "companion") => `await hexwell.export("${format}", "${pane}");`;
const deepNodes = Array.from({ length: 40 }, (_, at) => `${618033989 + 3000 * at},${3 ** 18}`);

/** A lesson at the limits: 100 steps of 2,000 characters, in all views, which deflate cannot shorten much. */
const openLongLesson = `
  const views = ["lattice", "tree", "pairs", "index", "shapes", "conic", "survey"];
  const word = (seed) => Math.sin(seed).toString(36).slice(3, 9);
  const steps = Array.from({ length: 100 }, (_, at) => ({
    text: Array.from({ length: 280 }, (_, place) => word(1 + 300 * at + place)).join(" ") + " $x^2$",
    scene: "J=" + (840 + 84 * at) + "&view=" + views[at % views.length],
  }));
  const data = new DataTransfer();
  data.items.add(new File([JSON.stringify({ format: "hexwell-lesson", version: 1, title: "Long", steps })], "long.json"));
  const input = document.querySelector("#lesson-file");
  input.files = data.files;
  input.dispatchEvent(new Event("change"));
  while (!document.querySelector("#lesson-next")) await new Promise(requestAnimationFrame);`;
const typeLetter = `
  const area = document.querySelector("#editor-text");
  area.value += "a";
  area.dispatchEvent(new Event("input", { bubbles: true }));`;

/** Each case is a list of steps, as a user or a script would take them one after another. */
export const CASES = {
  "a lesson of 100 steps: opening, stepping, editing and typing": [
    openLongLesson,
    ...Array(7).fill(click("#lesson-next")),
    click("[data-ui='dialog:lessons']"),
    click("[data-lesson=copy]"),
    ...[2, 50, 100, 3].map((step) => click(`[data-edit='choose:${step}']`)),
    ...Array(10).fill(typeLetter),
    click("[data-edit=down]"),
    click("#editor-present"),
    show(""),
  ],
  "Index view, 30,210 classes": [
    show(`J=${RICH}&view=index`),
    press("companion", "ArrowDown"),
    save("csv"),
    save("json"),
  ],
  "Shapes view, 30,210 classes": [show(`J=${RICH}&view=shapes&shade=1`), press("companion", "+")],
  "`index` with all 30,210 rows": [`await hexwell.index(${RICH}n);`],
  "an empty index near 10¹⁸": [
    show("J=999999999999999989&view=index"),
    show("J=999999830000006741"),
  ],
  "Shapes view, J = 997920": [
    show("J=997920&view=shapes&shade=1"),
    press("companion", "ArrowUp"),
    tap("companion"),
    press("companion", "+"),
    save("png"),
  ],
  "Survey view to 10⁷": [
    show("view=survey&range=1,1e7"),
    press("companion", "+"),
    save("svg"),
    save("tikz"),
    save("png"),
  ],
  "a survey table of 100,000 rows": [show("view=survey&range=9755000,1e7"), save("json")],
  "`survey(10^7)`, `census(997920)`": [
    "await hexwell.survey(1e7);",
    "await hexwell.census(997920);",
  ],
  "a conic with a long search": [
    show("view=conic&conic=-852,281,499,-661"),
    "await hexwell.conic(997, 999, -991, 983);",
  ],
  "a tree with 40 deep paths open": [
    show(`m=10^9&n=999999997&open=${deepNodes.join("/")}`),
    press("companion", "-"),
    save("csv"),
  ],
  "the densest lattice, all layers": [
    show("J=1&view=lattice&camera=0,0,120&layers=packing,voronoi,cosets,interference&pin=2,0,0,2"),
    show("J=3&view=lattice&camera=0,0,62&layers=packing,voronoi,cosets,interference&shells=40"),
    show("J=7&view=lattice&camera=0,0,33&layers=packing,voronoi,cosets,interference&hold=1"),
    show("J=7&view=lattice&camera=0,0,15&layers=packing,voronoi,cosets,interference&hold=1"),
    save("png", "lattice"),
  ],
  "the largest SVG and TikZ": [
    show("J=1&camera=0,0,64"),
    save("svg", "lattice"),
    show("J=1&camera=0,0,33"),
    save("tikz", "lattice"),
  ],
  "a class with 2,048 members": [
    show(`J=${SPLIT_PRIMES}&view=index&member=2000`),
    click("[data-do='next=member']"),
    click("[data-do='next=attained']"),
  ],
  "the longest QR code": [
    show(
      `open=${deepNodes.join("/")}&closed=${deepNodes.slice(0, 16).join("/").replaceAll("618", "615")}`,
    ),
    click("[data-ui='dialog:share']"),
    'document.querySelector("#share-code svg").closest("dialog").close();',
  ],
  "the fan and the tiles, 10⁸ steps deep": [
    show("m=10^9&n=999999997"),
    press("companion", "-"),
    save("svg"),
    show("m=10^9&n=999999997&layout=tiles"),
    show("layout=tiles"),
    save("png"),
    show("layout=fan"),
    save("png"),
  ],
  "Pairs, zoomed out and with 30,210 curves": [
    show("view=pairs&map=0,0,450"),
    press("companion", "-"),
    save("svg"),
    save("png"),
    show(`J=${RICH}&view=pairs`),
    save("tikz"),
  ],
  "a moiré, and 2,048 members at once": [
    show("m=63&n=32&layers=moire"),
    save("svg", "lattice"),
    show(`m=1&n=1&J=${SPLIT_PRIMES}&members=1&keep=1`),
  ],
  Find: ['await hexwell.find("73.123456789°");', 'await hexwell.find("index 999999866000004473");'],
  "the projector theme": [show(`J=${RICH}&view=index`), click("#theme-projector")],
  "a link of a megabyte": [`await hexwell.open("J=" + "9".repeat(1e6));`],
};
