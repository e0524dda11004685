import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { constants, gunzipSync, gzipSync } from "node:zlib";
import { exposeMemory } from "../../scripts/lib/programs.js";
import { dist, serve } from "../../scripts/lib/serve.js";
import { expect, phone, test, VIEWS } from "./support/fixtures.js";

const link = "#m=4&n=3&J=45";
const strict =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data: blob:";

/** Opens the link on a server of these options, which lasts for the one check. */
async function onHost(page, options, check) {
  const host = await serve({ path: "/course/", ...options });
  try {
    await page.goto(host.url + link);
    await check();
  } finally {
    host.close();
  }
}

async function expectRunning(page) {
  await expect(page.locator("#J")).toHaveValue("45");
  await expect(page.locator("#failure")).toBeHidden();
  await expect(page.locator("#loading")).toHaveCount(0);
  await expect(page.locator("body")).toHaveCSS("margin-top", "0px");
}

test("dist/ runs under a strict Content Security Policy", async ({ page }) => {
  await page.addInitScript(() => {
    window.refused = [];
    addEventListener("securitypolicyviolation", (event) => refused.push(event.effectiveDirective));
  });
  await onHost(page, { headers: { "content-security-policy": strict } }, async () => {
    await expectRunning(page);
    for (const view of VIEWS) {
      await page.evaluate(async (view) => {
        await hexwell.open(`J=1925&view=${view}`);
        await hexwell.export("png", "companion");
      }, view);
    }
    expect(await page.evaluate("refused")).toEqual([]);
  });
});

test("under a policy that forbids wasm, the page says so", async ({ page }) => {
  const headers = { "content-security-policy": strict.replace(" 'wasm-unsafe-eval'", "") };
  await onHost(page, { headers }, () =>
    expect(page.locator("#failure")).toContainText("Policy forbids WebAssembly"),
  );
});

test("dist/ runs on a host that does not know the type of wasm", async ({ page }) => {
  await page.route("**/*.wasm", async (route) =>
    route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" }),
  );
  await onHost(page, {}, () => expectRunning(page));
});

test("from a disk, index.html leads to hexwell.html with the same link", async ({ page }) => {
  await page.goto(pathToFileURL(join(dist, "index.html")) + link);
  await expect(page.locator("#failure")).toContainText("needs a web server");
  await page.getByRole("button", { name: "Open hexwell.html" }).click();
  await expectRunning(page);
});

test("each file is fetched once, and is named after its content", async ({ app, page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url().slice(app.site.length)));
  await app.load();
  const assets = readdirSync(dist).filter((name) => !/\.(html|txt)$/.test(name));
  expect(fetched.filter(Boolean).sort()).toEqual(assets.sort());
  for (const name of assets) {
    const hash = createHash("sha256").update(readFileSync(join(dist, name)));
    expect(name).toContain(hash.digest("hex").slice(0, 16));
  }
});

for (const compress of [false, true]) {
  const host = compress ? "a host that compresses" : "a plain host";
  test(`while it loads from ${host}, the page says what it is and how much has arrived`, async ({
    page,
  }) => {
    const wasmName = readdirSync(dist).find((name) => name.endsWith(".wasm"));
    const wasm = readFileSync(join(dist, wasmName));
    const site = await serve({ headers: { "content-security-policy": strict } });
    const body = compress ? gzipSync(wasm) : wasm;
    const half = Math.floor(body.length / 2);
    const arrived = compress
      ? gunzipSync(body.subarray(0, half), { finishFlush: constants.Z_SYNC_FLUSH }).length
      : half;

    // This host holds back half of the wasm, and the fonts and other large files, until it is told to go on.
    let goOn;
    const told = new Promise((resolve) => {
      goOn = resolve;
    });
    const slow = createServer(async (request, response) => {
      if (request.url.endsWith(".wasm")) {
        if (compress) response.setHeader("content-encoding", "gzip");
        response.writeHead(200, {
          "content-type": "application/wasm",
          "content-length": body.length,
        });
        response.write(body.subarray(0, half));
        await told;
        response.end(body.subarray(half));
        return;
      }
      if (/^\/(font|hexwell)-/.test(request.url)) await told;
      const original = await fetch(new URL(request.url, site.url));
      for (const name of ["content-type", "content-security-policy"])
        response.setHeader(name, original.headers.get(name));
      response.end(Buffer.from(await original.arrayBuffer()));
    });
    await once(slow.listen(0, "127.0.0.1"), "listening");
    await page.addInitScript(exposeMemory);
    try {
      await page.setViewportSize(phone.viewport);
      await page.goto(`http://127.0.0.1:${slow.address().port}/${link}`, { waitUntil: "commit" });
      const bar = page.getByRole("progressbar", { name: "Loading" });
      await expect(page.locator("#tagline")).toBeInViewport();
      await expect(bar).toBeInViewport();
      await expect
        .poll(() => bar.evaluate((element) => element.position))
        .toBeCloseTo(arrived / wasm.length, 2);
      goOn();
      await expectRunning(page);
      await expect(bar).toHaveCount(0);
      // Only streaming compilation exposes the memory.
      expect(await page.evaluate("'wasmMemory' in window")).toBe(true);
    } finally {
      slow.close().closeAllConnections();
      site.close();
    }
  });
}

test("the single file keeps its own text, without the lesson that was put into it", async ({
  page,
}, info) => {
  const original = readFileSync(join(dist, "hexwell.html"), "utf8");
  const lesson = { format: "hexwell-lesson", version: 1, title: "Week 3" };
  lesson.steps = [{ text: "Look.", scene: "J=10" }];
  const script = `<script type="application/json" id="own-lesson">${JSON.stringify(lesson)}</script>`;
  mkdirSync(info.outputDir, { recursive: true });
  writeFileSync(info.outputPath("lesson.html"), original.replace("</head>", `${script}</head>`));
  await page.goto(String(pathToFileURL(info.outputPath("lesson.html"))));
  await page.waitForFunction("window.hexwell");
  const kept = await page.locator("#pristine-page").textContent();
  expect(kept === original, "the kept text is that of hexwell.html").toBe(true);
});

test("plain Trunk builds a working page, whatever wasm-opt is on PATH", async ({ page }, info) => {
  test.skip(!process.env.HEXWELL_NO_SKIPS, "it installs Trunk, so only .ci/run asks for it");
  test.setTimeout(1_200_000);
  const [folder, bin] = [info.outputPath("dist"), info.outputPath("bin")];
  // This stands for an old version, such as Debian's 108, that refuses an option.
  mkdirSync(bin);
  writeFileSync(join(bin, "wasm-opt"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  execFileSync("scripts/trunk", ["build", "--release", "--dist", folder], {
    cwd: join(dist, ".."),
    env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
    stdio: "pipe",
  });
  await onHost(page, { folder }, async () => {
    await expectRunning(page);
    // The views' stylesheets share the name style.css, and none may take another's place.
    const sheets = await page.evaluate(() => [...document.styleSheets].map(({ href }) => href));
    expect(new Set(sheets.filter((href) => /\/style-/.test(href))).size).toBeGreaterThan(
      VIEWS.length,
    );
  });
});
