/** Remembers answers by key. Keys may come from a request, so it starts afresh when it holds 200. */
export function memo<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= 200) known.clear();
      known.set(key, compute(key));
    }
    return known.get(key) as T;
  };
}
