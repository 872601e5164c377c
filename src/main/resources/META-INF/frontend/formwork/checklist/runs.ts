/** Keys written as pairs: the step from the end of the last run, then the length of the next. Runs.java is its twin. */
export type Runs = number[];

export function toRuns(keys: Iterable<number>): Runs {
  const runs: Runs = [];
  let end = 0;
  let length = 0;
  for (const key of keys) {
    if (length && key === end) {
      runs[runs.length - 1] = ++length;
    } else {
      runs.push(key - end, (length = 1));
    }
    end = key + 1;
  }
  return runs;
}

export function expand(runs: Runs): number[] {
  const keys: number[] = [];
  let key = 0;
  runs.forEach((number, index) => {
    if (index % 2 === 0) key += number;
    else for (let n = 0; n < number; n++) keys.push(key++);
  });
  return keys;
}

/** Tests for membership in ascending runs. It must be asked about keys in ascending order. */
export function scanner(runs: Runs): (key: number) => boolean {
  let passed = 0;
  let edge = runs[0] ?? Infinity;
  return (key) => {
    while (key >= edge) edge += runs[++passed] ?? Infinity;
    return passed % 2 === 1;
  };
}
