import { expectDrawn, gamma } from "./support/drawing.js";
import { expect, test } from "./support/fixtures.js";

test.use({ hasTouch: true });

/** Maps a chart's values to the window, from two tick labels on each axis. */
async function axes(app, [x0, x1], [y0, y1]) {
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

test("each tab opens with its sentence, and is restored by its link", async ({ app, page }) => {
  await app.load("#J=84");
  for (const name of ["Index", "Shapes", "Conic", "Survey", "Tree"]) {
    await page.getByRole("tab", { name }).click();
    const [lead, picture] = [
      await page.locator("#lead").innerText(),
      await app.call("export", "svg", "companion"),
    ];
    expect(lead).toMatch(/^[^.]{40,}\.(\n|$)/);
    await app.load((await app.call("state")).hash);
    await expect(page.getByRole("tab", { selected: true })).toHaveText(name);
    expect(await app.call("export", "svg", "companion")).toBe(picture);
  }
});

test.describe("Index", () => {
  test("leads with the answers, and a row, a member or a key selects", async ({ app, page }) => {
    await app.load("#J=1925&view=index");
    await expect(page.locator("#lead")).toContainText(
      /2 classes9 sublattices.*1729.*47\.1749 dB.*counts five/,
    );
    await expect(page.locator("#members")).toContainText("√7 A₁(5, 1, 2, 7) Γ(18, 11)");
    expect(await app.words("lattice")).toContain("Γ(18, 11)");
    await app.click("Next member");
    await expect(page.locator("#members")).toContainText("Member 2 of 6");
    await expectDrawn(app, gamma(18, 11, [3, 2]));
    await page.getByRole("cell", { name: "1675" }).tap();
    await app.expectSelection("9 7 1925");
    await expect(page.locator("#ranking [aria-current]")).toContainText("30 · 52 · 1 · 11 · 7");
    await app.press("companion", "ArrowUp");
    await app.expectSelection("18 11 1925");
    await app.tap("mouse", await app.label("(9, 7)"));
    await app.expectSelection("9 7 1925");
  });

  test("gives reasons, the census, and the corrections", async ({ app, page }) => {
    await app.load("#view=index");
    for (const [index, words] of [
      ["51", "Lemma 5.1, case 2"],
      ["58", "Lemma 5.1, case 3"],
      ["42", "no split"],
      ["21", "Table 1 gives 19"],
      ["72", "not well-rounded beats them all, with minimum 64"],
    ]) {
      await app.type("J", index);
      await expect(page.locator("#lead")).toContainText(words);
    }
    await expect(page.locator("#details tbody tr > *")).toHaveText(["195", "65", "40", "40", "64"]);
    await app.click("Show it");
    await expect(page.locator("#fact-minimum")).toHaveText("64");
  });

  test("scrolls through 30,210 rows with few in the DOM", async ({ app, page }) => {
    await app.load("#J=897612484786617600&view=index");
    const { classes } = await app.call("index", 897612484786617600n);
    for (const rank of [15_000, 30_209]) {
      await page.locator("#ranking").evaluate((table, rank) => table.scrollTo(0, rank * 48), rank);
      const { m, n } = classes[rank];
      await expect(page.locator(`[aria-rowindex="${rank + 2}"]`)).toBeInViewport();
      await app.click(`(${m}, ${n})`);
      await app.expectSelection(`${m} ${n} 897612484786617600`);
      expect(await page.locator("#ranking tr").count()).toBeLessThan(20);
    }
    await page.reload();
    await expect(page.locator("#ranking [aria-current]")).toBeInViewport();
    // The projector's rows are taller.
    for (const theme of ["projector", "light"]) {
      await app.call("open", `${(await app.call("state")).hash}&theme=${theme}`);
      await app.frame();
      await expect(page.locator("#ranking [aria-current]")).toBeInViewport();
    }
  });
});

test.describe("Shapes", () => {
  for (const by of ["mouse", "touch"]) {
    test(`a point selects its sublattices in turn, and a drag finds an angle, by ${by}`, async ({
      app,
      page,
    }) => {
      await app.load("#J=8&view=shapes&bound=100");
      // 2·Λ's sublattices of index 2 have τ = √3·i, which the squeezed axis puts at 1.517.
      const [one, above] = [
        (await app.labels()).find((label) => label.text === "1"),
        await app.label("1.2"),
      ];
      const at = { x: (await app.label("0")).x, y: one.y + ((above.y - one.y) / 0.2) * 0.517 };
      const bases = new Set();
      for (let turn = 0; turn < 4; turn++) {
        await app.tap(by, at);
        await expect(page.locator("#fact-gram")).toHaveText("40012");
        bases.add(await app.key("basis"));
      }
      expect(bases.size).toBe(3);

      const arc = await axes(app, ["60°", "90°"], ["10", "100"]);
      await app.drag(by, arc(65, 50), arc(73.2, 50));
      await app.expectSelection("5 3 21");
      const greatestIndex = async () => {
        const { rows } = JSON.parse(await app.call("export", "json", "companion"));
        return Math.max(...rows.map((row) => row.b));
      };
      const before = await greatestIndex();
      await app.zoomIn(by, arc(73.2, 50));
      expect(await greatestIndex()).toBeGreaterThan(1.5 * before);
    });
  }

  test("a typed angle, the keys and the shading", async ({ app, page }) => {
    await app.load("#view=shapes");
    expect(await app.words()).toContain("90° is never reached");
    await app.type("angle", "89,9°");
    await app.expectSelection("15 11 209");
    await app.type("bound", "200");
    await app.expectSelection("11 8 112");
    await app.type("angle", "91");
    await expect(page.locator("#angle-error")).toContainText("between 60° and 90°");
    await app.press("companion", "ArrowUp");
    await app.expectSelection("- - 112");
    const basis = await app.key("basis");
    await app.press("companion", "Enter");
    expect(await app.key("basis")).not.toBe(basis);
    await app.press("companion", "ArrowRight");
    await expect(app.message).not.toContainText("not well-rounded");
    await page.getByLabel("Shade by SNR").check();
    expect(await app.words()).toContain("−0.1 dB");
  });
});

test.describe("Conic", () => {
  for (const by of ["mouse", "touch"]) {
    test(`dragging the line by ${by} changes the selection`, async ({ app }) => {
      await app.load("#view=conic");
      const plane = await axes(app, ["−1", "1"], ["−1", "1"]);
      await app.drag(by, plane(0.5, 0), plane(21 / 19, 5 / 19));
      await app.expectSelection("5 3 21");
      expect(await app.words()).toEqual(
        expect.arrayContaining(["(21/19, 5/19)", "a = 5", "b − a = 16", "c = 19"]),
      );
    });
  }

  test("the angle form, T and Ω, and the keys", async ({ app, page }) => {
    await app.load("#view=conic");
    await app.click("Angle form (Figure 1)");
    await expect(page.locator("#details")).toContainText(
      /\(m, n\) = \(2, 1\) gives \(1, 4, 7\).*Ω, with index 8 and minimum 7.*Γ\(3, 2\)/,
    );
    await app.press("companion", "ArrowUp");
    await app.expectSelection("9 7 77");
    await app.click("Select Ω");
    await app.expectSelection("9 7 924");
  });

  test("any conic: a hyperbola, one without a point, and degenerate ones", async ({
    app,
    page,
  }) => {
    await app.load("#view=conic");
    const set = async (values) => {
      for (const [at, id] of ["alpha", "beta", "gamma", "delta"].entries())
        await app.type(id, values[at]);
    };
    await set(["1", "0", "-1", "6"]);
    const rows = await page.locator("#details tbody td").allInnerTexts();
    expect(rows.length).toBeGreaterThan(20);
    for (const [x, y, z] of rows.map((row) =>
      row.replaceAll("−", "-").match(/-?\d+/g).map(Number),
    )) {
      expect(x * x - y * y - 6 * z * z).toBe(0);
    }
    await set(["1", "0", "3", "5"]);
    await expect(page.locator("#details")).toContainText("no solution");
    for (const [values, cause] of [
      [["1", "2", "1", "5"], "β² = 4αγ"],
      [["1", "0", "1", "0"], "δ = 0"],
      [["1", "0", "1", "1001"], "±1000"],
    ]) {
      await set(values);
      await expect(page.locator("#conic-error")).toContainText(cause);
    }
  });
});

test.describe("Survey", () => {
  for (const by of ["mouse", "touch"]) {
    test(`a click sets J, and the range zooms and pans, by ${by}`, async ({ app }) => {
      await app.load("#view=survey&range=1,100");
      const [twenty, eighty, box] = [
        await app.label("20"),
        await app.label("80"),
        await app.box("companion"),
      ];
      const at = (index) => ({
        x: twenty.x + ((eighty.x - twenty.x) * (index - 20)) / 60,
        y: box.y + 80,
      });
      await app.tap(by, at(55));
      await app.expectSelection("8 5 55");
      await app.zoomIn(by, at(55));
      const [from, to] = (await app.key("range")).split(",").map(Number);
      expect([from > 15, to < 90, from < 55 && 55 < to]).toEqual([true, true, true]);
      await app.drag(by, at(80), at(40));
      expect(Number((await app.key("range")).split(",")[0])).toBeGreaterThan(from + 5);
    });
  }

  test("the filter regenerates Table 1, and the keys step and zoom", async ({ app, page }) => {
    await app.load("#view=survey");
    await app.click("The paper’s Table 1");
    const column = (at) => page.locator(`#details tbody tr > :nth-child(${at})`);
    await expect(column(1)).toHaveText([
      "8 ◂",
      "15",
      "24",
      "32",
      "35",
      "40",
      "45",
      "55",
      "56",
      "60",
      "65",
    ]);
    await expect(column(3)).toHaveText([
      "7",
      "13",
      "21",
      "28",
      "31",
      "37",
      "39",
      "49",
      "49",
      "52",
      "61",
    ]);
    await expect(column(6).nth(2)).toHaveText("√3 B₁(1, 1, 2, 1) Γ(3, 2)");
    await app.click("56");
    await app.expectSelection("3 2 56");
    await app.press("companion", "ArrowRight", "ArrowDown");
    expect([await app.selection(), await app.key("range")]).toEqual(["1 1 57", "1,130"]);
    await app.type("to", "10^7+1");
    await expect(page.locator("#range-error")).toContainText("limit is 10⁷");
  });

  test("long work shows progress, and can be cancelled and started again", async ({
    app,
    page,
  }) => {
    await app.load("#view=survey");
    const running = await page.evaluate(async () => {
      document.querySelector("[data-do='range=1,10000000']").click();
      const shown = document.querySelector("#progress").checkVisibility();
      document.querySelector("#cancel").click();
      return shown;
    });
    expect(running).toBe(true);
    await expect(page.locator("#work")).toContainText("Cancelled");
    await app.click("Start again");
    await expect(page.locator("#companion-description")).toContainText(
      "4013895 of them have a class",
    );
    await expect(page.locator("#work")).toBeHidden();
  });
});
