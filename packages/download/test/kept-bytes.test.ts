import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { tryLock } from '@fileferry/disk/node';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, it } from 'vitest';
import { lastingPartOf } from '../src/node/link.ts';
import { download, openDownloadQueue } from '../src/node.ts';
import { copySample, fileIn, files, hashOf, sampleText, setUp } from './helpers.ts';

const CUT = { file: 'v1', cutAfter: 70_000 };
const interrupt = (url, options) =>
  expect(download(url, { retries: 0, ...options }).result).rejects.toMatchObject({ code: 'NETWORK' });

async function finish(url, options) {
  const task = download(url, options);
  const { path } = await task.result;
  return { ...task.getSnapshot(), path, hash: hashOf(path) };
}

it.each([
  ['?X-Goog-Algorithm=a&X-Goog-Date=1&X-Goog-Signature=b&generation=7', '?generation=7'],
  ['?sp=r&sv=1&sr=b&se=2&rscd=x&skoid=3&sig=4&jwt=5', '?rscd=x'],
  ['?md5=a&expires=1', ''],
  ['?token=a', '?token=a'],
  ['?sp=a&md5=b', '?sp=a&md5=b'],
])('knows the link %s by %j', (query, lasting) => {
  expect(lastingPartOf(new URL(`https://me:pw@files.test/a.zip${query}`))).toBe(
    `https://me@files.test/a.zip${lasting}`,
  );
});

it.each([
  ['/films/a.mp4', ''],
  ['/assets/0b6f3c1e-9d52-4a7b-8c10-2f4e6a8b0c1d', ''],
  ['/download', '?token=a&jwt=b'],
  ['/get.php', '?token=a&jwt=b'],
  ['/', '?token=a&jwt=b'],
])('passes over a token only where the path chooses the file: %s', (path, lasting) => {
  const url = `https://files.test${path}`;
  expect(lastingPartOf(new URL(`${url}?token=a&jwt=b&expires=1`))).toBe(url + lasting);
});

it("writes nothing of a URL's path into a partial file's name or state, and still finds the name", async () => {
  const redirect = { status: 302, headers: { location: '/secret.bin' } };
  const { server, dir } = await setUp([redirect, CUT, redirect, { file: 'v1' }]);
  const url = `${server.origin}/secret-token`;
  await interrupt(url, { dir });
  expect(readdirSync(dir) + readFileSync(fileIn(dir, '.json'))).not.toContain('secret');
  expect(await finish(url, { dir })).toMatchObject({ resumedFrom: 70_000, path: `${dir}/secret.bin` });
});

it.each([
  ['download-part-v1-folder', 'http://files.test/file.bin'],
  ['download-part-v1-signed', 'http://files.test/file.bin?Expires=2&Signature=b'],
])('continues the sample %s', async (sample, url) => {
  const { server, dir } = await setUp([{ file: 'text' }], { files: { text: sampleText } });
  copySample(sample, dir);
  expect(await finish(url, { dir, proxy: server.origin })).toMatchObject({
    resumedFrom: 15,
    hash: sha256(sampleText),
  });
  expect(readdirSync(dir)).toEqual(['file.bin']);
});

it('leaves a partial file to the process of the first release that holds it', async () => {
  const { server, dir } = await setUp([{ file: 'v1' }]);
  copySample('download-part-v1-folder', dir);
  const lock = tryLock(`${fileIn(dir, '.part')}.lock`);
  const { result } = download('http://files.test/file.bin', { dir, proxy: server.origin });
  await expect(result.finally(() => lock.release())).rejects.toMatchObject({ code: 'DESTINATION_BUSY' });
  expect(readdirSync(dir)).toHaveLength(2);
});

it('finds bytes in a folder by their checksum, and leaves those of other downloads alone', async () => {
  const { url, dir } = await setUp([CUT, { file: 'v2' }, { file: 'v1' }]);
  await interrupt(`${url}?token=1`, { dir, sha256: sha256(files.v1) });
  expect(await finish(`${url}?token=2`, { dir, sha256: sha256(files.v2) })).toMatchObject({ resumedFrom: 0 });
  expect(await finish(`${url}?token=3`, { dir, sha256: sha256(files.v1) })).toMatchObject({
    resumedFrom: 70_000,
  });
  expect(readdirSync(dir)).toHaveLength(2);
});

it('keeps the bytes through a call with a wrong link', async () => {
  const { url, to } = await setUp([CUT, { status: 404 }, { file: 'v1' }]);
  await interrupt(url, { to });
  await expect(download(`${url}x`, { to }).result).rejects.toMatchObject({ status: 404 });
  expect(await finish(url, { to })).toMatchObject({ resumedFrom: 70_000, hash: sha256(files.v1) });
});

it('does not let a validator vouch for a join that was left to a checksum', async () => {
  const { url, to } = await setUp([CUT, { file: 'v2', cutAfter: 1000 }, { file: 'v1' }]);
  await interrupt(url, { to });
  await interrupt(url, { to, sha256: sha256(files.v1) });
  expect(await finish(url, { to })).toMatchObject({ restartReason: 'unproven', hash: sha256(files.v1) });
});

it.each([
  ['.json', 'unproven'],
  ['.part', 'damaged'],
])('says why it starts again without the %s file', async (suffix, restartReason) => {
  const { url, dir, to } = await setUp([CUT, { file: 'v1' }]);
  await interrupt(url, { to });
  rmSync(fileIn(dir, suffix));
  expect(await finish(url, { to })).toMatchObject({ restartReason, hash: sha256(files.v1) });
});

it('continues a download with credentials in the next queue that is not stored', async () => {
  const { server, url, dir } = await setUp([CUT, { file: 'v1' }]);
  for (const signature of ['a', 'b']) {
    const queue = await openDownloadQueue();
    queue.add(`${url}?sig=${signature}`, { dir, retries: 0, headers: { authorization: 'secret' } });
    await queue.idle().finally(queue.close);
  }
  expect([server.requests[1].headers.range, readdirSync(dir)]).toEqual(['bytes=70000-', ['file.bin']]);
});
