// The browser's end of Journal.java, for the rows and the ticks.
import { expand, type Runs } from './runs.js';
import { type RowData, Rows, type TreeMode } from './state.js';

/** See RowPatch.java. */
interface RowPatch {
  start: number;
  removed: number;
  inserted: Runs;
  keys: Runs;
  labels: string[];
  values: string[] | null;
  details: Record<number, Partial<RowData>>;
}

type Properties = Record<string, string | undefined>;

/** Gives a function that passes on the entries that have come since its last call, and tells whether any have. */
function follow(host: Properties, name: string, restart: () => void, apply: (entry: never) => void) {
  let [first, next] = [0, 0];
  return () => {
    const [start = 0, end = 0] = host[name]?.split(':').map(Number) ?? [];
    if (start !== first) {
      first = next = start;
      restart();
    }
    const news = next < end;
    while (next < end) apply(JSON.parse(host[`${name}:${next++}`] as string) as never);
    return news;
  };
}

/** Gives a function that reads the rows and their ticks from an element's properties. */
export function rowReader(element: object): () => Rows {
  const host = element as Properties;
  let order: number[] = [];
  let rows = new Rows([]);
  const known = new Map<number, RowData>();
  const ticked = new Set<number>();

  const readRows = follow(
    host,
    'rows',
    () => {
      order = [];
      known.clear();
    },
    ({ start, removed, inserted, keys, labels, values, details }: RowPatch) => {
      order = order.slice(0, start).concat(expand(inserted), order.slice(start + removed));
      expand(keys).forEach((key, index) =>
        known.set(key, { key, label: labels[index], value: (values ?? labels)[index], ...details[index] } as RowData),
      );
    },
  );
  const readTicks = follow(
    host,
    'ticks',
    () => ticked.clear(),
    (flips: Runs) => expand(flips).forEach((key) => ticked.delete(key) || ticked.add(key)),
  );

  return () => {
    const mode = (host.treeMode ?? undefined) as TreeMode | undefined;
    const rowsChanged = readRows() || mode !== rows.treeMode;
    if (rowsChanged)
      rows = new Rows(
        order.map((key) => known.get(key) as RowData),
        mode,
      );
    if (readTicks() || rowsChanged) rows.keys.forEach((key, row) => (rows.journalled[row] = Number(ticked.has(key))));
    return rows;
  };
}
