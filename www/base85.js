// Bytes as text, five characters for every four. Base 64 would make the single file 50 kB longer.

/** None of them can end a string of JavaScript, or the element that holds it. */
const DIGITS =
  "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#%()*+,-.:;=?@[]^_{|}~";
const BASE = DIGITS.length;

/**
 * The last group is filled up with zeros.
 * @param {Uint8Array} bytes
 */
export function encode(bytes) {
  const padded = new Uint8Array(4 * Math.ceil(bytes.length / 4));
  padded.set(bytes);
  const groups = new DataView(padded.buffer);
  let text = "";
  for (let at = 0; at < padded.length; at += 4) {
    const group = groups.getUint32(at);
    for (let place = 4; place >= 0; place--)
      text += DIGITS[Math.floor(group / BASE ** place) % BASE];
  }
  return text;
}

/**
 * @param {string} text
 * @param {number} length The number of bytes that were encoded.
 */
export function decode(text, length) {
  const values = new Uint8Array(128).map((_, code) => DIGITS.indexOf(String.fromCharCode(code)));
  const groups = new DataView(new ArrayBuffer((text.length / 5) * 4));
  for (let start = 0; start < text.length; start += 5) {
    let group = 0;
    for (let at = start; at < start + 5; at++)
      group = group * BASE + (values[text.charCodeAt(at)] ?? 0);
    groups.setUint32((start / 5) * 4, group);
  }
  return new Uint8Array(groups.buffer, 0, length);
}
