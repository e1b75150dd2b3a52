/**
 * A well-behaved server in memory: it numbers each change, logs it for the feed and applies an idempotency
 * key once. `checksBase` makes it report conflicts; `feed` is `'log'` (every change) or `'latest'`.
 */
export function createServer({ feed = 'latest', pageSize = 100, checksBase = false, echoes = true } = {}) {
  const items = new Map();
  const log = [];
  const answers = new Map();
  const applied = [];

  function set(key, item) {
    const stored = item && { ...item, version: log.length + 1 };
    if (stored) items.set(key, stored);
    else items.delete(key);
    log.push({ key, item: stored });
    return stored;
  }

  function judge({ id, key, item, base }) {
    if (item?.invalid) return { status: 'refused', reason: 'That item is invalid.' };
    if (checksBase && items.get(key)?.version !== base?.version) {
      return { status: 'conflict', item: items.get(key) ?? null };
    }
    applied.push({ id, key, item });
    const stored = set(key, item);
    return { status: 'accepted', item: echoes ? stored : undefined };
  }

  return {
    applied,
    set,
    list: () => [...items.values()].sort((a, b) => a.id - b.id),
    push(write) {
      if (!answers.has(write.id)) answers.set(write.id, judge(write));
      return structuredClone(answers.get(write.id));
    },
    pull({ cursor = '0' }) {
      if (feed === 'snapshot') return structuredClone({ items: this.list() });
      const entries = log.slice(Number(cursor), Number(cursor) + pageSize);
      const end = Number(cursor) + entries.length;
      const changes = [
        ...new Map(entries.map(({ key, item }) => [key, feed === 'log' ? item : items.get(key)])),
      ];
      return structuredClone({
        items: changes.flatMap(([, item]) => item ?? []),
        deleted: changes.filter(([, item]) => !item).map(([key]) => key),
        cursor: String(end),
        more: end < log.length,
      });
    },
  };
}
