import { join } from 'node:path';
import Libsql from 'libsql';
import type { Bench } from '../../harness/bench.ts';
import { race, timed } from '../../harness/race.ts';
import { makePosts, openPosts, type Post, removeDatabase } from './posts.ts';

const CASES = [
  { name: 'First pull of 100,000 rows', pageSize: 100_000, indexed: false },
  { name: 'First pull of 100,000 rows, with an index', pageSize: 100_000, indexed: true },
  { name: 'First pull of 100,000 rows, in pages of 1,000', pageSize: 1000, indexed: false },
  { name: 'First pull of 100,000 rows, in pages of 1,000, with an index', pageSize: 1000, indexed: true },
];

// The driver that `openSqlite` picks on this Node. Both have the calls used here.
const builtin = process.getBuiltinModule('node:sqlite') as { DatabaseSync: typeof Libsql } | undefined;
const Driver = builtin?.DatabaseSync ?? Libsql;

/** One prepared INSERT for each row's JSON and a transaction for each page, as durable as the repository. */
async function insertRaw(file: string, pages: Post[][], indexed: boolean): Promise<{ ms: number }> {
  const db = new Driver(file);
  db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
  db.exec(`CREATE TABLE posts (key PRIMARY KEY, data TEXT${indexed ? ', rank' : ''})`);
  if (indexed) db.exec('CREATE INDEX by_rank ON posts (rank, key)');
  const insert = db.prepare(`INSERT INTO posts VALUES (?, ?${indexed ? ', ?' : ''})`);
  const run = await timed(() => {
    for (const page of pages) {
      db.exec('BEGIN');
      for (const post of page) {
        if (indexed) insert.run(post.id, JSON.stringify(post), post.rank);
        else insert.run(post.id, JSON.stringify(post));
      }
      db.exec('COMMIT');
    }
  });
  db.close();
  removeDatabase(file);
  return run;
}

async function pull(file: string, pages: Post[][], indexed: boolean): Promise<{ ms: number }> {
  const posts = await openPosts(
    file,
    async ({ cursor = '0' }) => {
      const next = Number(cursor) + 1;
      // The one reply of a plain list is a snapshot, which also stores the server's order.
      if (pages.length === 1) return { items: pages[0] ?? [] };
      return { items: pages[next - 1] ?? [], cursor: String(next), more: next < pages.length };
    },
    indexed ? ['rank'] : [],
  );
  const run = await timed(() => posts.refresh());
  if ((await posts.count()) !== pages.flat().length) throw new Error('The pull lost rows.');
  await posts.close();
  removeDatabase(file);
  return run;
}

/** A first pull, against the same rows inserted straight through the driver. */
export async function firstPull(bench: Bench): Promise<void> {
  const count = bench.scaled(100_000);
  let files = 0;
  const newFile = (): string => join(bench.diskDir, `pull-${files++}.db`);
  for (const { name, pageSize, indexed } of CASES) {
    if (!bench.wants(name)) continue;
    const size = Math.min(pageSize, count);
    const pages = Array.from({ length: count / size }, (_, page) => makePosts(size, page * size));
    const { ours, raw } = await race({
      ours: () => pull(newFile(), pages, indexed),
      raw: () => insertRaw(newFile(), pages, indexed),
    });
    bench.record({
      name,
      value: ours.ms / raw.ms,
      unit: "× the raw driver's inserts",
      target: { atMost: 2 },
      figures: `${ours.ms.toFixed(0)} ms; ${builtin ? 'node:sqlite' : 'libsql'} ${raw.ms.toFixed(0)} ms`,
    });
  }
}
