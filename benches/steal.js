// A virtual machine's host can withhold its processors, and then no time is worth reading.
import { readFile } from "node:fs/promises";

/** Linux's counts of processor time so far: all of it, and the part that was withheld. */
async function ticks() {
  const text = await readFile("/proc/stat", "utf8").catch(() => "");
  const counts = text.split(/\s+/).slice(1, 9).map(Number);
  return { all: counts.reduce((sum, count) => sum + count, 0), stolen: counts[7] ?? 0 };
}

/**
 * Does some work, and then says how much processor time was withheld meanwhile, if any was.
 * @param {() => Promise<void> | undefined} work
 */
export async function reportingSteal(work) {
  const before = await ticks();
  await work();
  const after = await ticks();
  const percent = Math.round((100 * (after.stolen - before.stolen)) / (after.all - before.all));
  if (percent > 0) console.log(`\nThe host withheld ${percent}% of the processor time.`);
}
