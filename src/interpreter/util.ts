/** Computes on first use. */
export function lazy<T>(compute: () => T): () => T {
  let cell: { value: T } | undefined;
  return () => (cell ??= { value: compute() }).value;
}

/** Its constructor answers with the object given, so that a subclass puts its private fields on that one. */
const Host = function (object: object): object {
  return object;
} as unknown as new (object: object) => object;

/** What is known of an object, unseen on the object itself. A WeakMap would carry all of it through every minor collection of garbage. */
class Memory extends Host {
  readonly #known = new Map<unknown, unknown>();

  static of(object: object): Map<unknown, unknown> {
    return (#known in object ? object : new Memory(object)).#known;
  }
}

/** Computes once for each object, and forgets the answer with the object. */
export function perObject<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  return (key) => {
    const known = Memory.of(key);
    let value = known.get(compute);
    if (value === undefined && !known.has(compute)) known.set(compute, (value = compute(key)));
    return value as T;
  };
}

/** Computes once for each value. It holds on to its keys, and is quicker than `perObject` to make and to fill. */
export function perValue<Key, T>(compute: (key: Key) => T): (key: Key) => T {
  const known = new Map<Key, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as T;
  };
}

type Sparing = <Key, T extends object>(compute: (key: Key) => T, weigh: (value: T) => number) => (key: Key) => T;

/** Makes functions like `perValue` that share some room. They keep their answers until it is full, and then only the `latest` few. */
export function sparing(room: number, latest: number): Sparing {
  const passing: (() => void)[] = [];
  let used = 0;
  return <Key, T extends object>(compute: (key: Key) => T, weigh: (value: T) => number) => {
    const known = new Map<Key, T>();
    return (key: Key): T => {
      let value = known.get(key);
      if (value) return value;
      known.set(key, (value = compute(key)));
      if ((used += weigh(value)) > room && passing.push(() => known.delete(key)) > latest) passing.shift()?.();
      return value;
    };
  };
}

/** The item with the highest score; the first of those that differ only by rounding. */
export function highest<T>(items: readonly T[], score: (item: T) => number): T {
  if (items.length === 1) return items[0];
  let best = items[0];
  let top = score(best);
  for (let i = 1; i < items.length; i++) {
    const value = score(items[i]);
    if (value <= top || value <= top + 1e-12 * Math.abs(top) || Number.isNaN(top)) continue;
    best = items[i];
    top = value;
  }
  return best;
}

/** In the order in which the keys first appear. */
export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): [Key, T[]][] {
  const groups = new Map<Key, T[]>();
  for (let i = 0; i < items.length; i++) {
    const item = items[i], key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups];
}

export function sumOf<T>(items: readonly T[], term: (item: T) => number): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += term(items[i]);
  return total;
}

/** "a → b → a", with the middle of a long one left out. */
export function circle(names: readonly string[]): string {
  const shown = names.length > 8 ? [...names.slice(0, 4), '…', ...names.slice(-3)] : names;
  return [...shown, names[0]].join(' → ');
}
