import { expect, test } from 'vitest';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';

describeOnAndroid('the bridge', () => {
  test.each(API_LEVELS)('answers from the real framework at API %i', async (apiLevel) => {
    const { android } = await startDevice(apiLevel);
    expect(await android.getAppInfo()).toEqual({ applicationId: 'com.example.app', apiLevel });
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
