/** An object with a method under this symbol is sent as what the method returns. */
export const serializedForm: unique symbol = Symbol.for('formwork.serializedForm');

/** An object with a true value under this symbol is left out of the object or array that holds it. */
export const doNotSerialize: unique symbol = Symbol.for('formwork.doNotSerialize');

const MAX_DEPTH = 64;

interface Special {
  [serializedForm]?: () => unknown;
  [doNotSerialize]?: boolean;
  toJSON?: () => unknown;
}

/** Copies a value into plain JSON data. Where JSON.stringify would lose something in silence, it throws the path. */
export function toJsonData(value: unknown, path: string, depth = 0): unknown {
  const fail = (reason: string) => new TypeError(`Cannot serialize ${path}: ${reason}`);
  if (depth > MAX_DEPTH) throw fail(`it is nested deeper than ${MAX_DEPTH} levels, or holds itself`);
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) throw fail(`JSON has no ${value}`);
  if (typeof value === 'function' || typeof value === 'symbol') throw fail(`it is a ${typeof value}`);
  if (typeof value !== 'object' || value === null) return value;

  const special = value as Special;
  if (special[doNotSerialize]) return undefined;
  const ownForm = special[serializedForm] ?? special.toJSON;
  if (typeof ownForm === 'function') return toJsonData(ownForm.call(value), path, depth + 1);
  if (Array.isArray(value)) {
    return (value as unknown[]).flatMap((item, index) =>
      (item as Special | null)?.[doNotSerialize] ? [] : [toJsonData(item, `${path}[${index}]`, depth + 1) ?? null],
    );
  }
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind !== 'Object') throw fail(`JSON cannot carry a ${kind}; convert it in serialize`);
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, member]): [string, unknown] => [key, toJsonData(member, `${path}.${key}`, depth + 1)])
      .filter(([, member]) => member !== undefined),
  );
}

/** What a form submits for some data, as FormText.java writes it. */
export const formText = (data: unknown) => (typeof data === 'string' ? data : data == null ? '' : JSON.stringify(data));
