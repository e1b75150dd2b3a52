import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createPreferences } from '@fileferry/preferences';
import { createEncryptedStorage } from '@fileferry/preferences/encrypted';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { expect, onTestFinished, test, vi } from 'vitest';
import { API_LEVELS, startDevice } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';

async function openSecrets(android) {
  const key = await android.getEncryptionKey('secrets');
  const prefs = await createPreferences({
    storage: createEncryptedStorage(android.createPreferenceStorage('secrets'), key),
  });
  onTestFinished(() => prefs.close());
  return prefs;
}

describeOnAndroid('keys in the Keystore', () => {
  test.each(API_LEVELS)(
    'encrypt preferences without Web Crypto, across a restart, at API %i',
    async (apiLevel) => {
      const { android, control, restart } = await startDevice(apiLevel);
      vi.stubGlobal('crypto', undefined);
      onTestFinished(() => vi.unstubAllGlobals());
      const nonces = new Set();
      for (const token of ['first', 'second']) {
        const prefs = await openSecrets(android);
        for (const value of ['draft', token]) {
          await prefs.edit().putString('token', value).commit();
          const [stored, ...rest] = await android.createPreferenceStorage('secrets').load();
          expect([stored.value.includes(value), rest]).toEqual([false, []]);
          nonces.add(stored.value.split('.')[2]);
        }
        await prefs.close();
        await restart();
        expect((await openSecrets(android)).getString('token')).toBe(token);
      }
      expect(nonces.size).toBe(4);
      const { key } = await android.getEncryptionKey('secrets');
      const onDisk = JSON.parse(readFileSync(`${await control('stateFolder')}/keys/secrets.json`, 'utf8'));
      expect(Buffer.from(onDisk.key, 'base64').includes(Buffer.from(key))).toBe(false);
      expect((await android.getEncryptionKey('other')).key).not.toEqual(key);
    },
  );

  test('a key that the Keystore lost is reported, and replaced only when asked', async () => {
    const { android, control } = await startDevice();
    const [first, second] = await Promise.all([android.getEncryptionKey('a'), android.getEncryptionKey('a')]);
    expect(second.key).toEqual(first.key);
    rmSync(await control('keystoreFolder'), { recursive: true });
    await expect(android.getEncryptionKey('a')).rejects.toMatchObject({ code: 'KEY_LOST' });
    const { key } = await android.getEncryptionKey('a', { replace: true });
    expect(key).not.toEqual(first.key);
    expect((await android.getEncryptionKey('a')).key).toEqual(key);
    await expect(android.getEncryptionKey('../a')).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });

  test('preferences that a backup brought without their key are refused, and can be started anew', async () => {
    const { android, control } = await startDevice();
    const before = await openSecrets(android);
    await before.edit().putString('token', 'old').commit();
    await before.close();
    for (const folder of ['stateFolder', 'keystoreFolder'])
      rmSync(await control(folder), { recursive: true });
    await expect(openSecrets(android)).rejects.toMatchObject({ code: 'WRONG_KEY' });
    await android.createPreferenceStorage('secrets').write({ clear: true, remove: [], put: [] });
    expect((await openSecrets(android)).getString('token')).toBeUndefined();
  });

  test('a key stored in format 1 opens, and a newer one is refused', async () => {
    const { android, control } = await startDevice();
    const sample = `${repoRoot}/tooling/formats/android-key-v1`;
    const file = `${await control('stateFolder')}/keys/sample.json`;
    cpSync(`${sample}/sample.json`, file);
    cpSync(`${sample}/keystore`, await control('keystoreFolder'), { recursive: true });
    expect(Buffer.from((await android.getEncryptionKey('sample')).key).toString()).toBe(
      'the thirty-two bytes of a sample',
    );
    const stored = JSON.parse(readFileSync(file, 'utf8'));
    const resealed = Buffer.from(stored.key, 'base64').fill(2, 0, 1).toString('base64');
    for (const newer of [{ version: 2 }, { key: resealed }]) {
      writeFileSync(file, JSON.stringify({ ...stored, ...newer }));
      await expect(android.getEncryptionKey('sample')).rejects.toMatchObject({ code: 'NEWER_FORMAT' });
    }
  });
});
