import { createHash } from 'node:crypto';
import type { SqlDatabase } from '@fileferry/sqlite';
import { throttle } from '@fileferry/streams';
import { Hono } from 'hono';
import { createLive, type Live } from '../../core/live.ts';
import type { Sample } from '../../core/state.ts';
import { byteRange } from '../http/byte-range.ts';
import { guard } from '../http/guard.ts';
import { type LoopbackServer, listenOnLoopback } from '../http/listen.ts';
import { listenOnKeptPort } from '../ports.ts';
import { DOWNLOADS, PICTURES, type SampleFile } from './catalog.ts';

/** A stand-in for the internet: files to download, a picture API and a server for favourites. */
export type SampleOrigin = LoopbackServer & Live<Sample[]>;

async function make(file: SampleFile): Promise<{ content: Blob; etag: string }> {
  const bytes = new Uint8Array(await file.make());
  return { content: new Blob([bytes]), etag: `"${createHash('sha256').update(bytes).digest('hex')}"` };
}

function createOriginApp(db: SqlDatabase): Hono {
  const made = new Map<SampleFile, ReturnType<typeof make>>();
  const app = new Hono().use(guard);

  app.get('/samples/:name', async (c) => {
    const file = [...DOWNLOADS, ...PICTURES].find(({ name }) => name === c.req.param('name'));
    if (!file) return c.notFound();
    const making = made.get(file) ?? make(file);
    made.set(file, making);
    const { content, etag } = await making;
    const { start, end, status, headers } = byteRange(c.req.raw.headers, content.size, etag);
    const body = throttle(content.slice(start, end).stream(), {
      bytesPerSecond: content.size / file.seconds,
    });
    return c.body(body, status, { ...headers, 'content-type': file.type });
  });

  app.get('/api/pictures', (c) => {
    const pictures = PICTURES.slice(0, Number(c.req.query('count') ?? PICTURES.length));
    const message = pictures.map(({ name }) => new URL(`/samples/${name}`, c.req.url).href);
    return c.json({ message, status: 'success' });
  });

  app.get('/api/favourites', async (c) => c.json(await db.all('SELECT url FROM sample_favourites')));
  app.put('/api/favourites/:url', async (c) => {
    await db.run('INSERT OR IGNORE INTO sample_favourites VALUES (?)', [c.req.param('url')]);
    return c.body(null, 204);
  });
  app.delete('/api/favourites/:url', async (c) => {
    await db.run('DELETE FROM sample_favourites WHERE url = ?', [c.req.param('url')]);
    return c.body(null, 204);
  });
  return app;
}

/** Starts the sample origin on loopback. */
export async function startSampleOrigin(db: SqlDatabase): Promise<SampleOrigin> {
  const app = createOriginApp(db);
  const server = await listenOnKeptPort(db, 'samples', (port) => listenOnLoopback(app, port));
  const samples = DOWNLOADS.map(({ name, label, type }) => ({
    url: `${server.url}/samples/${name}`,
    label,
    unpack: type === 'application/zip',
  }));
  return { ...server, ...createLive(() => samples) };
}
