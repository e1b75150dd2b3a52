const CAPACITY = 256;

/** Remembers what `derive` made of recent statements. SQL built on the fly cannot grow it without end. */
export function memoizeBySql<T>(derive: (sql: string) => T): (sql: string) => T {
  const known = new Map<string, T>();
  return (sql) => {
    let value = known.get(sql);
    if (value === undefined) {
      value = derive(sql);
      if (known.size >= CAPACITY) known.clear();
      known.set(sql, value);
    }
    return value;
  };
}
