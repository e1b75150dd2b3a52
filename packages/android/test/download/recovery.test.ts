import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { shareDevice } from '../device/shared-device.ts';
import { downloadInOwnJvm, expectContent, files, reaches, STALL, serve } from './helpers.ts';

function workingFile(dir: string, extension: string): string {
  return join(dir, readdirSync(dir).find((name) => name.endsWith(extension)) ?? 'missing');
}

describeOnAndroid('a download that was broken off', () => {
  const device = shareDevice();
  const download = (url, options) => device().android.download(url, options);

  async function leavePartial(url, to) {
    const task = download(url, { to });
    await reaches(task, { bytes: 70_000 });
    task.cancel({ keepPartial: true });
    await expect(task.result).rejects.toMatchObject({ code: 'CANCELLED' });
  }

  test('keeps another process out, and continues after that process is killed', async () => {
    const { server, url, to, dir } = await serve([STALL, { file: 'v1' }]);
    const other = await downloadInOwnJvm({ url, to });
    await other.until(({ bytes }) => bytes === 70_000);
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'DESTINATION_BUSY' });
    await other.kill();
    expect(existsSync(to)).toBe(false);

    await download(url, { to }).result;
    expectContent(to, files.v1);
    expect(server.requests[1]?.headers).toMatchObject({ range: 'bytes=70000-', 'if-range': '"v1"' });
    expect(readdirSync(dir)).toEqual(['file.bin']);
  });

  test('continues after a JavaScript reload, into a folder too', async () => {
    const { url, dir } = await serve([STALL, { file: 'v1' }]);
    const before = download(url, { dir });
    await reaches(before, { bytes: 70_000 });
    await device().restart();
    await expect(before.result).rejects.toMatchObject({ code: 'CANCELLED' });

    const after = download(url, { dir });
    expectContent((await after.result).path, files.v1);
    expect(after.getSnapshot().resumedFrom).toBe(70_000);
  });

  test('can be started again without waiting for its cancellation', async () => {
    const { url, to } = await serve([STALL, { file: 'v1' }]);
    const first = download(url, { to });
    await reaches(first, { bytes: 70_000 });
    first.cancel({ keepPartial: true });
    await download(url, { to }).result;
    expectContent(to, files.v1);
  });

  test('continues after a failure, and has stored no credentials meanwhile', async () => {
    const { url, to, dir } = await serve([{ file: 'v1', cutAfter: 70_000 }, { file: 'v1' }]);
    const call = () =>
      download(`${url}?token=secret`, { to, retries: 0, headers: { Authorization: 'secret' } });
    await expect(call().result).rejects.toMatchObject({ code: 'NETWORK' });
    expect(readFileSync(workingFile(dir, '.json'), 'utf8')).not.toContain('secret');
    const second = call();
    await second.result;
    expect(second.getSnapshot().resumedFrom).toBe(70_000);
  });

  test('names a full disk, does not retry, and continues once there is room', async () => {
    const { server, url, to, dir } = await serve([STALL, { file: 'v1' }]);
    await leavePartial(url, to);
    symlinkSync('/dev/full', `${workingFile(dir, '.json')}.new`);
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'DISK_FULL' });
    expect(existsSync(to)).toBe(false);

    await download(url, { to }).result;
    expectContent(to, files.v1);
    expect(server.requests.map(({ headers }) => 'range' in headers)).toEqual([false, true, true]);
  });

  test('records what it has synced while it is still running', async () => {
    const big = Buffer.alloc(80_000_000, 'big');
    const { server, url, to, dir } = await serve([{ file: 'big', stallAfter: 70_000_000 }], {
      files: { big },
    });
    const task = download(url, { to });
    await expect
      .poll(() => JSON.parse(readFileSync(workingFile(dir, '.json'), 'utf8')).synced)
      .toBeGreaterThan(0);
    server.release();
    await task.result;
    expect(readFileSync(to).equals(big)).toBe(true);
    expect(readdirSync(dir)).toEqual(['file.bin']);
  });

  test('starts again for another URL to the same path', async () => {
    const { url, to } = await serve([STALL, { file: 'v2', headers: { etag: '"v1"' } }]);
    await leavePartial(`${url}?id=1`, to);
    const task = download(`${url}?id=2`, { to });
    await task.result;
    expectContent(to, files.v2);
    expect(task.getSnapshot().restartReason).toBe('unproven');
  });

  test.each([
    ['record is empty', '.json', ''],
    ['record is zeros', '.json', Buffer.alloc(300)],
    ['record lacks fields', '.json', '{"version":1}'],
    ['bytes are wrong', '.part', Buffer.alloc(70_000)],
    ['bytes are too many', '.part', Buffer.alloc(300_000)],
  ])('starts again when its %s', async (_, extension, content) => {
    const { url, to, dir } = await serve([STALL, { file: 'v1' }]);
    await leavePartial(url, to);
    writeFileSync(workingFile(dir, extension), content);
    const task = download(url, { to, sha256: sha256(files.v1) });
    await task.result;
    expectContent(to, files.v1);
    expect(task.getSnapshot().restartReason).toBe('damaged');
  });

  test('refuses a newer record, and leaves it and its bytes alone', async () => {
    const { url, to, dir } = await serve([STALL]);
    await leavePartial(url, to);
    writeFileSync(workingFile(dir, '.json'), '{"version":2}');
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'NEWER_FORMAT' });
    expect(readFileSync(workingFile(dir, '.json'), 'utf8')).toBe('{"version":2}');
    expectContent(workingFile(dir, '.part'), files.v1.subarray(0, 70_000));
  });

  test("continues in a folder from the first release's files, which a signed link named whole", async () => {
    const { server, url: plain, dir } = await serve([{ file: 'v1' }]);
    const url = `${plain}?Expires=1&Signature=a`;
    const stem = join(dir, `.fileferry-${sha256(url).slice(0, 32)}`);
    const tags = { etag: '"v1"', validator: '"v1"', lastModified: '', encoding: '', contentType: '' };
    const remote = {
      ...tags,
      source: sha256(url),
      resource: sha256(plain),
      name: 'file.bin',
      total: 200_000,
    };
    writeFileSync(`${stem}.json`, JSON.stringify({ version: 1, remote, synced: 500, boot: '' }));
    writeFileSync(`${stem}.part`, files.v1.subarray(0, 500));
    expectContent((await download(url, { dir }).result).path, files.v1);
    expect(server.requests.map(({ headers }) => headers.range)).toEqual(['bytes=500-']);
    expect(readdirSync(dir)).toEqual(['file.bin']);
  });

  test('continues from format 1 after a power cut, trusting only the bytes that were synced', async () => {
    const v1 = Buffer.from(seededBytes(100, 'sample').toString('hex'));
    const { server, url, to, dir } = await serve([{ file: 'v1' }], { files: { v1 } });
    cpSync(new URL('../../../../tooling/formats/android-download-v1', import.meta.url), dir, {
      recursive: true,
    });
    // The sample names a fixed URL, and this server's port is not fixed.
    const record = workingFile(dir, '.json');
    writeFileSync(
      record,
      readFileSync(record, 'utf8').replaceAll(sha256('https://example.com/file.bin'), sha256(url)),
    );

    await download(url, { to }).result;
    expectContent(to, v1);
    expect(server.requests.map(({ headers }) => headers.range)).toEqual(['bytes=64-']);
  });
});
