import { createRepository } from '@fileferry/repository';
import { expect, test } from 'vitest';
import { API_LEVELS, startDevice } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';

describeOnAndroid("a repository on Android's SQLite", () => {
  test.each(API_LEVELS)(
    'pulls, queries, and keeps offline writes across a restart at API %i',
    async (apiLevel) => {
      const device = await startDevice(apiLevel);
      const server = new Map(
        Array.from({ length: 1200 }, (_, id) => [id, { id, rank: id % 10, title: `Post ${id}` }]),
      );
      const pushed = [];
      let online = true;
      const remote = {
        pull: async () => ({ items: [...server.values()] }),
        async push({ op, key, item }) {
          if (!online) throw new Error('offline');
          pushed.push([op, key]);
          if (op === 'put') server.set(key, item);
          else server.delete(key);
        },
      };
      async function open() {
        const db = await device.android.openSqlite('app.db');
        return createRepository({
          db,
          name: 'posts',
          key: ({ id }) => id,
          remote,
          indexes: ['rank'],
          retry: { attempts: 1 },
        });
      }

      const before = await open();
      await before.refresh();
      expect(await before.count({ where: { rank: { gte: 8 } } })).toBe(240);
      const top = before.watch({ orderBy: 'rank', descending: true, limit: 1 });
      const stopWatching = top.subscribe(() => {});
      online = false;
      const written = { id: 5000, rank: 10.5, title: 'Written offline 🚢' };
      await before.put(written);
      await before.delete(0);
      await expect.poll(() => top.getSnapshot().data).toEqual([written]);
      await expect(before.sync()).rejects.toMatchObject({ name: 'RepositoryError' });
      stopWatching();
      await before.close();

      await device.restart();
      online = true;
      const after = await open();
      expect(await after.get(5000)).toEqual(written);
      await after.sync();
      expect(pushed).toEqual([
        ['put', 5000],
        ['delete', 0],
      ]);
      expect(await after.outbox()).toEqual([]);
      expect(await after.list()).toEqual([...server.values()]);
      await after.close();
    },
  );
});
