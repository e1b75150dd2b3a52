import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { answerDialog, foreignFile, put, readAsReceiver } from './device/other-app.ts';

const WRITE = 'android.permission.WRITE_EXTERNAL_STORAGE';

describeOnAndroid('MediaStore', () => {
  test('saves into each collection with no permission since Android 10', async () => {
    const device = await startDevice();
    for (const [collection, name] of Object.entries({
      images: 'a.png',
      video: 'a.mp4',
      audio: 'a.mp3',
      downloads: 'a.pdf',
    })) {
      const { location, bytes } = await device.android.saveToMediaStore(put(`${tempDir()}/${name}`, name), {
        collection,
      });
      expect(location).toContain(`content://media/external/${collection}`);
      expect([bytes, `${await readAsReceiver(device, location)}`]).toEqual([5, name]);
    }
    expect(await device.control('opened')).toEqual([]);
  });

  test('publishes under a safe name, in the folder asked for', async () => {
    const { android, control } = await startDevice();
    const { uri } = foreignFile('x', { name: '../photo', type: 'image/webp' });
    await android.saveToMediaStore(uri, { collection: 'images', folder: 'Trips/2026' });
    await expect(
      android.saveToMediaStore(uri, { collection: 'images', folder: '../x' }),
    ).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    await expect(android.saveToMediaStore(uri, { collection: 'photos' })).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
    expect(await control('mediaRows')).toMatchObject([
      {
        _display_name: 'photo.webp',
        mime_type: 'image/webp',
        relative_path: 'Pictures/Trips/2026',
        is_pending: 0,
      },
    ]);
  });

  test.each([
    ['audio', { name: 'voice.mp4', type: 'audio/mpeg' }, {}, ['voice.mp4.mp3', 'audio/mpeg']],
    ['images', { name: 'photo' }, { type: 'Image/JPG; q=1' }, ['photo.jpg', 'image/jpeg']],
    ['images', { name: 'a.png', type: 'text/plain' }, {}, ['a.png', 'image/png']],
    ['downloads', { name: 'run.gpx2', type: 'text/plain' }, {}, ['run.gpx2', 'application/octet-stream']],
    [
      'downloads',
      { name: 'Invoice 12.2026', type: 'application/pdf' },
      {},
      ['Invoice 12.2026.pdf', 'application/pdf'],
    ],
  ])('gives %s a type that MediaStore takes for %j', async (collection, source, target, expected) => {
    const { android, control } = await startDevice();
    const { location } = await android.saveToMediaStore(foreignFile('x', source).uri, {
      collection,
      ...target,
    });
    const { name, type, modified } = await android.stat(location);
    expect([name, type]).toEqual(expected);
    expect(modified).toBe((await control('mediaRows'))[0].date_modified * 1000);
  });

  test('says which types a collection takes', async () => {
    const { android, control } = await startDevice();
    await expect(
      android.saveToMediaStore(put(`${tempDir()}/a.pdf`), { collection: 'images' }),
    ).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringMatching(/application\/pdf.*only image\/\*.*downloads/),
    });
    expect(await control('mediaRows')).toEqual([]);
  });

  test.each(['insert', 'update'])(
    'finds a free name when MediaStore gives up at the %s',
    async (refuseAt) => {
      const { android, control } = await startDevice();
      await control('observeMediaStore', { crowdedName: 'a.pdf', refuseAt });
      await android.saveToMediaStore(put(`${tempDir()}/a.pdf`), { collection: 'downloads' });
      expect(await control('mediaRows')).toMatchObject([
        { _display_name: expect.stringMatching(/^a \(\w+\)\.pdf$/), is_pending: 0 },
      ]);
    },
  );

  test('removes its pending row when MediaStore takes no name at all', async () => {
    const { android, control } = await startDevice();
    await control('observeMediaStore', { refuseAt: 'update' });
    await expect(
      android.saveToMediaStore(put(`${tempDir()}/a.pdf`), { collection: 'downloads' }),
    ).rejects.toMatchObject({ code: 'IO_FAILED' });
    expect(await control('mediaRows')).toEqual([]);
  });

  test('before Android 10, asks for the permission, writes a file and replaces none', async () => {
    const device = await startDevice(24);
    const { android, control } = device;
    const source = put(`${tempDir()}/a.pdf`, 'new');
    const refused = android
      .saveToMediaStore(source, { collection: 'downloads' })
      .catch((error) => error.code);
    expect(await answerDialog(device, { rationale: true })).toEqual([WRITE]);
    expect(await refused).toBe('DENIED');

    const folder = `${(await android.getFolders()).external}/Download`;
    put(`${folder}/a.pdf`, 'old');
    const saving = android.saveToMediaStore(source, { collection: 'downloads' });
    await answerDialog(device, { grant: [WRITE] });
    const { location } = await saving;
    expect(await control('mediaRows')).toMatchObject([{ uri: location, _data: `${folder}/a (1).pdf` }]);
    expect(readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, 'utf8'))).toEqual([
      'new',
      'old',
    ]);
  });

  test.each(API_LEVELS)(
    'numbers a name of the greatest length within that length, at API %i',
    async (apiLevel) => {
      const { android, control } = await startDevice(apiLevel);
      const name = `${'a'.repeat(248)}.tar.gz`;
      await control('observeMediaStore', apiLevel >= 29 ? { crowdedName: name, refuseAt: 'update' } : {});
      await control('grantPermissions', { names: [WRITE] });
      put(`${(await android.getFolders()).external}/Download/${name}`);
      await android.saveToMediaStore(put(`${tempDir()}/source`), { collection: 'downloads', name });
      const [{ _display_name: saved }] = await control('mediaRows');
      expect(saved).toMatch(/^a+ \(\w+\)\.tar\.gz$/);
      expect(saved).toHaveLength(255);
    },
  );

  test.each(API_LEVELS)('an aborted save leaves no row and no file at API %i', async (apiLevel) => {
    const { android, control } = await startDevice(apiLevel);
    await control('grantPermissions', { names: [WRITE] });
    const huge = put(`${tempDir()}/a.mp4`);
    truncateSync(huge, 2 ** 40);
    const controller = new AbortController();
    const options = {
      signal: controller.signal,
      intervalMs: 0,
      onProgress: ({ bytes }) => bytes > 0 && controller.abort(),
    };
    await expect(android.saveToMediaStore(huge, { collection: 'video' }, options)).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(await control('mediaRows')).toEqual([]);
    const left = readdirSync((await android.getFolders()).external, { recursive: true, withFileTypes: true });
    expect(left.filter((entry) => entry.isFile())).toEqual([]);
  });
});
