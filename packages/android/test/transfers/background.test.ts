import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { createAndroid } from '../../src/index.ts';
import { API_LEVELS, startDevice } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';
import { documentUri, foreignFile, put } from '../device/other-app.ts';
import { expectContent, files, reaches, STALL, serve } from '../download/helpers.ts';
import { collectOutcomes, receive, reply, storedFiles, systemShows } from './helpers.ts';

const background = true;

async function goesIdle(device) {
  await expect
    .poll(() => device.control('transfers.system'))
    .toEqual({
      jobs: [],
      service: false,
      awake: false,
      threads: expect.any(Number),
    });
}

describeOnAndroid('a background transfer', () => {
  test.each(API_LEVELS)('outlives a reload at API %i, and reports its end once', async (apiLevel) => {
    const device = await startDevice(apiLevel);
    const { server, url, to } = await serve([STALL]);
    const headers = { Authorization: 'Bearer s3cret' };
    const options = { to, background, headers, title: 'The film', tag: 'film-7' };
    const before = device.android.download(`${url}?token=s3cret`, options);
    await systemShows(device, {
      jobs: [{ persisted: true, running: true, userInitiated: apiLevel >= 34, unmetered: false }],
      service: apiLevel < 34,
      awake: apiLevel < 34,
      notification: { title: 'The film', progress: 350, action: 'Cancel' },
    });
    const stored = await storedFiles(device);
    expect(Object.keys(stored)).toEqual([`transfers/${before.id}.json`]);
    expect(JSON.stringify(stored)).not.toMatch(/s3cret|127\.0\.0\.1/);

    await device.restart();
    await expect(before.result).rejects.toMatchObject({ code: 'CANCELLED' });
    const [task, ...others] = await createAndroid(device.transport).listTransfers();
    expect([task, others]).toMatchObject([{ id: before.id, kind: 'download', tag: 'film-7' }, []]);
    expect(task.getSnapshot()).toMatchObject({ status: 'running', bytes: 70_000 });
    server.release();
    const result = await task.result;
    expectContent(to, files.v1);
    expect(server.requests).toHaveLength(1);
    await goesIdle(device);

    const outcomes = collectOutcomes(device);
    const label = { id: task.id, kind: 'download', title: 'The film', tag: 'film-7' };
    await expect.poll(() => outcomes).toEqual([{ ...label, status: 'done', result }]);
    await expect.poll(() => storedFiles(device)).toEqual({});
  });

  test.each(API_LEVELS)('is cancelled from its notification at API %i', async (apiLevel) => {
    const device = await startDevice(apiLevel);
    const { url, to, dir } = await serve([STALL]);
    const outcomes = collectOutcomes(device);
    const task = device.android.download(url, { to, background });
    await systemShows(device, { notification: { progress: 350 } });
    await device.control('transfers.tapCancel');
    await expect(task.result).rejects.toMatchObject({ code: 'CANCELLED' });
    await expect
      .poll(() => outcomes)
      .toMatchObject([{ status: 'cancelled', error: { name: 'DownloadError' } }]);
    expect(readdirSync(dir)).toEqual([]);
    await goesIdle(device);
  });

  test('stops when the system stops its job, and goes on when the job runs again', async () => {
    const device = await startDevice(35);
    const { server, url, to } = await serve([STALL, { file: 'v1' }]);
    const task = device.android.download(url, { to, background, retries: 0 });
    await systemShows(device, { notification: { progress: 350 } });
    await device.control('leaveApp');
    await device.control('transfers.withholdJobs', { withheld: true });
    await reaches(task, { waitingFor: 'system' });
    await systemShows(device, { jobs: [{ running: false, userInitiated: true }] });
    expect(server.requests).toHaveLength(1);

    await device.control('transfers.withholdJobs', { withheld: false });
    await task.result;
    expect(task.getSnapshot().resumedFrom).toBe(70_000);
  });

  test('gets an ordinary job when the app is not on screen, and none while it is paused', async () => {
    const device = await startDevice(35);
    await device.control('leaveApp');
    const { url, to } = await serve([STALL, { file: 'v1' }]);
    const task = device.android.download(url, { to, background });
    await systemShows(device, { jobs: [{ running: true, userInitiated: false }] });
    await reaches(task, { bytes: 70_000 });
    task.pause();
    await goesIdle(device);
    await device.restart();
    const [listed] = await createAndroid(device.transport).listTransfers();
    expect(listed.getSnapshot().status).toBe('paused');
    listed.resume();
    await listed.result;
  });

  test('waits for Wi-Fi with no service and no wake lock, and holds up no other', async () => {
    const device = await startDevice(24);
    await device.control('transfers.network', { kind: 'cellular' });
    const { url, to } = await serve([{ file: 'v1' }]);
    const waiting = device.android.download(url, { to, background, unmetered: true });
    await device.android.download(url, { to: `${to}.2`, background }).result;
    await systemShows(device, { jobs: [{ unmetered: true, running: false }], service: false, awake: false });
    await device.control('transfers.network', { kind: 'wifi' });
    await waiting.result;
    await goesIdle(device);
  });

  test('is taken over by the same call after a reload, with one outcome', async () => {
    const device = await startDevice();
    const { url, to } = await serve([STALL, { file: 'v1' }]);
    const call = (signature) => device.android.download(`${url}?sig=${signature}`, { to, background });
    await reaches(call('old'), { bytes: 70_000 });
    await expect(call('twice').result).rejects.toMatchObject({ code: 'DESTINATION_BUSY' });
    await device.restart();
    const again = call('new');
    await again.result;
    expect(again.getSnapshot().resumedFrom).toBe(70_000);
    expect(Object.keys(await storedFiles(device))).toHaveLength(1);
    const outcomes = collectOutcomes(device);
    await expect.poll(() => outcomes).toMatchObject([{ id: again.id, status: 'done' }]);
  });

  test('copies a shared source, whose grant would not last, and seals the reply', async () => {
    const device = await startDevice();
    await device.control('transfers.network', { kind: 'cellular' });
    const { url, arrivals } = await receive(reply(200, 's3cret'));
    const { uri, path } = foreignFile(files.v1, { name: 'cat.png' });
    const task = device.android.upload(uri, url, { background, unmetered: true, format: 'multipart' });
    await reaches(task, { waitingFor: 'unmetered' });
    rmSync(path);
    await device.control('transfers.network', { kind: 'wifi' });
    await task.result;
    const [{ body, headers }] = arrivals;
    const file = (await new Response(body, { headers }).formData()).get('file');
    expect([file.name, file.type]).toEqual(['cat.png', 'image/png']);
    expect(sha256(Buffer.from(await file.arrayBuffer()))).toBe(sha256(files.v1));

    const stored = await storedFiles(device);
    expect(Object.keys(stored)).toEqual([expect.stringMatching(/^outcomes.\d+\.json$/)]);
    expect(JSON.stringify(stored)).not.toContain('s3cret');
    const outcomes = collectOutcomes(device);
    await expect.poll(() => outcomes).toMatchObject([{ kind: 'upload', result: { body: 's3cret' } }]);
  });

  test("persists a picked document's grant until the last transfer that needs it has ended", async () => {
    const device = await startDevice();
    await device.control('transfers.network', { kind: 'cellular' });
    const { url } = await receive(reply(200));
    const uri = documentUri('document', put(join(tempDir(), 'a.txt')));
    const tasks = [1, 2].map(() => device.android.upload(uri, url, { background, unmetered: true }));
    for (const task of tasks) await reaches(task, { waitingFor: 'unmetered' });
    tasks[0].cancel();
    await tasks[0].result.catch(() => {});
    await device.android.listTransfers();
    expect(await device.android.listPersistedGrants()).toMatchObject([{ uri }]);
    await device.control('transfers.network', { kind: 'wifi' });
    await tasks[1].result;
    await expect.poll(() => device.android.listPersistedGrants()).toEqual([]);
  });

  test('is refused, with the line to add, in an app that has not opted in', async () => {
    const device = await startDevice();
    await device.control('transfers.optOut');
    const { server, url, to } = await serve([{ file: 'v1' }]);
    await expect(device.android.download(url, { to, background }).result).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining('<service android:name="dev.fileferry.transfers.TransferJob"'),
    });
    expect(server.requests).toEqual([]);
  });
});
