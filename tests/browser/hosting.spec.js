import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { dist, serve } from "../../scripts/lib/serve.js";
import { expect, test, VIEWS } from "./support/fixtures.js";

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

test("the build adds the prefix that Safari needs", () => {
  const stylesheet = readdirSync(dist).find((name) => name.endsWith(".css"));
  for (const name of [stylesheet, "hexwell.html"]) {
    const text = readFileSync(join(dist, name), "utf8");
    const count = (pattern) => text.match(pattern)?.length ?? 0;
    expect(count(/-webkit-user-select:/g)).toBeGreaterThan(0);
    expect(count(/-webkit-user-select:/g)).toBe(count(/[{;]user-select:/g));
  }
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
  await onHost(page, { folder }, () => expectRunning(page));
});
