import { describe, expect, test } from 'vitest';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { answerDialog, openedIntent } from './device/other-app.ts';

const named = (...names) => names.map((name) => `android.permission.${name}`);

async function startDeclaring(apiLevel, names) {
  const device = await startDevice(apiLevel);
  await device.control('declarePermissions', { names });
  const ask = async (name, answer) => {
    const [status, asked] = await Promise.all([
      device.android.requestPermission(name),
      answerDialog(device, answer),
    ]);
    return { status, asked };
  };
  return { ...device, ask };
}

describeOnAndroid('permissions', () => {
  describe.each(API_LEVELS)('at API %i', (apiLevel) => {
    test('goes from denied over rationale to blocked, and back through the settings', async () => {
      const names = named('RECORD_AUDIO');
      const device = await startDeclaring(apiLevel, names);
      const check = () => device.android.checkPermission('microphone');
      expect(await check()).toBe('denied');
      expect((await device.ask('microphone', { interrupted: true })).status).toBe('denied');
      expect(await device.ask('microphone', { rationale: true })).toEqual({
        status: 'rationale',
        asked: names,
      });
      expect(await check()).toBe('rationale');
      expect((await device.ask('microphone', {})).status).toBe('blocked');
      await device.restart();
      expect(await check()).toBe('blocked');

      await device.control('grantPermissions', { names });
      expect(await device.android.requestPermission(names[0])).toBe('granted');
      await device.control('revokePermissions', { names });
      expect(await check()).toBe('denied');
    });

    test('asks only for what this level needs', async () => {
      const all = named(
        'READ_EXTERNAL_STORAGE',
        'READ_MEDIA_AUDIO',
        'POST_NOTIFICATIONS',
        'WRITE_EXTERNAL_STORAGE',
      );
      const { android, ask } = await startDeclaring(apiLevel, all);
      const isRecent = apiLevel >= 33;
      const audio = named(isRecent ? 'READ_MEDIA_AUDIO' : 'READ_EXTERNAL_STORAGE');
      expect(await ask('readAudio', { grant: audio })).toEqual({ status: 'granted', asked: audio });
      expect(await android.requestPermission(isRecent ? 'writeSharedStorage' : 'notifications')).toBe(
        'granted',
      );
      expect(await android.checkPermission(isRecent ? 'notifications' : 'writeSharedStorage')).toBe('denied');
    });

    test('opens the app’s settings', async () => {
      const device = await startDevice(apiLevel);
      const details = {
        action: 'android.settings.APPLICATION_DETAILS_SETTINGS',
        data: 'package:com.example.app',
      };
      await device.android.openSettings();
      expect(await openedIntent(device)).toMatchObject(details);
      await device.android.openSettings('notifications');
      expect(await openedIntent(device, 2)).toMatchObject(
        apiLevel < 26 ? details : { action: 'android.settings.APP_NOTIFICATION_SETTINGS' },
      );
    });
  });

  test('does not take one dismissed dialog for a block', async () => {
    const { ask } = await startDeclaring(35, named('CAMERA'));
    expect([(await ask('camera', {})).status, (await ask('camera', {})).status]).toEqual([
      'denied',
      'blocked',
    ]);
  });

  test('reports access to selected photos as limited', async () => {
    const names = named('READ_MEDIA_IMAGES', 'READ_MEDIA_VISUAL_USER_SELECTED');
    const { ask } = await startDeclaring(35, names);
    expect(await ask('readImages', { grant: names.slice(1) })).toEqual({ status: 'limited', asked: names });
  });

  test('reports notifications switched off where no permission guards them', async () => {
    const { android, control } = await startDevice(24);
    await control('muteNotifications');
    expect(await android.requestPermission('notifications')).toBe('blocked');
  });

  test('tells the developer, not the user, about an undeclared or unknown permission', async () => {
    const { android } = await startDevice();
    await expect(android.requestPermission('camera')).rejects.toMatchObject({
      code: 'NOT_DECLARED',
      message: expect.stringContaining('<uses-permission android:name="android.permission.CAMERA" />'),
    });
    await expect(android.checkPermission('photos')).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});
