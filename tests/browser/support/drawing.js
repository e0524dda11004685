import { expect } from "@playwright/test";

/**
 * Runs in the page: the centres of the round dots in the selection's colour, in CSS pixels from
 * the middle of the lattice canvas, with y upwards.
 */
export function findDots() {
  const canvas = document.querySelector("#lattice canvas");
  const { width, height } = canvas;
  const ratio = width / canvas.clientWidth;
  const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
  const hex = getComputedStyle(canvas).getPropertyValue("--accent").trim();
  const accent = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  const seen = new Uint8Array(width * height);
  const dots = [];
  for (let start = 0; start < seen.length; start++) {
    const blob = [];
    const stack = [start];
    while (stack.length > 0) {
      const at = stack.pop();
      if (seen[at] !== 0 || accent.some((value, i) => Math.abs(data[4 * at + i] - value) > 40))
        continue;
      seen[at] = 1;
      blob.push(at);
      stack.push(at - width, at + width);
      if (at % width > 0) stack.push(at - 1);
      if ((at + 1) % width > 0) stack.push(at + 1);
    }
    if (blob.length < 16 * ratio * ratio) continue;
    const pixels = blob.map((at) => [(at % width) + 0.5, Math.floor(at / width) + 0.5]);
    const [x, y] = [0, 1].map((i) => pixels.reduce((sum, at) => sum + at[i], 0) / blob.length);
    // A letter, a line, or a dot that a label has cut into reaches further than a disc of its area.
    const radius = Math.sqrt(blob.length / Math.PI) + 0.75 * ratio;
    if (pixels.every((at) => Math.hypot(at[0] - x, at[1] - y) < radius))
      dots.push({ x: (x - width / 2) / ratio, y: (height / 2 - y) / ratio });
  }
  return { dots, width: width / ratio, height: height / ratio };
}

/**
 * Checks the dots against a minimal basis that the test worked out itself: every dot is a point
 * of that lattice, and every point has its dot, unless the origin or a label covers it.
 */
export function expectLattice({ dots, width, height }, basis) {
  const [u, v] = basis.map(([x, y]) => ({ x: x - y / 2, y: y * Math.sqrt(0.75) }));
  // The legend lies along the bottom, in up to two rows.
  const inside = ({ x, y }, margin) =>
    Math.abs(x) < width / 2 - 10 - margin &&
    y < height / 2 - 10 - margin &&
    y > 64 + margin - height / 2;
  const nearest = Math.min(...dots.map(({ x, y }) => Math.hypot(x, y)));
  const scale = nearest / Math.min(Math.hypot(u.x, u.y), Math.hypot(v.x, v.y));
  const expected = [];
  for (let i = -30; i <= 30; i++) {
    for (let j = -30; j <= 30; j++) {
      if (i || j) expected.push({ x: (i * u.x + j * v.x) * scale, y: (i * u.y + j * v.y) * scale });
    }
  }
  const near = (list) => (p) =>
    list.some((q) => Math.hypot(p.x - q.x, p.y - q.y) < 1.5 + 0.01 * Math.hypot(p.x, p.y));
  expect(dots.filter((dot) => inside(dot, 0) && !near(expected)(dot))).toEqual([]);
  const due = expected.filter((point) => inside(point, 6));
  expect(due.length).toBeGreaterThanOrEqual(4);
  expect(due.filter((point) => !near(dots)(point)).length).toBeLessThanOrEqual(
    Math.min(2, due.length / 4),
  );
}

export async function expectDrawn(app, basis) {
  await app.settle();
  await app.frame();
  expectLattice(await app.page.evaluate(findDots), basis);
}

/** The basis of Γ(m, n), times the Eisenstein integer a + bω. */
export const gamma = (m, n, [a, b] = [1, 0]) =>
  [
    [m, m - n],
    [m - n, m],
  ].map(([x, y]) => [a * x - b * y, a * y + b * x - b * y]);
