import { readdirSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { createGrants, createMemoryStore } from '@fileferry/grants';
import { ProviderError } from '@fileferry/provider';
import { describe, expect, test, vi } from 'vitest';
import { setUpFiles } from './files.ts';
import { ask, setUpGateway, statusOf } from './http.ts';
import { upload } from './tus.ts';

const WAYS = {
  PUT: (url, name) => ask(`${url}/${name}`, { method: 'PUT', body: 'x' }),
  tus: (url, name) => upload(url, name, 'x'),
};
const held = () => new ProviderError('IN_USE', 'Held');

/** One link on two gateways of a store. `atRename` runs when a file has arrived whole, and may fail. */
async function twoGateways(maxUses, atRename) {
  const { files, path } = setUpFiles();
  async function replace(uri, content, ...rest) {
    const bytes = await buffer(content);
    await atRename(uri.split('/').at(-1));
    return files.replace(uri, [bytes], ...rest);
  }
  const store = createMemoryStore();
  const start = () => setUpGateway({ grants: createGrants({ store }), providers: [{ ...files, replace }] });
  const [first, second] = [await start(), await start()];
  const { url } = await first.link('docs', { access: 'read-write', maxUses });
  return {
    urls: [url, url.replace(first.origin, second.origin)],
    otherGrants: second.grants,
    usesLeft: async () => (await first.grants.list())[0].usesLeft,
    stored: () => readdirSync(path('docs')).filter((name) => name.startsWith('good')),
  };
}

describe.each(Object.entries(WAYS))('by %s', (_, send) => {
  test.each([
    [423, held()],
    [500, new Error('Broken')],
    [507, new ProviderError('DISK_FULL', 'Full')],
    [409, new ProviderError('NOT_A_FILE', 'A folder now')],
  ])('an upload that ends in %i spends no use', async (status, error) => {
    const { urls, usesLeft } = await twoGateways(1, (name) => name === 'bad' && Promise.reject(error));
    expect([(await send(urls[0], 'bad')).status, await usesLeft()]).toEqual([status, 1]);
    expect((await send(urls[1], 'good')).status).toBeLessThan(300);
    expect([await usesLeft(), (await send(urls[0], 'late')).status]).toEqual([0, 404]);
  });

  test('of racing uploads, some of which fail, exactly as many as the limit are stored', async () => {
    const { urls, stored } = await twoGateways(3, (name) => name.startsWith('bad') && Promise.reject(held()));
    const names = Array.from({ length: 12 }, (_, n) => `${n < 6 ? 'bad' : 'good'}${n}`);
    const answers = await Promise.all(names.map((name, n) => send(urls[n % 2], name)));
    expect(names.filter((_, n) => answers[n].status < 300).sort()).toEqual(stored());
    expect(stored()).toHaveLength(3);
  });

  test.each([
    ['is stored', 404, () => {}],
    ['fails', 200, () => Promise.reject(held())],
  ])(
    'when the upload with the last use %s, a download that came meanwhile gets %i',
    async (_, status, end) => {
      let download = Promise.resolve(0);
      const { urls, otherGrants } = await twoGateways(1, async () => {
        const waiting = vi.spyOn(otherGrants, 'withLock');
        download = statusOf(`${urls[1]}/a.txt`);
        await vi.waitUntil(() => waiting.mock.calls.length > 0, { timeout: 10_000, interval: 5 });
        await end();
      });
      await send(urls[0], 'good');
      expect(await download).toBe(status);
    },
  );
});
