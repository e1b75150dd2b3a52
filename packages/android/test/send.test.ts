import { existsSync, utimesSync } from 'node:fs';
import { dirname } from 'node:path';
import { Action, Extra, Flag, readIntent } from '@fileferry/intents';
import { describe, expect, test } from 'vitest';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { foreignFile, openedIntent, put, readAsReceiver } from './device/other-app.ts';

describeOnAndroid('sending', () => {
  describe.each(API_LEVELS)('at API %i', (apiLevel) => {
    test('shares generated text and bytes as files, and clears them after a week', async () => {
      const device = await startDevice(apiLevel);
      const outbox = `${(await device.android.getFolders()).cache}/fileferry/outbox`;
      for (const days of [6, 8])
        utimesSync(dirname(put(`${outbox}/${days}/a`)), 0, Date.now() / 1000 - days * 86_400);
      await device.android.share({
        files: [
          { name: '../Report.csv', data: 'é;1\n', type: 'text/csv' },
          { name: 'Report.csv', data: Uint8Array.of(0, 255), type: 'text/csv' },
        ],
        package: 'com.other',
      });
      const intent = await openedIntent(device);
      const uris = intent.clipData.items.map(({ uri }) => uri);
      expect(intent.type).toBe('text/csv');
      for (const [index, content] of [Buffer.from('é;1\n'), Buffer.of(0, 255)].entries()) {
        expect(await device.android.stat(uris[index])).toMatchObject({ name: 'Report.csv' });
        expect(await readAsReceiver(device, uris[index])).toEqual(content);
      }
      expect([existsSync(`${outbox}/6/a`), existsSync(`${outbox}/8`)]).toEqual([true, false]);
    });

    test('shares a file that the chooser and the receiver can both read', async () => {
      const device = await startDevice(apiLevel);
      const { android } = device;
      await device.control('optOut');
      await device.control('installApp', { action: Action.SEND, type: 'image/*' });
      const file = put(`${(await android.getFolders()).cache}/tmp#1`, 'pixels');
      await android.share({
        files: { file, name: 'Holiday.png' },
        text: 'Look',
        to: ['a@example.com'],
        chooserTitle: 'Send',
      });

      const chooser = await openedIntent(device);
      const { intent } = chooser.extras[Extra.INTENT];
      const { uri } = intent.extras[Extra.STREAM];
      expect(chooser).toMatchObject({ action: Action.CHOOSER, extras: { [Extra.TITLE]: 'Send' } });
      for (const each of [chooser, intent])
        expect(each).toMatchObject({ flags: Flag.GRANT_READ, clipData: { items: [{ uri }] } });
      expect(readIntent(intent)).toEqual({
        kind: 'files',
        files: [{ uri, type: 'image/png' }],
        text: 'Look',
        to: ['a@example.com'],
      });
      expect(`${await readAsReceiver(device, uri)}`).toBe('pixels');
      expect((await android.stat(uri)).name).toBe('Holiday.png');
    });

    test('shares many files under their common type, straight to one app', async () => {
      const device = await startDevice(apiLevel);
      const own = put(`${(await device.android.getFolders()).files}/a.png`);
      const foreign = foreignFile('', { type: 'image/jpeg' }).uri;
      await device.android.share({ files: [own, foreign], package: 'com.other' });
      const uris = [{ uri: await device.android.getUriForFile(own) }, { uri: foreign }];
      expect(await openedIntent(device)).toMatchObject({
        action: Action.SEND_MULTIPLE,
        type: 'image/*',
        package: 'com.other',
        extras: { [Extra.STREAM]: uris },
        clipData: { items: uris },
      });
    });

    test('opens a file, writable only on request', async () => {
      const device = await startDevice(apiLevel);
      await device.control('optOut');
      await device.control('installApp', { action: Action.VIEW, type: 'text/plain' });
      const file = put(`${(await device.android.getFolders()).files}/a.txt`);
      await device.android.open(file);
      expect(await openedIntent(device)).toMatchObject({ action: Action.CHOOSER, flags: Flag.GRANT_READ });
      await device.android.open(file, { writable: true, chooser: false });
      expect(await openedIntent(device, 2)).toMatchObject({
        action: Action.VIEW,
        type: 'text/plain',
        flags: Flag.GRANT_READ | Flag.GRANT_WRITE,
      });
    });

    test('says that no app can, rather than show an empty chooser', async () => {
      const { android, control } = await startDevice(apiLevel);
      await control('optOut');
      await control('refuseUnhandledIntents');
      const file = put(`${(await android.getFolders()).files}/a.txt`);
      await expect(android.open(file)).rejects.toMatchObject({
        code: 'NO_APP',
        message: expect.stringContaining('text/plain'),
      });
      await expect(android.share({ text: 'hi' })).rejects.toMatchObject({ code: 'NO_APP' });
      await expect(android.capturePhoto()).rejects.toMatchObject({ code: 'NO_APP' });
    });
  });

  test('still starts an app that package visibility hides, and one share does not block the next', async () => {
    const device = await startDevice();
    await device.control('optOut');
    await device.android.share({ text: 'one' });
    await device.android.share({ text: 'two', subject: 'Second' });
    expect(readIntent(await openedIntent(device, 2))).toEqual({
      kind: 'text',
      text: 'two',
      subject: 'Second',
    });
  });

  test('opens nothing for a missing file, a folder, a bad type or an empty share', async () => {
    const { android, control } = await startDevice();
    const { files } = await android.getFolders();
    await expect(android.share({ files: `${files}/missing` })).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await expect(android.open({ file: put(`${files}/a`), type: 'pdf' })).rejects.toMatchObject({
      name: 'AndroidError',
      code: 'INVALID_ARGUMENT',
    });
    await expect(android.share({ files: dirname(put(`${files}/folder/a`)) })).rejects.toMatchObject({
      code: 'NOT_A_FILE',
    });
    await expect(android.share({ files: [] })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    expect(await control('opened')).toEqual([]);
  });

  test('fails in the background, where Android would silently do nothing', async () => {
    const { android, control } = await startDevice();
    await control('leaveApp');
    const results = await Promise.allSettled([android.share({ text: 'hi' }), android.openDocuments()]);
    expect(results.map(({ reason }) => reason.code)).toEqual(['NOT_IN_FOREGROUND', 'NOT_IN_FOREGROUND']);
  });

  test('installs an APK only with the permission declared and the user’s consent', async () => {
    const device = await startDevice();
    const { android, control } = device;
    const apk = put(`${(await android.getFolders()).cache}/update`);
    await expect(android.installApk(apk)).rejects.toMatchObject({ code: 'INSTALL_NOT_ALLOWED' });
    await android.openSettings('install');
    expect(await openedIntent(device)).toMatchObject({
      action: 'android.settings.MANAGE_UNKNOWN_APP_SOURCES',
      data: 'package:com.example.app',
    });
    await control('allowInstalls');
    await android.installApk(apk);
    expect(await openedIntent(device, 2)).toMatchObject({
      type: 'application/vnd.android.package-archive',
      flags: Flag.GRANT_READ,
    });
    await control('declarePermissions', { names: [] });
    await expect(android.installApk(apk)).rejects.toMatchObject({
      code: 'NOT_DECLARED',
      message: expect.stringContaining('REQUEST_INSTALL_PACKAGES'),
    });
  });

  test('installs on Android 7, which has no consent per app', async () => {
    const device = await startDevice(24);
    await device.android.installApk(put(`${(await device.android.getFolders()).cache}/a.apk`));
    expect((await openedIntent(device)).data).toBe('content://com.example.app.fileferry/cache/a.apk');
  });
});
