// The notices that must travel with the page: Hexwell's own, and those of the crates in its wasm.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const TARGET = "wasm32-unknown-unknown";
const COPYRIGHT_LINE = /^[ *]*(Copyright (?:\(c\)|©|\d).*)$/gim;
const TITLE_LINE = /^(The )?MIT License( \(MIT\))?$/im;

/**
 * @typedef {object} Crate An entry of `cargo metadata`.
 * @property {string} name
 * @property {string} version
 * @property {string | null} license An SPDX expression.
 * @property {string[]} authors
 * @property {string} manifest_path
 */

/** @typedef {{holders: string[], terms: string}} Notice */

/** @param {string[]} options */
const cargo = (...options) =>
  execFileSync("cargo", [...options, "--locked", "--quiet"], {
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
  });

/** Hexwell and the crates that are linked into it. Macros and build scripts leave no code there. */
function linkedCrates() {
  const edges = ["--edges", "normal,no-proc-macro"];
  const tree = cargo("tree", "--target", TARGET, ...edges, "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const metadata = cargo("metadata", "--format-version", "1", "--filter-platform", TARGET);
  /** @type {Crate[]} */
  const crates = JSON.parse(metadata).packages;
  return crates.filter(({ name, version }) => linked.has(`${name} v${version}`));
}

/** @param {string} text */
const holdersIn = (text) => [...text.matchAll(COPYRIGHT_LINE)].map((match) => match[1] ?? "");

/**
 * @param {string} path
 * @returns {Notice}
 */
function readNotice(path) {
  const text = readFileSync(path, "utf8").replaceAll("\r", "");
  const terms = text.replace(COPYRIGHT_LINE, "").replace(TITLE_LINE, "").trim();
  return { holders: holdersIn(text), terms };
}

/**
 * A file of one line is no licence, but a symbolic link that was published as text.
 * @param {string} folder
 */
const licenceFiles = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(un)?licen[cs]e/i.test(entry.name))
    .map((entry) => entry.name)
    .filter((name) => readFileSync(join(folder, name), "utf8").trim().includes("\n"));

/** @param {string[]} holders */
const mitNotice = (holders) => ({ holders, terms: readNotice("LICENSE-MIT").terms });

/**
 * The notice for one of the licences between which a crate lets its users choose. MIT comes first,
 * since it is short and most crates share it.
 * @param {Crate} crate
 * @param {string[]} choices
 * @returns {Notice}
 */
function chooseNotice(crate, choices) {
  const folder = dirname(crate.manifest_path);
  const files = licenceFiles(folder);
  const offersMit = choices.includes("MIT");
  for (const choice of offersMit ? ["MIT", ...choices] : choices) {
    const family = choice.replace(/-.*/, "").toUpperCase();
    const file = files.find((name) => name.toUpperCase().includes(family));
    if (file) return readNotice(join(folder, file));
  }
  if (files[0]) return readNotice(join(folder, files[0]));
  if (!offersMit) throw new Error(`The crate ${crate.name} has no licence text to pass on.`);

  // Some crates are published without their licence file.
  const source = join(folder, "src/lib.rs");
  const holders = existsSync(source) ? holdersIn(readFileSync(source, "utf8")) : [];
  const authors = crate.authors.join(", ") || `the authors of ${crate.name}`;
  return mitNotice(holders.length > 0 ? holders : [`Copyright (c) ${authors}`]);
}

/** @param {Crate} crate */
function noticesOf(crate) {
  const required = (crate.license ?? "").replace(/[()]/g, "").split(" AND ");
  return required.map((choices) => chooseNotice(crate, choices.split(/ OR |\//)));
}

/** Each text of terms once, after the crates that it covers and their copyright holders. */
export function codeLicences() {
  /** @type {Map<string, {terms: string, lines: string[]}>} */
  const sections = new Map();
  /** @type {(name: string, notice: Notice) => void} */
  const add = (name, { holders, terms }) => {
    const wording = terms.replace(/\s+/g, " ");
    const section = sections.get(wording) ?? { terms, lines: [] };
    section.lines.push(name, ...holders.map((holder) => `    ${holder}`));
    sections.set(wording, section);
  };
  add("The Rust standard library", mitNotice(["Copyright (c) The Rust Project Contributors"]));
  for (const crate of linkedCrates()) {
    for (const notice of noticesOf(crate))
      add(`${crate.name} ${crate.version} (${crate.license})`, notice);
  }
  return [
    "Hexwell is under the MIT licence or the Apache licence 2.0, at your choice. The page holds code\nof the following, each under the terms that stand below its name.",
    ...[...sections.values()].map(({ lines, terms }) => `${lines.join("\n")}\n\n${terms}`),
  ].join("\n\n----\n\n");
}
