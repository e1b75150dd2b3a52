import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createAttachmentCache } from '@fileferry/repository';
import { expect, onTestFinished, test } from 'vitest';
import { API_LEVELS, startDevice } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';

describeOnAndroid('an attachment cache', () => {
  test.each(API_LEVELS)(
    'fetches once, makes room, and outlives a cleared cache at API %i',
    async (apiLevel) => {
      const asked = [];
      const server = createServer(({ url }, response) => {
        asked.push(url);
        response.end(url.repeat(10));
      }).listen(0, '127.0.0.1');
      onTestFinished(() => void server.close().closeAllConnections());
      await once(server, 'listening');
      const { android } = await startDevice(apiLevel);
      const db = await android.openSqlite('app.db');
      const cache = await createAttachmentCache({
        db,
        maxBytes: 100,
        ...(await android.getAttachmentStorage()),
      });
      const get = (path) => cache.get(`http://127.0.0.1:${server.address().port}${path}`);

      const [first, again] = await Promise.all([get('/a.jpg'), get('/a.jpg')]);
      expect([again, readFileSync(first.path, 'utf8')]).toEqual([first, '/a.jpg'.repeat(10)]);
      await get('/b.jpg');
      expect(existsSync(first.path)).toBe(false);
      await expect(get('/far-too-large')).rejects.toMatchObject({ code: 'TOO_LARGE' });
      rmSync((await android.getFolders()).cache, { recursive: true });
      expect((await get('/b.jpg')).bytes).toBe(60);
      expect(asked).toEqual(['/a.jpg', '/b.jpg', '/far-too-large', '/b.jpg']);
      await cache.close();
      await db.close();
    },
  );
});
