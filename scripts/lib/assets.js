// Files that are named after their content, so that a host may let browsers keep them for ever.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";

/** @typedef {"hexwell" | "start" | "load" | "font"} Stem */

/** @param {string | Buffer} content */
const fingerprint = (content) => createHash("sha256").update(content).digest("hex").slice(0, 16);

/**
 * @param {Stem} stem
 * @param {"css" | "js" | "wasm" | "woff2"} extension
 * @param {string | Buffer} content
 */
export const assetName = (stem, extension, content) =>
  `${stem}-${fingerprint(content)}.${extension}`;

/**
 * Whether a file has one of our names, and the content that this name stands for.
 * @param {string} folder
 * @param {string} name
 */
function isAsset(folder, name) {
  const named = /^(?:hexwell|start|load|font)-([\da-f]{16})\.(?:css|js|wasm|woff2)$/.exec(name);
  return named !== null && named[1] === fingerprint(readFileSync(join(folder, name)));
}

/**
 * The files that a folder's index.html loads, if that is Hexwell as plain Trunk builds it.
 * @param {string} folder
 * @returns {string[]}
 */
function trunkAssets(folder) {
  const path = join(folder, "index.html");
  const page = existsSync(path) ? readFileSync(path, "utf8") : "";
  if (!/hexwell-page-[\da-f]+_bg\.wasm/.test(page)) return [];
  return page.match(/(?<=\.\/)[\w-]+-[\da-f]+(?:_bg)?\.(?:css|js|wasm)\b/g) ?? [];
}

/**
 * Removes what earlier builds have left in a folder. It is the user's choice, and may hold more.
 * @param {string} folder
 */
export function removeOldAssets(folder) {
  const fromTrunk = trunkAssets(folder);
  for (const name of readdirSync(folder)) {
    if (fromTrunk.includes(name) || isAsset(folder, name)) rmSync(join(folder, name));
  }
}
