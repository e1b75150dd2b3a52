import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { Action, Extra, Flag, pickResult } from '@fileferry/intents';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, test } from 'vitest';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { answerDialog, documentUri, foreignFile, openedIntent, put } from './device/other-app.ts';

const CAMERA = 'android.permission.CAMERA';

/** Does what a camera app does with the intent: writes through the provider. */
async function shoot(device, intent, content) {
  await device.android.copy(put(`${tempDir()}/shot`, content), intent.extras[Extra.OUTPUT].uri);
}

async function captures({ android }) {
  return readdirSync(`${(await android.getFolders()).files}/fileferry/captures`);
}

describeOnAndroid('documents and capture', () => {
  describe.each(API_LEVELS)('at API %i', (apiLevel) => {
    test('opens documents, and keeps their grants past the invisible activity', async () => {
      const device = await startDevice(apiLevel);
      const opening = device.android.openDocuments({ types: ['text/plain', 'image/png'], multiple: true });
      expect(await openedIntent(device)).toMatchObject({
        action: Action.OPEN_DOCUMENT,
        categories: ['android.intent.category.OPENABLE'],
        extras: { [Extra.MIME_TYPES]: ['text/plain', 'image/png'], [Extra.ALLOW_MULTIPLE]: true },
      });
      const uris = ['a b.txt', 'c.png'].map((name) => documentUri('document', put(`${tempDir()}/${name}`)));
      await device.control('answer', { ok: true, intent: pickResult(uris, { persistable: true }) });

      expect(await opening).toEqual([
        { uri: uris[0], name: 'a b.txt', size: 7, type: 'text/plain' },
        { uri: uris[1], name: 'c.png', size: 7, type: 'image/png' },
      ]);
      const flags = Flag.GRANT_READ | Flag.GRANT_PERSISTABLE;
      expect(await device.control('grantCalls')).toEqual(
        uris.map((grant) => ({ grant, to: 'com.example.app', flags })),
      );
      expect(await device.control('waitingCount')).toBe(0);
    });

    test('creates a document to copy into', async () => {
      const device = await startDevice(apiLevel);
      const creating = device.android.createDocument('Report.txt', { type: 'text/plain' });
      expect(await openedIntent(device)).toMatchObject({
        action: Action.CREATE_DOCUMENT,
        extras: { [Extra.TITLE]: 'Report.txt' },
      });
      const path = put(`${tempDir()}/Report.txt`, '');
      await device.control('answer', {
        ok: true,
        intent: pickResult(documentUri('document', path), { writable: true }),
      });
      await device.android.copy({ asset: 'docs/read me #1.txt' }, (await creating).uri);
      expect(readFileSync(path, 'utf8')).toBe('Bundled with the app.\n');
    });

    test('opens a tree, and creates, lists and deletes in it', async () => {
      const device = await startDevice(apiLevel);
      const { android } = device;
      const folder = tempDir();
      const opening = android.openTree();
      await openedIntent(device);
      await device.control('answer', {
        ok: true,
        intent: { data: documentUri('tree', folder), flags: 0xc3 },
      });
      const tree = await opening;

      const sub = await android.createInTree(tree.uri, 'sub', { type: 'vnd.android.document/directory' });
      const uri = await android.createInTree(sub, 'a.txt');
      await android.copy(put(`${tempDir()}/a`), uri);
      expect(await android.listTree(tree.uri)).toEqual([
        { uri: sub, name: 'sub', type: 'vnd.android.document/directory' },
      ]);
      expect(await android.listTree(sub)).toEqual([{ uri, name: 'a.txt', size: 7, type: 'text/plain' }]);
      expect(await android.delete(uri)).toBe(true);
      expect(readdirSync(`${folder}/sub`)).toEqual([]);
      await expect(android.listTree(documentUri('document', folder))).rejects.toMatchObject({
        code: 'INVALID_URI',
      });
    });

    test('captures a photo, then takes the camera’s access back', async () => {
      const device = await startDevice(apiLevel);
      const capturing = device.android.capturePhoto();
      const intent = await openedIntent(device);
      expect(intent).toMatchObject({
        action: Action.IMAGE_CAPTURE,
        flags: Flag.GRANT_READ | Flag.GRANT_WRITE,
      });
      await shoot(device, intent, 'jpeg');
      await device.control('recreateWaiting');
      await device.control('answer', { ok: true });

      const photo = await capturing;
      expect(photo).toMatchObject({ size: 4, type: 'image/jpeg' });
      expect(readFileSync(photo.path, 'utf8')).toBe('jpeg');
      expect(await device.control('grantCalls')).toMatchObject([{ revoke: photo.uri }]);
    });

    test('keeps a capture that ends after the app did, for the next launch', async () => {
      const device = await startDevice(apiLevel);
      const lost = device.android.captureVideo({ tag: 'story-7' }).catch((error) => error.code);
      const intent = await openedIntent(device);
      await device.restart();
      expect(await lost).toBe('CLOSED');
      await shoot(device, intent, 'film');
      await device.control('answer', { ok: true });
      await device.restart();

      const restored = await new Promise((resolve, onError) =>
        device.android.onRestoredResult(resolve, { onError }),
      );
      expect(restored).toMatchObject({ request: 'captureVideo', tag: 'story-7', file: { size: 4 } });
      expect(readFileSync(restored.file.path, 'utf8')).toBe('film');
      expect(await device.control('opened')).toHaveLength(1);
      const results = `${await device.control('stateFolder')}/results`;
      await expect.poll(() => readdirSync(results)).toEqual([]);
    });
  });

  test('takes the file of a camera that ignores the output it was given', async () => {
    const device = await startDevice();
    const capturing = device.android.captureVideo();
    await openedIntent(device);
    await device.control('answer', { ok: true, intent: { data: foreignFile('film').uri } });
    expect(readFileSync((await capturing).path, 'utf8')).toBe('film');
  });

  test('leaves no file when the user backs out, the camera writes nothing or the call is aborted', async () => {
    const device = await startDevice();
    for (const [index, ok] of [false, true].entries()) {
      const capturing = device.android.capturePhoto();
      await openedIntent(device, index + 1);
      await device.control('answer', { ok });
      expect(await capturing).toBeUndefined();
    }
    const controller = new AbortController();
    const capturing = device.android.capturePhoto({ signal: controller.signal });
    await openedIntent(device, 3);
    controller.abort();
    await expect(capturing).rejects.toMatchObject({ name: 'AbortError' });
    await expect.poll(() => device.control('waitingCount')).toBe(0);
    expect(await captures(device)).toEqual([]);
    expect(existsSync(`${await device.control('stateFolder')}/results`)).toBe(false);
  });

  test('reports a restored result whose file is gone once, not at every launch', async () => {
    const device = await startDevice();
    const lost = device.android.capturePhoto().catch(() => {});
    const { uri } = (await openedIntent(device)).extras[Extra.OUTPUT];
    await Promise.all([device.restart(), lost]);
    await device.control('answer', { ok: true });
    await device.android.delete(uri);

    const error = await new Promise((onError, reject) =>
      device.android.onRestoredResult(reject, { onError }),
    );
    expect(error).toMatchObject({ code: 'NOT_FOUND' });
    const results = `${await device.control('stateFolder')}/results`;
    await expect.poll(() => readdirSync(results)).toEqual([]);
  });

  test('asks for CAMERA first if the app declares it', async () => {
    const device = await startDevice();
    await device.control('declarePermissions', { names: [CAMERA] });
    const refused = device.android.capturePhoto().catch((error) => error.code);
    expect(await answerDialog(device, { rationale: true })).toEqual([CAMERA]);
    expect(await refused).toBe('DENIED');

    const capturing = device.android.capturePhoto();
    await answerDialog(device, { grant: [CAMERA] });
    await expect.poll(async () => (await device.control('opened')).at(-1)?.action).toBe(Action.IMAGE_CAPTURE);
    await device.control('answer', { ok: false });
    expect(await capturing).toBeUndefined();
  });

  test('settles overlapping requests, also when no result ever comes', async () => {
    const device = await startDevice();
    const first = device.android.openDocuments();
    await openedIntent(device);
    const second = device.android.openTree();
    await openedIntent(device, 2);
    await device.control('clearTask');
    expect(await Promise.all([first, second])).toEqual([[], undefined]);
  });

  test('refuses a picker that answers with the app’s own private file', async () => {
    const device = await startDevice();
    const secret = put(`${(await device.android.getFolders()).files}/secret`);
    const opening = device.android.openDocuments().catch((error) => error.code);
    await openedIntent(device);
    await device.control('answer', { ok: true, intent: { data: `file://${secret}` } });
    expect(await opening).toBe('DENIED');
  });
});
