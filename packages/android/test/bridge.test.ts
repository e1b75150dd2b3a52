import { expect, test } from 'vitest';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';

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
