// Makes one small WOFF2 file from one font.
import { create } from "fontkit";
import subsetFont from "subset-font";

/**
 * Overwrites the `name` table of a TrueType file, which no subsetting library offers to do.
 * @param {Buffer} file
 * @param {string[]} names By name ID.
 */
function setNames(file, names) {
  const entries = Array.from({ length: file.readUInt16BE(4) }, (_, at) => 12 + 16 * at);
  const entry = entries.find((at) => file.toString("latin1", at, at + 4) === "name");
  if (!entry) throw new Error("The font has no name table");

  const strings = names.map((name) => Buffer.from(name, "utf16le").swap16());
  const [windows, unicode, english] = [3, 1, 0x409];
  const fields = [0, names.length, 6 + 12 * names.length];
  let offset = 0;
  for (const [id, { length }] of strings.entries()) {
    fields.push(windows, unicode, english, id, length, offset);
    offset += length;
  }
  const table = Buffer.concat([Buffer.from(Uint16Array.from(fields).buffer).swap16(), ...strings]);
  if (table.length > file.readUInt32BE(entry + 12)) throw new Error("The new names do not fit");
  table.copy(file, file.readUInt32BE(entry + 8));
}

/**
 * Keeps those of the wanted code points that the font has, and says which they are.
 * @param {Buffer} file
 * @param {number[]} wanted
 */
export async function subset(file, wanted) {
  const font = /** @type {import("fontkit").Font} */ (create(file));
  const codePoints = wanted.filter((code) => font.hasGlyphForCodePoint(code));
  // Adobe reserves the name "Source", so under the Open Font License a subset may not bear it.
  if (font.familyName?.startsWith("Source")) {
    const [family, style] = ["Hexwell Text", font.postscriptName?.split("-")[1] ?? "Regular"];
    const full = `${family} ${style}`;
    const postscript = `HexwellText-${style}`;
    setNames(file, [
      font.copyright ?? "",
      family,
      style,
      full,
      full,
      `${font.version}`,
      postscript,
    ]);
  }
  // Both families have tabular digits by default.
  const options = { keepFeatures: ["kern"], noHinting: true, dropTables: ["MATH"] };
  const text = String.fromCodePoint(...codePoints);
  return { codePoints, woff2: await subsetFont(file, text, { ...options, targetFormat: "woff2" }) };
}
