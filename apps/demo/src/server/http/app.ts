import { serveStatic } from '@hono/node-server/serve-static';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { Refusal } from '../../core/errors.ts';
import type { Hub } from '../hub.ts';
import { WEB_FOLDER } from '../locations.ts';
import { isCommand, runCommand } from './commands.ts';
import { streamState } from './events.ts';
import { fileResponse } from './file-response.ts';
import { guard } from './guard.ts';

const limitCommand = bodyLimit({
  maxSize: 64 * 1024,
  onError: (c) => c.json({ error: 'A command may be 64 KiB at most.' }, 413),
});

function required(c: Context, name: string): string {
  const value = c.req.query(name);
  if (!value) throw new Refusal(`The request has no ${name}.`);
  return value;
}

/** The page and its control API. */
export function createApp(hub: Hub): Hono {
  const { downloads, samples, gallery, files, sharing, nearby, settings, storage, openWith } = hub;
  const app = new Hono().use(guard);

  app.get('/api/state', (c) => {
    // A page connects whenever it comes into view, which is a good time to notice what other programs did.
    files.changed();
    return streamState(c, { downloads, samples, gallery, files, sharing, nearby, settings });
  });

  app.post('/api/commands/:name', limitCommand, async (c) => {
    const name = c.req.param('name');
    if (!isCommand(name)) return c.json({ error: `There is no command ${name}.` }, 404);
    const body = await c.req.json().catch(() => Promise.reject(new Refusal('The body must be JSON.')));
    return c.json({ result: await runCommand(hub, name, body) });
  });

  app.get('/api/content', async (c) =>
    fileResponse(await storage.provider.openFile(required(c, 'uri'), 'r'), c.req.raw),
  );

  app.put('/api/content', async (c) => {
    const content = c.req.raw.body ?? new Blob().stream();
    return c.json({ result: await files.add(required(c, 'folder'), required(c, 'name'), content) });
  });

  app.get('/api/view', (c) => openWith.open(required(c, 'uri'), required(c, 'viewer'), c.req.raw));

  app.get('*', serveStatic({ root: WEB_FOLDER }));

  return app.onError((error, c) => {
    // Every fileferry error has a code, and a message that is fit to show.
    const isExpected = error instanceof Refusal || 'code' in error;
    if (!isExpected) console.error(error);
    return c.json({ error: error.message }, isExpected ? 400 : 500);
  });
}
