import { randomUUID } from 'node:crypto';
import { sqlDatabaseContract } from '@fileferry/sqlite/contract';
import { describePreferenceStorage } from '@fileferry/tooling/contracts/preference-storage';
import { describe, expect, it } from 'vitest';
import { API_LEVELS } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';
import { shareDevice } from '../device/shared-device.ts';

for (const apiLevel of API_LEVELS) {
  describeOnAndroid(`storage at API ${apiLevel}`, () => {
    const device = shareDevice(apiLevel);

    describePreferenceStorage('SharedPreferences', () => {
      const name = randomUUID();
      return () => device().android.createPreferenceStorage(name);
    });

    describe("Android's SQLite keeps the SqlDatabase contract", () => {
      for (const { name, run } of sqlDatabaseContract) {
        it(name, async () => {
          const file = `${randomUUID()}.db`;
          await expect(run(() => device().android.openSqlite(file))).resolves.toBeUndefined();
        });
      }
    });
  });
}
