import { openSqlite } from '@fileferry/sqlite/node';
import { onTestFinished } from 'vitest';
import { createRepository } from '../src/index.ts';

export async function openDb(file = ':memory:') {
  const db = await openSqlite(file, { synchronous: 'normal' });
  onTestFinished(() => db.close());
  return db;
}

/** A repository of `{ id }` items that tries each write once. A part of `remote` left out does nothing. */
export async function openPosts({ db = undefined, remote = {}, ...options } = {}) {
  const posts = await createRepository({
    db: db ?? (await openDb()),
    name: 'posts',
    key: (post) => post.id,
    retry: { attempts: 1 },
    ...options,
    remote: { pull: async () => ({ unchanged: true }), push: async () => {}, ...remote },
  });
  onTestFinished(() => posts.close());
  return posts;
}

export function remoteOf(server) {
  return { pull: async (request) => server.pull(request), push: async (write) => server.push(write) };
}

/** A remote call that the test answers by hand, to fix the order of events. */
export function manual() {
  const calls = [];
  let arrived = () => {};
  const call = (request, options) =>
    new Promise((resolve, reject) => {
      calls.push({ request, signal: options?.signal ?? request.signal, resolve, reject });
      arrived();
    });
  let taken = 0;
  async function next() {
    if (taken === calls.length) {
      await new Promise((resolve) => {
        arrived = resolve;
      });
    }
    return calls[taken++];
  }
  return { call, calls, next };
}

/** Subscribes for the rest of the test, and waits for the first read. */
export async function follow(watch) {
  const states = [];
  await new Promise((resolve) => {
    onTestFinished(watch.subscribe((state) => resolve(states.push(state))));
  });
  return { states, now: watch.getSnapshot };
}

export const ids = (items) => items.map((item) => item.id);
export const offline = () => Promise.reject(new Error('offline'));
