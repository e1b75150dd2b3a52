import { Flag } from '@fileferry/intents';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, test } from 'vitest';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { put, readAsReceiver } from './device/other-app.ts';

const uri = 'content://com.example.app.fileferry/files/a';

describeOnAndroid('providers and grants', () => {
  describe.each(API_LEVELS)('at API %i', (apiLevel) => {
    test('serves every folder of the app’s own, under an authority made from its id', async () => {
      const device = await startDevice(apiLevel);
      const { external: _, ...own } = await device.android.getFolders();
      for (const [name, folder] of Object.entries(own)) {
        const served = await device.android.getUriForFile(put(`${folder}/a b`, name));
        expect(served).toMatch(/^content:\/\/com\.example\.app\.fileferry\/[a-z-]+\/a%20b$/);
        expect(`${await readAsReceiver(device, served)}`).toBe(name);
      }
    });

    test('serves a sound through the public provider, and nothing beside it', async () => {
      const device = await startDevice(apiLevel);
      const { files } = await device.android.getFolders();
      const sound = await device.android.getUriForFile(put(`${files}/public/ding.ogg`, 'ding'), {
        public: true,
      });
      expect(sound).toBe('content://com.example.app.fileferry.public/public/ding.ogg');
      expect(`${await readAsReceiver(device, sound)}`).toBe('ding');
      await expect(
        device.android.getUriForFile(`${files}/sounds/a.ogg`, { public: true }),
      ).rejects.toMatchObject({
        code: 'NO_ROOT',
        message: expect.stringContaining(
          '<files-path name="shared" path="sounds" /> to res/xml/fileferry_public_paths.xml',
        ),
      });
    });

    test('takes, lists and releases persisted grants, and never lets Android drop one', async () => {
      const { android } = await startDevice(apiLevel);
      await android.takePersistedGrant({ uri, access: 'read-write' });
      expect(await android.releasePersistedGrant({ uri, access: 'write' })).toBe(true);
      expect(await android.listPersistedGrants()).toEqual([
        { uri, access: 'read', persistedAt: expect.any(Number) },
      ]);

      const limit = apiLevel >= 30 ? 512 : 128;
      await Promise.all(
        Array.from({ length: limit - 1 }, (_, n) =>
          android.takePersistedGrant({ uri: `${uri}${n}`, access: 'read' }),
        ),
      );
      await expect(android.takePersistedGrant({ uri: `${uri}x`, access: 'read' })).rejects.toMatchObject({
        code: 'PERSISTED_LIMIT',
      });
      await android.takePersistedGrant({ uri, access: 'read' });
      expect([
        await android.releasePersistedGrant({ uri }),
        await android.releasePersistedGrant({ uri }),
      ]).toEqual([true, false]);
    });
  });

  test('lists the roots when none holds a file', async () => {
    const { android } = await startDevice();
    await expect(android.getUriForFile(`${tempDir()}/a`)).rejects.toMatchObject({
      code: 'NO_ROOT',
      message: expect.stringMatching(/files=\/.*cache=\/.*<root-path /),
    });
  });

  test('says so when the public provider was not opted in to', async () => {
    const { android, control } = await startDevice();
    await control('optOut');
    await expect(android.getUriForFile('/a', { public: true })).rejects.toMatchObject({
      code: 'NOT_DECLARED',
    });
  });

  test('grants to one package and revokes from one or all', async () => {
    const { android, control } = await startDevice();
    await android.grant({ to: 'com.other', uri, access: 'read' });
    await android.grant({ to: 'com.other', uri, access: 'write', prefix: true, persistable: true });
    await android.revoke({ to: 'com.other', uri, access: 'write' });
    await android.revoke({ uri });
    await expect(android.grant({ to: 'com.other', uri: '/a/path', access: 'read' })).rejects.toMatchObject({
      code: 'INVALID_URI',
    });
    await expect(android.grant({ to: 'com.other', uri, access: 'all' })).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
    expect(await control('grantCalls')).toEqual([
      { grant: uri, to: 'com.other', flags: Flag.GRANT_READ },
      { grant: uri, to: 'com.other', flags: Flag.GRANT_WRITE | Flag.GRANT_PREFIX | Flag.GRANT_PERSISTABLE },
      { revoke: uri, to: 'com.other', flags: Flag.GRANT_WRITE },
      { revoke: uri, flags: Flag.GRANT_READ | Flag.GRANT_WRITE },
    ]);
  });

  test('does not revoke from everyone where Android cannot revoke from one', async () => {
    const { android, control } = await startDevice(24);
    await expect(android.revoke({ to: 'com.other', uri })).rejects.toMatchObject({ code: 'UNSUPPORTED' });
    expect(await control('grantCalls')).toEqual([]);
  });
});
