/** A 0 or 1 for each row. */
export type Flags = Uint8Array;

/** The rows from start up to end. */
export interface Span {
  start: number;
  end: number;
}

/** The flags that both have. Each click runs this, and a typed array's `map` is slow. */
export function only(flags: Flags, other: Flags): Flags {
  const kept = flags.slice();
  for (let row = 0; row < kept.length; row++) if (!other[row]) kept[row] = 0;
  return kept;
}

/** Counts the set flags of any span at once, so that many sections cost no more than one. */
export function counter(flags: Flags): (span: Span) => number {
  const sums = new Uint32Array(flags.length + 1);
  for (let row = 0; row < flags.length; row++) sums[row + 1] = Number(sums[row]) + Number(flags[row]);
  return ({ start, end }) => Number(sums[end]) - Number(sums[start]);
}
