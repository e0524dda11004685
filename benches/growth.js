// How time and memory grow with the survey and the census.
import { show } from "./cases.js";
import { figure, head, median, megabytes, open, row } from "./support.js";

/** @param {import("./support.js").Bench} bench */
export async function growth(bench) {
  head("Work", "Time, ms", "Growth", "Added memory, MB");
  /** @type {[name: string, sizes: string[], step: (size: string) => string, repeats: number][]} */
  const series = [
    ["survey", ["10^6", "10^7"], (size) => `await hexwell.survey("${size}");`, 1],
    ["Survey view", ["10^6", "10^7"], (size) => show(`view=survey&range=1,${size}`), 1],
    ["census", ["10^5", "10^6"], (size) => `await hexwell.census("${size}");`, 500],
    ["Shapes view", ["10^5", "10^6"], (size) => show(`J=${size}&view=shapes`), 1],
  ];
  for (const [name, sizes, step, repeats] of series) {
    const times = [];
    for (const size of sizes) {
      const runs = [];
      let added = 0;
      for (let run = 0; run < 3; run++) {
        const page = await open(bench, { reducedMotion: "reduce" });
        await page.waitForTimeout(300);
        const before = await megabytes(page);
        const timed = `const start = performance.now(); for (let i = 0; i < ${repeats}; i++) { ${step(size)} } return performance.now() - start;`;
        runs.push(Number(await page.evaluate(`(async () => { ${timed} })()`)) / repeats);
        added = (await megabytes(page)) - before;
        await page.close();
      }
      times.push(median(runs));
      const [first = 1, last] = times;
      row(
        `${name}, ${size}`,
        figure(median(runs)),
        last ? `${figure(last / first)}×` : "",
        figure(added),
      );
    }
  }
}
