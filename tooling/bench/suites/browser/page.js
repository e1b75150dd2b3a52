// Both contenders index by rank, flush every commit to disk, and watch the first 50 posts.
import { createRepository } from '@fileferry/repository';
import { openSqlite } from '@fileferry/sqlite/browser';
import { Dexie, liveQuery } from 'dexie';

const fetchPosts = async () => (await fetch('posts.json')).json();

const contenders = {
  async ours(name) {
    const remote = { pull: async () => ({ items: await fetchPosts() }), push: async () => {} };
    const db = await openSqlite(name);
    const posts = await createRepository({
      db,
      name: 'posts',
      key: (post) => post.id,
      remote,
      indexes: ['rank'],
    });
    return {
      pull: () => posts.refresh(),
      count: () => posts.count(),
      put: (post) => posts.put(post),
      watch: (show) => posts.watch({ orderBy: 'rank', limit: 50 }).subscribe(({ data }) => show(data)),
    };
  },
  async dexie(name) {
    const db = new Dexie(name, { chromeTransactionDurability: 'strict' });
    db.version(1).stores({ posts: 'id, rank' });
    await db.open();
    return {
      pull: async () => db.posts.bulkAdd(await fetchPosts()),
      count: () => db.posts.count(),
      put: (post) => db.posts.put(post),
      watch: (show) => liveQuery(() => db.posts.orderBy('rank').limit(50).toArray()).subscribe(show),
    };
  },
};

/** Times opening and filling a new store, and then each write until it is both saved and shown. */
globalThis.measure = async (contender, count, writes) => {
  const start = performance.now();
  const store = await contenders[contender](crypto.randomUUID());
  await store.pull();
  const ms = performance.now() - start;
  if ((await store.count()) !== count) throw new Error('The pull lost rows.');

  let onPage = () => {};
  store.watch((page) => onPage(page));
  const times = [];
  for (const post of writes) {
    // As a person's edits come: apart, so that none gains from the one before.
    await new Promise((resolve) => setTimeout(resolve, 50));
    const began = performance.now();
    const shown = new Promise((resolve) => {
      onPage = (page) => page?.[0]?.id === post.id && resolve();
    });
    await Promise.all([store.put(post), shown]);
    times.push(performance.now() - began);
  }
  return { ms, writeMs: times.sort((a, b) => a - b)[times.length >> 1] };
};
