import { afterEach, expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { shareDevice } from '../device/shared-device.ts';
import { expectContent, files, reaches, STALL, serve } from '../download/helpers.ts';

describeOnAndroid('a transfer and the network', () => {
  const device = shareDevice(24);
  const download = (url, options) => device().android.download(url, { retries: 0, ...options });
  const network = (kind) => device().control('transfers.network', { kind });
  afterEach(() => network('wifi'));

  test('waits through an outage without spending a retry, and says so with a released status', async () => {
    let up = true;
    const { server, url, to } = await serve((_, index) =>
      up ? (index === 0 ? STALL : { file: 'v1' }) : { silence: 'close' },
    );
    const task = download(url, { to });
    await reaches(task, { bytes: 70_000 });
    up = false;
    await network('none');
    server.reset();
    await reaches(task, {
      status: 'retrying',
      waitingFor: 'network',
      error: expect.objectContaining({ code: 'NETWORK' }),
    });

    up = true;
    await network('cellular');
    await task.result;
    expectContent(to, files.v1);
    expect(task.getSnapshot()).toMatchObject({ resumedFrom: 70_000, waitingFor: undefined });
  });

  test('does not blame the server for a change from Wi-Fi to mobile data', async () => {
    const { server, url, to } = await serve([STALL, { file: 'v1' }]);
    const task = download(url, { to });
    await reaches(task, { bytes: 70_000 });
    await network('cellular');
    server.reset();
    await task.result;
    expectContent(to, files.v1);
  });

  test('fails at once when told not to wait, and reaches a peer that needs no network', async () => {
    await network('none');
    const { url, to } = await serve([{ silence: 'close' }, { file: 'v1' }]);
    await expect(download(url, { to, waitForNetwork: false }).result).rejects.toMatchObject({
      code: 'NETWORK',
    });
    await download(url, { to }).result;
  });

  test('blames a local server although the Wi-Fi has no internet', async () => {
    await network('captive');
    const { url, to } = await serve([{ silence: 'close' }]);
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'NETWORK' });
  });

  test('with unmetered, neither starts nor goes on over mobile data', async () => {
    await network('cellular');
    const { server, url, to } = await serve([STALL, { file: 'v1' }]);
    const task = download(url, { to, unmetered: true });
    await reaches(task, { status: 'running', waitingFor: 'unmetered' });
    expect(server.requests).toEqual([]);
    await network('wifi');
    await reaches(task, { bytes: 70_000, waitingFor: undefined });
    await network('cellular');
    await reaches(task, { waitingFor: 'unmetered' });
    expect(server.requests).toHaveLength(1);
    await network('wifi');
    await task.result;
    expect(task.getSnapshot().resumedFrom).toBe(70_000);
  });

  test("uses the app's cookies only when asked to, and keeps those that it is sent", async () => {
    const { server, url, to } = await serve([
      { file: 'v1' },
      { status: 302, headers: { location: '/next', 'set-cookie': 'hop=2' } },
      { file: 'v1' },
    ]);
    await device().control('transfers.cookies', { url, set: 'login=1' });
    await download(url, { to }).result;
    await download(url, { to, appCookies: true, headers: { Cookie: 'own=0' } }).result;
    expect(server.requests.map(({ headers }) => headers.cookie)).toEqual([
      undefined,
      'own=0; login=1',
      'own=0; login=1; hop=2',
    ]);
    expect(await device().control('transfers.cookies', { url })).toBe('login=1; hop=2');
  });

  test("uses the app's client only when asked to, and never another in its place", async () => {
    const { server, url, to } = await serve([{ file: 'v1' }]);
    await expect(download(url, { to, appClient: true }).result).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringContaining('AppClient.set'),
    });
    await device().control('transfers.setAppClient');
    await download(url, { to }).result;
    await download(url, { to, appClient: true }).result;
    expect(server.requests.map(({ headers }) => headers['x-app'])).toEqual([undefined, 'configured']);
  });

  test('waits for a server on the internet while the Wi-Fi has none', async () => {
    await network('captive');
    const { url, to } = await serve([{ silence: 'close' }, { file: 'v1' }]);
    await device().control('transfers.setAppClient', { port: new URL(url).port });
    const task = download('https://files.test/a', { to, appClient: true });
    await reaches(task, { waitingFor: 'network' });
    await network('wifi');
    await task.result;
  });
});
