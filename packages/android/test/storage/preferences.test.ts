import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePreferences, serializePreferences } from '@fileferry/preferences/xml';
import { expect, onTestFinished, test } from 'vitest';
import { API_LEVELS } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';
import { shareDevice } from '../device/shared-device.ts';

for (const apiLevel of API_LEVELS) {
  describeOnAndroid(`SharedPreferences at API ${apiLevel}`, () => {
    const device = shareDevice(apiLevel);

    async function folder() {
      const dir = join((await device().android.getFolders()).files, '../shared_prefs');
      mkdirSync(dir, { recursive: true });
      return dir;
    }

    async function open(name?: string) {
      const preferences = await device().android.openPreferences(name);
      onTestFinished(() => preferences.close());
      return preferences;
    }

    test("writes the app's default file, in the format that Node reads", async () => {
      const [byDefault, byName] = [await open(), await open('com.example.app_preferences')];
      await byDefault
        .edit()
        .putLong('id', 2n ** 60n)
        .commit();
      const saved = readFileSync(join(await folder(), 'com.example.app_preferences.xml'));
      expect(parsePreferences(saved)).toEqual([{ key: 'id', type: 'long', value: 2n ** 60n }]);

      await byName.edit().putInt('id', 1).commit();
      await expect.poll(byDefault.getAll).toEqual({ id: 1 });
    });

    test('reads a file that Node wrote', async () => {
      const entries = [
        { key: 'text', type: 'string', value: 'naïve <&> 🚢' },
        { key: 'ratio', type: 'float', value: 0.1 },
        { key: 'tags', type: 'set', value: ['a'] },
        { key: 'precise', type: 'double', value: 0.1 + 0.2 },
        { key: 'nothing', type: 'null', value: null },
      ];
      writeFileSync(join(await folder(), 'from-node.xml'), serializePreferences(entries));
      expect((await open('from-node')).getAll()).toEqual(
        Object.fromEntries(entries.map(({ key, value }) => [key, value])),
      );
    });

    test.each([
      ['cut short', '<map><string name="token">secr'],
      ['holding a bad number', '<map><int name="count" value="many" /></map>'],
      ['zeroed', '\0'.repeat(64)],
    ])('reports a file %s, and does not write over it', async (name, content) => {
      const file = join(await folder(), `${name}.xml`);
      writeFileSync(file, content);
      const damaged = { name: 'PreferencesError', code: 'DAMAGED' };
      await expect(open(name)).rejects.toMatchObject(damaged);
      const storage = device().android.createPreferenceStorage(name);
      await expect(storage.write({ clear: true, remove: [], put: [] })).rejects.toMatchObject(damaged);
      expect(readFileSync(file, 'utf8')).toBe(content);

      rmSync(file);
      expect((await open(name)).getAll()).toEqual({});
    });

    test('rejects a commit that Android could not save, and keeps none of it', async () => {
      const preferences = await open('unwritable');
      await preferences.edit().putInt('kept', 1).commit();
      const dir = await folder();
      renameSync(dir, `${dir}.away`);
      writeFileSync(dir, 'in the way');
      const failure = await preferences
        .edit()
        .clear()
        .putInt('lost', 2)
        .commit()
        .catch((error) => error);
      rmSync(dir);
      renameSync(`${dir}.away`, dir);

      expect(failure).toMatchObject({ name: 'PreferencesError', code: 'STORAGE_FAILED' });
      expect((await open('unwritable')).getAll()).toEqual({ kept: 1 });
    });

    test('refuses a path for a name', async () => {
      await expect(open('../databases/app')).rejects.toThrow('not a path');
    });
  });
}
