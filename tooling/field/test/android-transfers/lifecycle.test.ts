import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { put } from '../../../../packages/android/test/device/other-app.ts';
import {
  expectContent,
  files,
  reaches,
  STALL,
  serve,
} from '../../../../packages/android/test/download/helpers.ts';
import {
  collectOutcomes,
  receive,
  reply,
  storedFiles,
  systemShows,
} from '../../../../packages/android/test/transfers/helpers.ts';
import { type App, installApp } from './phone.ts';
import { startRelay } from './relay.ts';

const video = seededBytes(12_000_000, 'video');

describeWithTools(['mvn'], 'transfers of an app that Android freezes and kills', () => {
  let app: App;
  beforeAll(async () => {
    app = await installApp();
  });

  async function launch(apiLevel, dataDir) {
    const phone = await app.launch(apiLevel, dataDir);
    onTestFinished(phone.kill);
    return phone;
  }

  /** A tus server behind a network that goes silent a quarter of the way through the video. */
  async function tusServer() {
    const store = tempDir();
    const relay = await startRelay(Number(await app.project.node('tus.js', [store]).nextLine()), 3_000_000);
    const uploads = () => readdirSync(store).filter((name) => !name.endsWith('.json'));
    return {
      relay,
      url: `http://127.0.0.1:${relay.port}/files`,
      uploads: () => uploads().map((id) => join(store, id)),
    };
  }

  // Half a minute is longer than a download's default patience. Once is enough for that.
  test.each([
    [24, 5],
    [35, 30],
  ])('at API %i outlast a freeze of %i s, an outage and a stopped job', async (apiLevel, seconds) => {
    const phone = await launch(apiLevel, tempDir());
    const source = put(join(tempDir(), 'video.mp4'), video);
    const tus = await tusServer();
    const site = await serve([STALL, { file: 'v1' }]);
    const upload = phone.android.upload(source, tus.url, { format: 'tus', retries: 0 });
    await tus.relay.silence();
    const download = phone.android.download(site.url, { to: site.to, retries: 0 });
    await reaches(download, { bytes: 70_000 });

    // As Android 14 does to a cached app: it is frozen, and its sockets are ended.
    process.kill(phone.pid, 'SIGSTOP');
    await sleep(seconds * 1000);
    site.server.reset();
    tus.relay.cut();
    process.kill(phone.pid, 'SIGCONT');
    await Promise.all([download.result, upload.result]);
    expectContent(site.to, files.v1);
    expect(tus.uploads()).toHaveLength(1);
    expectContent(tus.uploads()[0], video);
    expect(download.getSnapshot().resumedFrom).toBe(70_000);
    expect(upload.getSnapshot().resumedFrom).toBeGreaterThan(2_000_000);

    // A network that comes and goes, while the app is off screen and the system stops its job each time.
    const flaky = await serve([{ file: 'video' }], { files: { video } });
    const relay = await startRelay(Number(new URL(flaky.url).port), 2_000_000);
    const options = { to: flaky.to, background: true, retries: 0 };
    const task = phone.android.download(`http://127.0.0.1:${relay.port}/`, options);
    await systemShows(phone, { jobs: [{ running: true }], service: apiLevel < 34 });
    await phone.control('leaveApp');
    for (const kind of ['cellular', 'wifi', 'cellular']) {
      await relay.silence();
      await phone.control('transfers.network', { kind: 'none' });
      Object.assign(relay, { down: true, silentAfter: relay.carried + 2_000_000 });
      relay.cut();
      await systemShows(phone, { jobs: [{ running: false }], awake: false });
      await reaches(task, { waitingFor: apiLevel < 34 ? 'network' : 'system' });
      relay.down = false;
      await phone.control('transfers.network', { kind });
    }
    await relay.silence();
    await phone.control('transfers.network', { kind: 'wifi' });
    relay.cut();
    await task.result;
    expectContent(flaky.to, video);
    expect(task.getSnapshot().restartReason).toBeUndefined();
  });

  test.each([24, 35])(
    'go on after the process is killed, with no JavaScript, at API %i',
    async (apiLevel) => {
      const dataDir = tempDir();
      const first = await launch(apiLevel, dataDir);
      const source = put(join(tempDir(), 'video.mp4'), video);
      const small = put(join(tempDir(), 'note.txt'), 'note');
      const headers = { Authorization: 'Bearer s3cret' };
      const background = (tag) => ({ background: true, headers, tag });

      const [plain, rebooted, paused] = await Promise.all(
        [1, 2, 3].map(() => serve([STALL, { file: 'v1' }])),
      );
      const download = (site, tag) => first.android.download(site.url, { to: site.to, ...background(tag) });
      const toPause = download(paused, 'paused');
      await reaches(toPause, { bytes: 70_000 });
      toPause.pause();
      await reaches(download(plain, 'plain'), { bytes: 70_000 });
      await reaches(download(rebooted, 'rebooted'), { bytes: 70_000 });

      const [tus, foregroundTus] = [await tusServer(), await tusServer()];
      const [post, putting] = [await receive({}, reply(200)), await receive({}, reply(200))];
      first.android.upload(source, tus.url, { format: 'tus', ...background('tus') });
      first.android.upload(source, foregroundTus.url, { format: 'tus', priority: 1 });
      first.android.upload(small, post.url, { ...background('post'), priority: 1 });
      first.android.upload(small, putting.url, { ...background('put'), method: 'PUT', priority: 1 });
      await Promise.all([tus.relay.silence(), foregroundTus.relay.silence()]);
      await expect.poll(() => [post, putting].every(({ arrivals }) => arrivals[0]?.whole)).toBe(true);
      await systemShows(first, { jobs: [{ persisted: true, userInitiated: apiLevel >= 34 }] });
      expect(JSON.stringify(await storedFiles(first))).not.toMatch(/s3cret|127\.0\.0\.1/);
      await first.kill();
      for (const { relay } of [tus, foregroundTus]) relay.cut();

      // What a reboot adds to a death: the boot has another id, and bytes that were not synced may be anything.
      const working = (extension) =>
        join(
          rebooted.dir,
          readdirSync(rebooted.dir).find((name) => name.endsWith(extension)),
        );
      const record = JSON.parse(readFileSync(working('.json'), 'utf8'));
      writeFileSync(working('.json'), JSON.stringify({ ...record, boot: 'the one before' }));
      writeFileSync(working('.part'), readFileSync(working('.part')).fill(0, record.synced));

      // Only the system's controls are used here, so no bridge exists.
      const second = await launch(apiLevel, dataDir);
      await second.control('leaveApp');
      expect(plain.server.requests).toHaveLength(1);
      await second.control('transfers.withholdJobs', { withheld: false });
      await expect.poll(() => existsSync(plain.to)).toBe(true);
      await systemShows(second, { jobs: [], service: false, awake: false });
      expectContent(plain.to, files.v1);
      expectContent(rebooted.to, files.v1);
      expect(plain.server.requests[1].headers).toMatchObject({
        range: 'bytes=70000-',
        authorization: 'Bearer s3cret',
      });
      expect(tus.uploads()).toHaveLength(1);
      expectContent(tus.uploads()[0], video);
      expect(tus.relay.carried).toBeLessThan(video.length + 1_000_000);
      expect([post.arrivals.length, putting.arrivals.length, paused.server.requests.length]).toEqual([
        1, 2, 1,
      ]);

      const [listed, ...others] = await second.android.listTransfers();
      expect([listed.tag, listed.getSnapshot(), others]).toMatchObject([
        'paused',
        { status: 'paused', bytes: 70_000 },
        [],
      ]);
      listed.cancel();
      const again = second.android.upload(source, foregroundTus.url, { format: 'tus' });
      await again.result;
      expect(again.getSnapshot().resumedFrom).toBeGreaterThan(2_000_000);
      expectContent(foregroundTus.uploads()[0], video);

      const outcomes = collectOutcomes(second);
      await expect.poll(() => storedFiles(second)).toEqual({});
      expect(outcomes.map(({ tag, status, error }) => `${tag} ${error?.code ?? status}`).sort()).toEqual([
        'paused CANCELLED',
        'plain done',
        'post UNCONFIRMED',
        'put done',
        'rebooted done',
        'tus done',
      ]);
      expect(readdirSync(paused.dir)).toEqual([]);
    },
  );
});
