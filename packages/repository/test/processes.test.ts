import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { startScript } from '@fileferry/tooling/testing/process';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { createRestRemote } from '../src/rest.ts';
import { listen } from './http-server.ts';
import { createServer } from './server.ts';
import { ids, openDb, openPosts } from './setup.ts';

/** The model server over HTTP. `onPush` gets each write, with the steps that apply and answer it. */
async function serve(onPush) {
  const server = createServer();
  const origin = await listen(async (request, response) => {
    const answer = (body) => response.end(JSON.stringify(body));
    const cursor = new URL(request.url, origin).searchParams.get('cursor') ?? undefined;
    if (request.method === 'GET') return answer(server.pull({ cursor }));
    const item = await json(request).catch(() => undefined);
    if (!item) return;
    const write = { id: request.headers['idempotency-key'], key: item.id, item };
    await onPush(write, { apply: () => server.push(write).item, answer });
  });
  return { server, url: `${origin}/posts`, file: join(tempDir(), 'app.db') };
}

function startWriter({ file, url }, prefix, count, leaseMs) {
  const script = new URL('./writer-process.ts', import.meta.url);
  return startScript(script, [file, url, prefix, String(count)], { env: { LEASE_MS: String(leaseMs) } });
}

test('every write survives kill -9, before, during or after its push, and is applied once', async () => {
  let writer: ReturnType<typeof startScript>;
  let fatal = { countdown: -1, moment: '' };
  const sent = [];
  const setup = await serve(async (write, { apply, answer }) => {
    sent.push(write.id);
    const moment = --fatal.countdown === 0 ? fatal.moment : undefined;
    if (moment === 'before it is applied') return writer.kill();
    const item = apply();
    if (moment === 'before the reply') return writer.kill();
    answer(item);
    if (moment === 'after the reply') await writer.kill();
  });

  const acknowledged = [];
  for (const [round, moment] of ['before it is applied', 'before the reply', 'after the reply'].entries()) {
    fatal = { countdown: 5, moment };
    writer = startWriter(setup, `round${round}`, 1e6, 200);
    const { signal, stdout } = await writer.result;
    expect(signal).toBe('SIGKILL');
    acknowledged.push(...stdout.split('\n').slice(0, -1));
  }

  const db = await openDb(setup.file);
  const posts = await openPosts({
    db,
    remote: createRestRemote({ url: setup.url }),
    leaseMs: 200,
    retry: {},
  });
  const stored = ids(await posts.list());
  expect(stored).toEqual(expect.arrayContaining(acknowledged));
  await posts.sync();
  const applied = setup.server.applied.map((write) => write.key);
  expect(applied.toSorted()).toEqual(stored.toSorted());
  expect(applied.filter((id) => acknowledged.includes(id))).toEqual(acknowledged);
  expect(new Set(await posts.list())).toEqual(new Set(setup.server.list()));
  expect(sent.length).toBeGreaterThanOrEqual(applied.length + 2);
  expect(await db.all('PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
}, 120_000);

test('two processes that share a file have one drainer', async () => {
  const sent = [];
  let release: () => void;
  const bothHaveWritten = new Promise((resolve) => {
    release = resolve;
  });
  const setup = await serve(async (write, { apply, answer }) => {
    sent.push(write.key);
    await bothHaveWritten;
    answer(apply());
  });
  const writers = ['a', 'b'].map((prefix) => startWriter(setup, prefix, 15, 600_000));
  for (const writer of writers) for (let line = 0; line < 15; line++) await writer.nextLine();
  release();
  for (const { result } of writers) expect(await result).toMatchObject({ code: 0 });
  for (const prefix of ['a', 'b']) {
    expect(sent.filter((id) => id.startsWith(prefix))).toEqual(
      Array.from({ length: 15 }, (_, n) => `${prefix}-${n}`),
    );
  }
});
