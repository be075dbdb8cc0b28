/** Items by their keys, in the order in which each key is first met. */
export function byKey<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export const groupBy = <Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Item[][] => [
  ...byKey(items, keyOf).values(),
];

/** As `flatMap`, which is several times slower. */
export function gather<Item, Found>(items: readonly Item[], find: (item: Item) => readonly Found[]): Found[] {
  const all: Found[] = [];
  for (let index = 0; index < items.length; index++) {
    const found = find(items[index]);
    for (let at = 0; at < found.length; at++) all.push(found[at]);
  }
  return all;
}

/** One item for each key: the last that has it, in the place of the first. */
export const distinct = <Item>(items: readonly Item[], keyOf: (item: Item) => unknown = (item) => item): Item[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

/** Gives a name back the first time, and with a number in brackets after that. */
export function numberer(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const count = counts.set(name, (counts.get(name) ?? 0) + 1).get(name)!;
    return count === 1 ? name : `${name} (${count})`;
  };
}

export function recordOf<Key extends string, Value>(
  keys: readonly Key[],
  of: (key: Key, at: number) => Value,
): Record<Key, Value> {
  const record = {} as Record<Key, Value>;
  keys.forEach((key, at) => (record[key] = of(key, at)));
  return record;
}
