import { Action, Extra, pickResult } from '@fileferry/intents';
import { expect, test } from 'vitest';
import { startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { foreignFile, openedIntent } from './device/other-app.ts';

const PICK_IMAGES = 'android.provider.action.PICK_IMAGES';
const MAX = 'android.provider.extra.PICK_IMAGES_MAX';
const photos = (...names) => names.map((name) => foreignFile('jpeg', { name }).uri);

describeOnAndroid('the photo picker', () => {
  test('opens with no permission, within the limits that it takes', async () => {
    const device = await startDevice();
    const [uri] = photos('a.jpg');
    const cases = [
      [{}, undefined, undefined],
      [{ only: 'videos', limit: 3 }, 'video/*', 3],
      [{ only: 'images', limit: Infinity }, 'image/*', 100],
    ];
    for (const [index, [options, type, max]] of cases.entries()) {
      const picking = device.android.pickMedia(options);
      const intent = await openedIntent(device, index + 1);
      expect([intent.action, intent.type, intent.extras?.[MAX]]).toEqual([PICK_IMAGES, type, max]);
      await device.control('answer', { ok: true, intent: pickResult(uri) });
      expect(await picking).toEqual([{ uri, name: 'a.jpg', size: 4, type: 'image/jpeg' }]);
    }
    for (const options of [{ only: 'photos' }, { limit: 0 }, { limit: 1.5 }]) {
      await expect(device.android.pickMedia(options)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    }
  });

  test('on an old device, uses the system’s backport', async () => {
    const device = await startDevice(24);
    await device.control('installPhotoPicker', { system: true });
    const picking = device.android.pickMedia({ limit: 2 });
    expect(await openedIntent(device)).toMatchObject({
      action: 'androidx.activity.result.contract.action.PICK_IMAGES',
      package: 'com.other',
      extras: { 'androidx.activity.result.contract.extra.PICK_IMAGES_MAX': 2 },
    });
    await device.control('answer', { ok: false });
    expect(await picking).toEqual([]);
  });

  test('else the document picker and not an app that poses as one, with the limit kept through a restart', async () => {
    const device = await startDevice(24);
    await device.control('installPhotoPicker', { system: false });
    const lost = device.android.pickMedia({ limit: 2, tag: 'avatar' }).catch((error) => error.code);
    expect(await openedIntent(device)).toMatchObject({
      action: Action.OPEN_DOCUMENT,
      extras: { [Extra.MIME_TYPES]: ['image/*', 'video/*'], [Extra.ALLOW_MULTIPLE]: true },
    });
    await device.restart();
    expect(await lost).toBe('CLOSED');
    await device.control('answer', { ok: true, intent: pickResult(photos('a', 'b', 'c')) });
    const results = [];
    const stop = device.android.onRestoredResult((result) => results.push(result));
    await expect
      .poll(() => results)
      .toMatchObject([{ request: 'pickMedia', tag: 'avatar', files: [{ name: 'a' }, { name: 'b' }] }]);
    stop();
  });

  test('falls back when a new device has none', async () => {
    const device = await startDevice();
    await device.control('refuseUnhandledIntents');
    await expect(device.android.pickMedia()).rejects.toMatchObject({
      code: 'NO_APP',
      message: expect.stringContaining(Action.OPEN_DOCUMENT),
    });
  });
});
