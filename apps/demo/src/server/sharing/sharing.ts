import type { Grants } from '@fileferry/grants';
import { encodeSegment } from '@fileferry/paths';
import { createGateway, type Link, type LinkOptions } from '@fileferry/provider/node';
import type { SqlDatabase } from '@fileferry/sqlite';
import { coalesce } from '../../core/coalesce.ts';
import { messageOf } from '../../core/errors.ts';
import { createLive, type Live } from '../../core/live.ts';
import type { Prefs } from '../../core/settings.ts';
import type { LinkUse, SharedLink, SharingState } from '../../core/state.ts';
import type { Storage } from '../files/storage.ts';
import { createLedger } from './ledger.ts';
import { openLinkPort } from './link-port.ts';

/** Links to files, folders and upload boxes. */
export interface Sharing extends Live<SharingState> {
  create(options: LinkOptions): Promise<SharedLink>;
  revoke(id: string): Promise<boolean>;
  close(): Promise<void>;
}

interface SharingOptions {
  db: SqlDatabase;
  grants: Grants;
  storage: Storage;
  prefs: Prefs;
  onUpload(): void;
}

/** A link can end with no event, as when the time to finish its last download runs out. */
const RECHECK_MS = 60_000;

/** Starts the gateway, and follows its links. */
export async function openSharing({
  db,
  grants,
  storage,
  prefs,
  onUpload,
}: SharingOptions): Promise<Sharing> {
  const gateway = createGateway({ grants, providers: [storage.provider] });
  const port = await openLinkPort(gateway, db, prefs);
  const ledger = createLedger(db);
  let state: SharingState = { links: [], uses: [], onLan: false, error: undefined };
  const live = createLive(() => state);
  let timer: NodeJS.Timeout | undefined;

  const withUrl = (link: Link, token: string): SharedLink => ({
    ...link,
    url: `${port.getSnapshot().url}/${token}`,
  });

  async function readLinks(): Promise<SharedLink[]> {
    // Tokens first: one that is kept after this line belongs to a new link, and must not be forgotten.
    const tokens = await ledger.tokens();
    const links = await gateway.links.list();
    await ledger.forgetTokens([...tokens.keys()].filter((id) => !links.some((link) => link.id === id)));
    return links.reverse().flatMap((link) => {
      const token = tokens.get(link.id);
      return token ? [withUrl(link, token)] : [];
    });
  }

  const reload = coalesce(async () => {
    const { onLan, error } = port.getSnapshot();
    try {
      state = { links: await readLinks(), uses: await ledger.uses(), onLan, error };
    } catch (cause) {
      state = { ...state, onLan, error: messageOf(cause) };
    }
    live.changed();
    const expiries = state.links.flatMap(({ expiresAt }) => (expiresAt ? [expiresAt - Date.now()] : []));
    clearTimeout(timer);
    timer = setTimeout(reload, Math.min(RECHECK_MS, ...expiries.filter((ms) => ms >= 0))).unref();
  });

  const record = (use: Omit<LinkUse, 'id' | 'at'>): void =>
    void ledger.recordUse(use).then(reload, console.error);

  port.subscribe(reload);
  grants.onEvent((event) => {
    if (event.type !== 'denied' && event.grant.persisted) void reload();
  });
  gateway.onEvent((event) => {
    if (event.type === 'error') return console.error(event.error);
    if (event.type !== 'upload') return;
    onUpload();
    record({ ...event, direction: 'upload' });
  });
  gateway.onDownload((event) => record({ ...event, direction: 'download' }));
  await reload();

  return {
    ...live,
    async create(options) {
      // Unnamed, a root would go by its name in the URI, and not by the one that the page shows.
      const root = storage.roots.find(({ uri }) => uri === options.uri);
      const uri = root ? `${root.uri}?displayName=${encodeSegment(root.label)}` : options.uri;
      const { token, namedUrl: _, ...link } = await gateway.links.create({ ...options, uri });
      await ledger.keepToken(link.id, token);
      await reload();
      return withUrl(link, token);
    },
    revoke: (id) => gateway.links.revoke(id),
    close: gateway.close,
  };
}
