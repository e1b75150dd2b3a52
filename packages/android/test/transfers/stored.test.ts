import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { coreDir } from '../device/build.ts';
import { startDevice } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';
import { collectOutcomes, receive, reply, storedFiles } from './helpers.ts';

const SAMPLE = new URL('../../../../tooling/formats/android-transfers-v1/', import.meta.url);
const asset = readFileSync(join(coreDir, 'src/test/assets/docs/read me #1.txt'));

/** A device that has the sample's files, and has not read them yet: a paused tus upload, and two outcomes. */
async function deviceWithSample() {
  const device = await startDevice();
  const [state, keystore] = [await device.control('stateFolder'), await device.control('keystoreFolder')];
  cpSync(new URL('fileferry', SAMPLE), state, { recursive: true });
  cpSync(new URL('keystore', SAMPLE), keystore, { recursive: true });
  const entry = join(state, 'transfers', readdirSync(join(state, 'transfers'))[0]);
  return { device, entry, keystore };
}

describeOnAndroid('stored transfers', () => {
  test('in format 1 are continued and delivered', async () => {
    const { device } = await deviceWithSample();
    const offset = (bytes) => reply(204, '', { 'upload-offset': bytes });
    const { url, arrivals } = await receive(offset(2), offset(asset.length));
    await device.control('transfers.setAppClient', { port: new URL(url).port });
    const [task] = await device.android.listTransfers();
    expect([task.tag, task.title, task.getSnapshot().status]).toEqual(['paused', 'Notes', 'paused']);
    task.resume();
    await task.result;
    expect(arrivals).toMatchObject([
      { method: 'HEAD', url: '/files/1' },
      { method: 'PATCH', headers: { authorization: 'Bearer sample' }, body: asset.subarray(2) },
    ]);

    const outcomes = collectOutcomes(device);
    await expect.poll(() => storedFiles(device)).toEqual({});
    expect(outcomes).toMatchObject([
      { tag: 'missing', kind: 'download', status: 'failed', error: { code: 'HTTP_STATUS', status: 404 } },
      { tag: 'sent', kind: 'upload', status: 'done', result: { status: 201, body: 'stored' } },
      { tag: 'paused', status: 'done' },
    ]);
  });

  test('in a newer format are refused and left alone', async () => {
    const { device, entry } = await deviceWithSample();
    writeFileSync(entry, '{"version":2}');
    const [task] = await device.android.listTransfers();
    await expect(task.result).rejects.toMatchObject({ code: 'NEWER_FORMAT' });
    expect(readFileSync(entry, 'utf8')).toBe('{"version":2}');
  });

  test.each([
    ['are damaged', ({ entry }) => writeFileSync(entry, Buffer.alloc(300))],
    ['have lost their key', ({ keystore }) => rmSync(keystore, { recursive: true })],
  ])('that %s end with an outcome that says so', async (_, spoil) => {
    const sample = await deviceWithSample();
    spoil(sample);
    expect(await sample.device.android.listTransfers()).toEqual([]);
    const outcomes = collectOutcomes(sample.device);
    await expect.poll(() => outcomes).toHaveLength(3);
    expect(outcomes[2]).toMatchObject({ status: 'failed', error: { code: 'DAMAGED' } });
  });
});
