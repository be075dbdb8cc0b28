/** Remembers what a pure function of the program's own text or objects gave. */

const MOST_KEPT = 2000;

export function remembered<Result>(work: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => known.get(text) ?? keep(known, text, work(text));
}

/** It forgets when it is full, so that a preview that runs for days does not grow. */
export function keep<Key, Result>(known: Map<Key, Result>, key: Key, result: Result): Result {
  if (known.size >= MOST_KEPT) known.clear();
  known.set(key, result);
  return result;
}

/** It never forgets, so it is for the few keys of one calculation. */
export function cached<Key, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => known.get(key) ?? known.set(key, work(key)).get(key)!;
}

/** What a map has under a key, which is made and put there if need be. */
export function kept<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  return known.get(key) ?? known.set(key, make()).get(key)!;
}

export function rememberedFor<Key extends object, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => known.get(key) ?? known.set(key, work(key)).get(key)!;
}

const LATELY = 4;

/** For keys that come and go by the thousand, which a `WeakMap` would make slow to collect. */
export function rememberedLately<Key extends object, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const keys: Key[] = [];
  const results: Result[] = [];
  let count = 0;
  return (key) => {
    const known = keys.indexOf(key);
    if (known >= 0) return results[known];
    const result = work(key);
    const place = count++ % LATELY;
    keys[place] = key;
    return (results[place] = result);
  };
}

/** Does the work when it is first asked for. */
export function once<Result>(work: () => Result): () => Result {
  let done: { result: Result } | undefined;
  return () => (done ??= { result: work() }).result;
}
