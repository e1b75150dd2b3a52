import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  Action,
  Extra,
  Flag,
  getContentIntent,
  readPickResult,
  sendFilesIntent,
  sendTextIntent,
  viewIntent,
} from '@fileferry/intents';
import { describe, expect, test } from 'vitest';
import { createAndroid } from '../src/index.ts';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { foreignFile, openedIntent, put, readAsReceiver } from './device/other-app.ts';

const FROM_HISTORY = 0x100000;

/** Subscribes, and collects what arrives. */
function listen(android, options = {}) {
  const received = [];
  const errors = [];
  const stop = android.onReceive((each) => received.push(each), {
    onError: (error) => errors.push(error),
    ...options,
  });
  const until = async (count) => {
    await expect.poll(() => received).toHaveLength(count);
    return received;
  };
  return { errors, stop, until };
}

async function untilMailboxIsEmpty({ control }) {
  const folder = `${await control('stateFolder')}/incoming`;
  await expect.poll(() => readdirSync(folder)).toEqual([]);
}

const streams = (uris) => ({
  action: Action.SEND_MULTIPLE,
  type: '*/*',
  extras: { [Extra.STREAM]: uris.map((uri) => ({ uri })) },
});

describeOnAndroid('receiving', () => {
  describe.each(API_LEVELS)('at API %i', (apiLevel) => {
    test('keeps what arrives before JavaScript runs, and delivers it in order, once', async () => {
      const device = await startDevice(apiLevel);
      const { uri } = foreignFile('pdf', { name: 'a.pdf', type: 'application/pdf' });
      await device.control('send', { intent: sendTextIntent('first', { subject: 'Hi' }) });
      await device.control('send', { intent: sendFilesIntent(uri, { text: 'second' }) });
      await device.control('send', { intent: viewIntent(uri, { writable: true }) });
      expect(await openedIntent(device, 3)).toMatchObject({ action: 'android.intent.action.MAIN' });
      await device.restart();

      const files = [{ uri, name: 'a.pdf', size: 3, type: 'application/pdf' }];
      const first = listen(device.android);
      expect(await first.until(3)).toMatchObject([
        { kind: 'share', text: 'first', subject: 'Hi', files: [] },
        { kind: 'share', text: 'second', files, failures: [] },
        { kind: 'view', files, writable: true },
      ]);
      await untilMailboxIsEmpty(device);
      first.stop();

      await device.restart();
      await device.control('send', { intent: sendTextIntent('replayed'), recreated: true });
      await device.control('send', { intent: { ...sendTextIntent('replayed'), flags: FROM_HISTORY } });
      const second = listen(device.android);
      await device.control('send', { intent: viewIntent('https://example.com/a') });
      expect(await second.until(1)).toMatchObject([
        { kind: 'view', link: 'https://example.com/a', files: [] },
      ]);
    });

    test('keeps the sender’s grants itself, since a launcher activity may be a splash screen that finishes', async () => {
      const device = await startDevice(apiLevel);
      const [writable, readOnly] = [foreignFile('1').uri, foreignFile('2', { modes: 'r' }).uri];
      const own = 'content://com.example.app.fileferry/files/secret';
      const flags = Flag.GRANT_READ | Flag.GRANT_WRITE;
      await device.control('send', { intent: { ...streams([writable, own, readOnly]), flags } });
      expect(await device.control('grantCalls')).toEqual([
        { grant: writable, to: 'com.example.app', flags },
        { grant: readOnly, to: 'com.example.app', flags: Flag.GRANT_READ },
      ]);
    });

    test('copies into a fresh inbox under safe names, and reports each bad file by itself', async () => {
      const device = await startDevice(apiLevel);
      const { until } = listen(device.android, { copyToInbox: true });
      const denied = foreignFile('', { modes: 'none' }).uri;
      const sent = [
        foreignFile('1', { name: '../../a.txt' }),
        foreignFile('2', { name: 'a.txt' }),
        foreignFile('3', { cursor: 'empty' }),
      ];
      await device.control('send', { intent: streams([denied, ...sent.map(({ uri }) => uri)]) });

      const [{ id, files, failures }] = await until(1);
      const inbox = `${(await device.android.getFolders()).files}/inbox/${id}`;
      expect(files.slice(0, 2).map(({ path }) => path)).toEqual([`${inbox}/a.txt`, `${inbox}/a (1).txt`]);
      expect(files.map(({ path }) => readFileSync(path, 'utf8'))).toEqual(['1', '2', '3']);
      expect(failures).toMatchObject([{ uri: denied, error: { code: 'DENIED' } }]);
    });

    test('refuses every spelling of the app’s own private files', async () => {
      const device = await startDevice(apiLevel);
      const { files, external, externalFiles } = await device.android.getFolders();
      const secret = put(`${files}/secret`);
      const shared = pathToFileURL(put(`${external}/Download/a #1.txt`)).href;
      symlinkSync(secret, `${external}/link`);
      const refused = [
        secret,
        `file://${secret}`,
        `file://${external}/link`,
        `file://${external}${'/..'.repeat(20)}${secret}`,
        `file://${put(`${externalFiles}/secret`)}`,
        `file://${put(`${external}/ANDROID/Data/com.example.app/secret`)}`,
        'content://com.example.app.fileferry/files/secret',
        'content://0@com.example.app.fileferry/files/secret',
        'content://com.example.app%2Efileferry/files/secret',
        'android.resource://com.example.app/raw/secret',
        'constructor',
      ];
      const { until } = listen(device.android, { copyToInbox: true });
      await device.control('send', { intent: streams([...refused, shared]) });
      await device.control('send', { intent: { action: Action.VIEW, data: `file://${secret}` } });

      const [share, view] = await until(2);
      expect(share.files).toMatchObject([{ name: 'a #1.txt', size: 7 }]);
      expect(share.failures).toMatchObject(refused.map((uri) => ({ uri, error: { code: 'DENIED' } })));
      expect(view).toMatchObject({ files: [], failures: [{ error: { code: 'DENIED' } }] });
    });

    test('answers a pick with a URI and a grant, and returns to the app that asked', async () => {
      const device = await startDevice(apiLevel);
      const { until } = listen(device.android);
      await device.control('send', {
        intent: getContentIntent({ types: ['image/png', 'text/plain'], multiple: true }),
        caller: 'com.other',
      });
      const [pick] = await until(1);
      expect(pick).toMatchObject({
        kind: 'pick',
        types: ['image/png', 'text/plain'],
        multiple: true,
        caller: 'com.other',
      });
      expect(await device.control('senderResult')).toBeUndefined();

      const file = put(`${(await device.android.getFolders()).files}/a.txt`, 'picked');
      await pick.respond(file);
      const result = await device.control('senderResult');
      expect(result).toMatchObject({
        ok: true,
        appMovedBack: true,
        intent: { flags: Flag.GRANT_READ, type: 'text/plain' },
      });
      expect(`${await readAsReceiver(device, readPickResult(result.intent)[0].uri)}`).toBe('picked');
      await expect(pick.respond(file)).rejects.toMatchObject({ code: 'EXPIRED' });
    });
  });

  test('stays in front when one pick is answered while a second waits', async () => {
    const device = await startDevice();
    const { until } = listen(device.android);
    for (const caller of ['com.first', 'com.second'])
      await device.control('send', { intent: getContentIntent(), caller });
    const [first, second] = await until(2);
    await first.cancel();
    expect(await device.control('isAppMovedBack')).toBe(false);
    await second.respond(put(`${(await device.android.getFolders()).files}/a.txt`));
    expect(await device.control('senderResult')).toMatchObject({ ok: true, appMovedBack: true });
  });

  test('takes the app’s own share of a file once, without harming the file', async () => {
    const device = await startDevice();
    const file = put(`${(await device.android.getFolders()).files}/inbox/a.txt`, 'mine');
    const { until } = listen(device.android, { copyToInbox: true });
    await device.android.share({ files: file, package: 'com.example.app' });
    const intent = await openedIntent(device);
    await device.control('send', { intent });
    await device.control('send', { intent });
    const [first, second] = await until(2);
    expect([readFileSync(first.files[0].path, 'utf8'), readFileSync(file, 'utf8')]).toEqual(['mine', 'mine']);
    expect(second.files).toEqual([]);
  });

  test('delivers again after a failed handler, with the copies made the first time', async () => {
    const device = await startDevice();
    const source = foreignFile('once', { name: 'a.txt' });
    await device.control('send', { intent: sendFilesIntent(source.uri) });
    const errors = [];
    const stop = device.android.onReceive(({ id }) => Promise.reject(id), {
      copyToInbox: true,
      onError: (error) => errors.push(error),
    });
    await expect.poll(() => errors).toHaveLength(1);
    stop();
    rmSync(source.path);
    await device.restart();

    const [again] = await listen(device.android, { copyToInbox: true }).until(1);
    expect(again.id).toBe(errors[0]);
    expect(readFileSync(again.files[0].path, 'utf8')).toBe('once');
  });

  test('loses and repeats nothing when handlers come and go or compete', async () => {
    const device = await startDevice();
    const texts = ['a', 'b', 'c', 'd', 'e'];
    for (const text of texts) await device.control('send', { intent: sendTextIntent(text) });
    const seen = [];
    const stopEarly = device.android.onReceive(() => seen.push('after unsubscribing'));
    await Promise.resolve();
    stopEarly();
    device.android.onReceive(({ text }) => seen.push(text));
    createAndroid(device.transport).onReceive(({ text }) => seen.push(text));
    await untilMailboxIsEmpty(device);
    expect(seen.sort()).toEqual(texts);
  });

  test('ends a pick that is cancelled or abandoned, and never delivers a stale one', async () => {
    const device = await startDevice();
    await device.control('send', { intent: getContentIntent(), caller: 'com.gone' });
    await device.control('returnToSender');
    expect(await device.control('senderResult')).toMatchObject({ ok: false });

    await device.control('send', { intent: getContentIntent(), caller: 'com.other' });
    const [pick] = await listen(device.android).until(1);
    expect(pick.caller).toBe('com.other');
    await pick.cancel();
    expect(await device.control('senderResult')).toEqual({ ok: false, appMovedBack: true });
  });

  test('opens stored format 1, and reports and keeps damaged and newer entries', async () => {
    const device = await startDevice();
    const state = await device.control('stateFolder');
    cpSync(new URL('../../../tooling/formats/android-state-v1', import.meta.url), state, { recursive: true });
    const unreadable = [
      put(`${state}/incoming/1.json`, '{"vers'),
      put(`${state}/incoming/2.json`, '{"version":2}'),
    ];

    const { until, errors } = listen(device.android);
    expect(await until(1)).toMatchObject([{ kind: 'share', text: 'Stored by format 1', subject: 'Sample' }]);
    expect(errors).toMatchObject([{ code: 'DAMAGED' }, { code: 'NEWER_FORMAT' }]);
    expect(unreadable.every(existsSync)).toBe(true);

    const restored = await new Promise((resolve) => device.android.onRestoredResult(resolve));
    expect(restored).toMatchObject({
      request: 'openTree',
      tag: 'backup',
      files: [{ uri: 'content://com.other.documents/tree/primary%3ABackup' }],
    });
    await device.control('declarePermissions', { names: ['android.permission.CAMERA'] });
    expect(await device.android.checkPermission('camera')).toBe('blocked');
  });
});
