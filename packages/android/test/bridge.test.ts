import { codeOf } from '@fileferry/tooling/contracts/files';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { hugeFile } from './device/other-app.ts';

describeOnAndroid('the bridge', () => {
  test.each(API_LEVELS)('answers from the real framework at API %i', async (apiLevel) => {
    const { android } = await startDevice(apiLevel);
    expect(await android.getAppInfo()).toEqual({ applicationId: 'com.example.app', apiLevel });
  });

  test('answers the slips of untyped callers with its own errors', async () => {
    const { android, control } = await startDevice();
    const failures = await Promise.allSettled([
      android.share(),
      android.share('text'),
      android.share({ files: [null] }),
      android.open(null),
      android.openSettings('permissions'),
      android.saveToMediaStore('/a.pdf'),
      android.copy('/a.pdf'),
      android.download('http://127.0.0.1/').result,
    ]);
    expect(failures.map(({ reason }) => reason?.code)).toEqual(Array(8).fill('INVALID_ARGUMENT'));
    expect(await control('opened')).toEqual([]);
  });

  test('settles an aborted call that waits for a thread', async () => {
    const { android } = await startDevice();
    const [busy, queued, file] = [new AbortController(), new AbortController(), hugeFile()];
    const running = Array.from({ length: 8 }, () => codeOf(android.hash(file, { signal: busy.signal })));
    const waiting = codeOf(android.hash(file, { signal: queued.signal }));
    queued.abort('not needed');
    expect(await waiting).toBe('not needed');
    busy.abort('enough');
    expect(await Promise.all(running)).toEqual(Array(8).fill('enough'));
  });

  test('settles an aborted write that waits for another, and keeps the order of the rest', async () => {
    const { android } = await startDevice();
    const [file, queued] = [`${tempDir()}/a`, new AbortController()];
    let release: (value?: unknown) => void;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    async function* held() {
      await released;
      yield Uint8Array.of(49);
    }
    android.writeBytes(file, held());
    const waiting = codeOf(android.writeText(file, '2', { append: true, signal: queued.signal }));
    queued.abort('not needed');
    expect(await waiting).toBe('not needed');
    const last = android.writeText(file, '3', { append: true });
    expect(await android.exists(file)).toBe(false);
    release();
    await last;
    expect(await android.readText(file)).toBe('13');
  });

  test.each([
    ['an unknown method', 'files.teleport', '{}', 'UNSUPPORTED'],
    ['arguments that are not JSON', 'app.info', '{"a', 'INVALID_ARGUMENT'],
    ['arguments nested without end', 'app.info', `{"a":${'['.repeat(200_000)}`, 'INVALID_ARGUMENT'],
    ['a missing argument', 'cancel', '{}', 'INVALID_ARGUMENT'],
    ['an argument of the wrong type', 'cancel', '{"id":7}', 'INVALID_ARGUMENT'],
  ])('settles a call with %s', async (_, method, json, code) => {
    const { transport } = await startDevice();
    expect(JSON.parse(await transport.call(method, json))).toEqual({
      error: { code, message: expect.any(String) },
    });
  });
});
