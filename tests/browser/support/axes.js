/** Maps a chart's values to the window, from two tick labels on each axis. */
export async function axes(app, [x0, x1], [y0, y1]) {
  const labels = await app.labels();
  const tick = (text, choose) => choose(labels.filter((label) => label.text === text));
  const value = (text) => Number.parseFloat(text.replace("−", "-"));
  const lowest = (found) => found.sort((a, b) => b.y - a.y)[0];
  const leftmost = (found) => found.sort((a, b) => a.x - b.x)[0];
  const along = (a, b, at, key, choose) =>
    tick(a, choose)[key] +
    ((at - value(a)) / (value(b) - value(a))) * (tick(b, choose)[key] - tick(a, choose)[key]);
  return (x, y) => ({ x: along(x0, x1, x, "x", lowest), y: along(y0, y1, y, "y", leftmost) });
}

/** As `axes`, from whichever ticks the chart has at this size. */
export async function ownAxes(app) {
  const ticks = (await app.labels()).filter((label) => /^−?[\d.]+$/.test(label.text));
  const bottom = Math.max(...ticks.map((label) => label.y));
  const namesOf = (labels) => [labels[0].text, labels.at(-1).text];
  const isOnX = (label) => label.y === bottom;
  return axes(app, namesOf(ticks.filter(isOnX)), namesOf(ticks.filter((label) => !isOnX(label))));
}
