import { existsSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, test } from 'vitest';
import { type Device, startDevice } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';
import { answerDialog, documentUri, foreignFile, put, readAsReceiver } from '../device/other-app.ts';
import { expectContent, files, reaches, STALL, serve } from './helpers.ts';

const WRITE = 'android.permission.WRITE_EXTERNAL_STORAGE';

async function stagingFolder({ android }: Device): Promise<string> {
  return join((await android.getFolders()).files, '../no_backup/fileferry/downloads');
}

describeOnAndroid('a download', () => {
  test('touches a document only with the verified file, and leaves no old tail', async () => {
    const device = await startDevice();
    const old = Buffer.alloc(300_000, 'old');
    const { uri, path } = foreignFile(old, { modes: 'r,w' });
    const { url } = await serve([{ file: 'v2' }, STALL, { file: 'v1' }]);
    const download = () => device.android.download(url, { to: uri, sha256: sha256(files.v1) });

    await expect(download().result).rejects.toMatchObject({ code: 'CHECKSUM_MISMATCH' });
    await reaches(download(), { bytes: 70_000 });
    await device.restart();
    expectContent(path, old);

    const resumed = download();
    expect(await resumed.result).toMatchObject({ path: uri, bytes: 200_000 });
    expect(resumed.getSnapshot().resumedFrom).toBe(70_000);
    expectContent(path, files.v1);
    expect(readdirSync(await stagingFolder(device))).toEqual([]);
  });

  test('fails clearly when the document refuses it', async () => {
    const { android } = await startDevice();
    const { uri, path } = foreignFile('old', { modes: 'none' });
    const { url } = await serve([{ file: 'v1' }]);
    await expect(android.download(url, { to: uri }).result).rejects.toMatchObject({
      code: 'WRITE_FAILED',
      message: expect.stringContaining('Permission Denial'),
    });
    expect(readFileSync(path, 'utf8')).toBe('old');
  });

  test("becomes a MediaStore item only when whole, under the server's name and type", async () => {
    const device = await startDevice();
    await device.control('observeMediaStore');
    const headers = { 'content-disposition': 'inline; filename="../cat"', 'content-type': 'Image/WebP; q=1' };
    const { server, url } = await serve([{ ...STALL, headers }]);
    const task = device.android.download(url, { media: { collection: 'images', folder: 'Pets' } });
    await reaches(task, { bytes: 70_000 });
    expect(await device.control('mediaRows')).toEqual([]);
    server.release();

    const { path } = await task.result;
    expect(await device.control('mediaRows')).toMatchObject([
      {
        uri: path,
        _display_name: 'cat.webp',
        mime_type: 'image/webp',
        relative_path: 'Pictures/Pets',
        is_pending: 0,
      },
    ]);
    expect(sha256(await readAsReceiver(device, path))).toBe(sha256(files.v1));
  });

  test('asks for the storage permission before Android 10, and before any request', async () => {
    const device = await startDevice(24);
    await device.control('observeMediaStore');
    const { server, url } = await serve([{ file: 'v1' }]);
    const download = () =>
      device.android.download(url, { media: { collection: 'downloads', name: 'a:b.pdf' } });
    const refused = download();
    await answerDialog(device, { rationale: true });
    await expect(refused.result).rejects.toMatchObject({ code: 'WRITE_FAILED', cause: { code: 'DENIED' } });
    expect(server.requests).toEqual([]);

    const allowed = download();
    await answerDialog(device, { grant: [WRITE] });
    await allowed.result;
    expectContent(`${(await device.android.getFolders()).external}/Download/a_b.pdf`, files.v1);
  });

  test('refuses a wrong target before any request', async () => {
    const { android } = await startDevice();
    const { server, url, dir } = await serve([{ file: 'v1' }]);
    for (const target of [
      { media: { collection: 'photos' } },
      { media: { collection: 'images', folder: '../x' } },
      { dir: 'content://com.other.documents/tree/a' },
    ]) {
      await expect(android.download(url, target).result).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    }
    const tree = documentUri('tree', dir);
    put(join(dir, 'inner/a'));
    const [inner] = await android.list(tree);
    for (const to of [tree, inner.location]) {
      await expect(android.download(url, { to }).result).rejects.toMatchObject({
        code: 'WRITE_FAILED',
        message: expect.stringContaining(`${to} is a folder. Create the document in it`),
      });
    }
    expect(server.requests).toEqual([]);

    // What the message advises.
    const { location } = await android.writeText({ folder: tree, path: 'new.bin' }, '');
    await android.download(url, { to: location }).result;
    expectContent(join(dir, 'new.bin'), files.v1);
  });

  test('clears away staged bytes that nobody came back for in a week', async () => {
    const device = await startDevice();
    const folder = await stagingFolder(device);
    const [abandoned, recent] = [8, 6].map((days) => {
      const file = put(join(folder, `.fileferry-${days}.part`));
      const time = new Date(Date.now() - days * 86_400_000);
      utimesSync(file, time, time);
      return file;
    });
    const { url } = await serve([{ file: 'v1' }]);
    await device.android.download(url, { to: foreignFile('').uri }).result;
    expect([existsSync(abandoned), existsSync(recent)]).toEqual([false, true]);
  });
});
