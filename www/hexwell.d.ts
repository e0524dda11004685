/** The script API of the Hexwell page. `docs/api.md` explains it. */

/** A number must be a safe integer. A string is read as in the page's fields. */
export type Integer = number | bigint | string;
export type Pane = "lattice" | "companion";
export type View = "tree" | "pairs" | "index" | "shapes" | "conic" | "survey" | "lattice";
export type TextFormat = "svg" | "tikz" | "csv" | "json" | "gp" | "sage";

/** In CSS pixels, each from 120 to 4096. A table has no use for it. */
export interface FigureSize {
  width: number;
  height: number;
}

export interface SimilarityClass {
  m: bigint;
  n: bigint;
  /** The upper triple. */
  triple: [a: bigint, b: bigint, c: bigint];
  minimum: bigint;
  index: bigint;
  /** cos θ in lowest terms. */
  cos: [p: bigint, q: bigint];
  /** From the root. A generator is 1 to 5. */
  path: [generator: bigint, run: bigint][];
}

export interface Description {
  index: bigint;
  /** Reduced: 0 ≤ B ≤ A ≤ C. */
  form: [A: bigint, B: bigint, C: bigint];
  wellRounded: boolean;
  /** In dB. */
  snr: number;
}

export interface IndexAnswers {
  classCount: bigint;
  sublatticeCount: bigint;
  /** Greatest minimum first. */
  classes: { m: bigint; n: bigint; minimum: bigint; sublatticeCount: bigint; snr: number }[];
}

export interface Census {
  count: bigint;
  upToRotation: bigint;
  upToSymmetry: bigint;
  upToIsometry: bigint;
  bestMinimum: bigint;
}

export interface BasePoint {
  solvable: boolean;
  point: [x: bigint, y: bigint, z: bigint] | null;
}

export interface State {
  view: View;
  /** As in the fields, so not always admissible; null if the selection has none. */
  m: bigint | null;
  n: bigint | null;
  J: bigint;
  basis: [[x1: bigint, y1: bigint], [x2: bigint, y2: bigint]];
  /** The whole address that restores the picture. */
  link: string;
  /** Its part from `#` on. */
  hash: string;
}

/** Bad input rejects with an `Error` that names the cause. */
export interface Hexwell {
  similarityClass(m: Integer, n: Integer): Promise<SimilarityClass>;
  describe(basis: [[Integer, Integer], [Integer, Integer]]): Promise<Description>;
  /** `limit` cuts the list, not the counts. */
  index(J: Integer, limit?: Integer): Promise<IndexAnswers>;
  census(J: Integer): Promise<Census>;
  /** Entry J − 1 is the number of classes of index J. */
  survey(X: Integer): Promise<Uint8Array>;
  conic(alpha: Integer, beta: Integer, gamma: Integer, delta: Integer): Promise<BasePoint>;
  state(): Promise<State>;
  /** Takes a hash or a whole link, and is done when it is drawn. */
  open(hash: string): Promise<void>;
  /** Selects what the text names, as the Find field does, and gives the new state. */
  find(text: string): Promise<State>;
  /** With a size, a figure is in paper colours, has no handles, and is the same from any window. */
  export(format: TextFormat, pane?: Pane, size?: FigureSize): Promise<string>;
  /** The JSON of the lesson that is open. */
  export(format: "lesson"): Promise<string>;
  export(format: "png", pane?: Pane, size?: FigureSize): Promise<Blob>;
}

declare global {
  /** There once the first picture is drawn, when the window gets the event `hexwell-ready`. */
  var hexwell: Hexwell;
}
