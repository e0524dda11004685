// What scripts/build writes, and what it asks of the machine.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assetName, removeOldAssets } from "../../scripts/lib/assets.js";
import { findProgram } from "../../scripts/lib/programs.js";
import { dist } from "../../scripts/lib/serve.js";
import { decode, encode } from "../../www/base85.js";
import { expect, test } from "./support/fixtures.js";

const root = join(dist, "..");
const read = (...path) => readFileSync(join(...path), "utf8");

function folderWith(path, files) {
  mkdirSync(path, { recursive: true });
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(path, name), content, { mode: 0o755 });
  return path;
}

test("every stylesheet goes through the build, which adds the prefixes of old browsers", () => {
  const sheets = ["src", "www"]
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true }).map((name) => `${top}/${name}`),
    )
    .filter((path) => path.endsWith(".css"));
  const linked = read(root, "index.html").match(/(?<=<link data-trunk rel="css" href=")[^"]*/g);
  expect(linked.sort()).toEqual(sheets.sort());

  const stylesheet = readdirSync(dist).find((name) => /^hexwell-.*\.css$/.test(name));
  for (const text of [read(dist, stylesheet), read(dist, "hexwell.html")]) {
    for (const property of ["user-select", "mask-image"]) {
      const count = (start) => text.match(new RegExp(`${start}${property}:`, "g"))?.length ?? 0;
      expect(count("-webkit-"), property).toBeGreaterThan(0);
      expect(count("-webkit-"), property).toBe(count("[{;]"));
    }
  }
});

test("a build removes the files of earlier builds, and no others", () => {
  const others = {
    "notes-202412211030.js": "mine",
    "app-0123456789abcdef.css": "mine",
    "font-0123456789abcdef.woff2": "a name like ours, with other content",
    "index.html":
      '<link href="./base-12ab34cd56ef7890.css"> ./hexwell-page-9f8e7d6c5b4a321_bg.wasm',
  };
  const folder = folderWith(test.info().outputPath("site"), {
    ...others,
    [assetName("hexwell", "js", "an old build")]: "an old build",
    "base-12ab34cd56ef7890.css": "from Trunk",
    "hexwell-page-9f8e7d6c5b4a321_bg.wasm": "from Trunk",
  });
  removeOldAssets(folder);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(others).sort());
});

test("the licences of Hexwell and of its crates travel with the page", () => {
  const direct = read(root, "Cargo.toml").match(/(?<="dep:)[\w-]+/g);
  expect(direct).toContain("plotters");
  for (const text of [read(dist, "licences.txt"), read(dist, "hexwell.html")]) {
    for (const name of ["hexwell", "num-integer", "num-traits", ...direct])
      expect(new RegExp(`^${name} \\d`, "m").test(text), name).toBe(true);
    for (const words of [
      "The Hexwell authors",
      "Project Nayuki",
      "Hao Hou",
      "Permission is hereby granted",
    ])
      expect(text.includes(words), words).toBe(true);
    expect(text.includes("../LICENSE"), "a link in place of a licence").toBe(false);
  }
});

const leastNode = read(root, "scripts/lib/setup.sh").match(/^LEAST_NODE=(.*)$/m)[1];

test("the least Node.js that set-up takes is the least that the packages take", () => {
  const { packages } = JSON.parse(read(root, "package-lock.json"));
  const asked = Object.values(packages)
    .map(({ engines }) => engines?.node?.match(/^>= ?([\d.]+)$/)?.[1])
    .filter(Boolean)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  expect(leastNode).toBe(asked.at(-1));
});

for (const [found, used] of [
  ["v18.19.0", "v22.0.0"],
  ["v20.0.0", "v22.0.0"],
  [`v${leastNode}`, `v${leastNode}`],
  ["v100.0.0", "v100.0.0"],
]) {
  test(`on a machine with Node.js ${found}, set-up uses ${used}`, () => {
    const info = test.info();
    // This npm stands for the real one: it puts a later Node.js under its third argument, the prefix.
    const bin = folderWith(info.outputPath("bin"), {
      cargo: "#!/bin/sh\n",
      node: `#!/bin/sh\necho ${found}\n`,
      npm: `#!/bin/sh
        mkdir -p "$3/node_modules/.bin" && cd "$3/node_modules/.bin"
        printf '#!/bin/sh\\necho v22.0.0\\n' > node && chmod +x node\n`,
    });
    for (const name of ["dirname", "sort", "mkdir", "touch", "chmod"])
      symlinkSync(findProgram(name), join(bin, name));
    const script = ". scripts/lib/setup.sh; need_node; node --version";
    const env = { PATH: bin, HEXWELL_TOOLS: info.outputPath("tools") };
    const options = { cwd: root, env, encoding: "utf8", stdio: "pipe" };
    expect(execFileSync(findProgram("bash"), ["-c", script], options)).toBe(`${used}\n`);
  });
}

test("the single file's packing gives back bytes of any length, and cannot end its script", () => {
  const everyByte = Uint8Array.from({ length: 1024 }, (_, at) => (167 * at) % 256);
  const short = [0, 1, 2, 3, 4, 5].map((length) => new Uint8Array(length).fill(255));
  for (const bytes of [everyByte, ...short]) {
    const text = encode(bytes);
    expect(decode(text, bytes.length)).toEqual(bytes);
    expect(text).not.toMatch(/["'`$<\\\s]/);
  }
});
