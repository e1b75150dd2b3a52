import type { Gateway, Listener } from '@fileferry/provider/node';
import type { SqlDatabase } from '@fileferry/sqlite';
import { coalesce } from '../../core/coalesce.ts';
import { messageOf } from '../../core/errors.ts';
import { createLive, type Live } from '../../core/live.ts';
import type { Prefs } from '../../core/settings.ts';
import { listenOnKeptPort } from '../ports.ts';

/** Where links are served just now. */
export interface LinkPort {
  url: string;
  onLan: boolean;
  error: string | undefined;
}

/** Serves links on a port of their own, which opens to the network only while the `lan` setting is on. */
export async function openLinkPort(gateway: Gateway, db: SqlDatabase, prefs: Prefs): Promise<Live<LinkPort>> {
  let listener: Listener | undefined;
  let state: LinkPort = { url: '', onLan: false, error: undefined };
  const live = createLive(() => state);

  const listen = coalesce(async () => {
    const onLan = prefs.get('lan', false);
    const host = onLan ? '0.0.0.0' : '127.0.0.1';
    try {
      await listener?.close();
      listener = await listenOnKeptPort(db, 'links', (port) => gateway.listen({ host, port }));
      state = { url: listener.url, onLan, error: undefined };
    } catch (error) {
      state = { ...state, onLan: false, error: messageOf(error) };
    }
    live.changed();
  });

  prefs.watch('lan', listen);
  await listen();
  return live;
}
