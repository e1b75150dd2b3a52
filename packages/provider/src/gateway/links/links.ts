import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Access, type Grant, GrantError } from '@fileferry/grants';
import type { ExcludeRules } from '@fileferry/paths/exclude';
import { ProviderError } from '../../errors.ts';
import { assertOptions } from '../../options.ts';
import { resolveContentUri, unsupported, withQueryOf } from '../../registry.ts';
import type { Context } from '../context.ts';
import {
  findLink,
  holderOf,
  isHeldByToken,
  isLink,
  isLive,
  type LinkGrant,
  nameSuffixOf,
  TOKEN_LENGTH,
} from './link-grant.ts';
import { LINK_OPTIONS, type LinkOptions, notesFor } from './link-options.ts';

/** A live link. Its address is not here, as only a hash of the token is stored. */
export interface Link {
  id: string;
  uri: string;
  kind: 'file' | 'folder';
  access: Access;
  displayName: string;
  label: string | undefined;
  /** Epoch milliseconds. */
  createdAt: number;
  expiresAt: number | undefined;
  /** Undefined without a limit; 0 while the last download may still be finished. */
  usesLeft: number | undefined;
  /** This and the next three are undefined unless the link was made with that option. */
  exclude?: ExcludeRules;
  page?: boolean;
  createFolders?: boolean;
  hasPassword?: boolean;
}

/** A link that was just made: the only time its secret is known. */
export interface NewLink extends Link {
  /** The base URL, a slash and the token. Just a path while the gateway has no `baseUrl` and is not listening. */
  url: string;
  /** The same link, ending in the file's name, under which `wget` and `curl -O` save it. For a folder, `url`. */
  namedUrl: string;
  token: string;
}

/** The links in a gateway's store, whichever process made them. */
export interface Links {
  create(options: LinkOptions): Promise<NewLink>;
  /** Oldest first. */
  list(): Promise<Link[]>;
  /**
   * Ends a link, given by its id, its token or any of its addresses. Its transfers on this gateway are cut before
   * this resolves, and those on others within a second. False when there was no such link.
   */
  revoke(id: string): Promise<boolean>;
  /** Resolves once the link is revoked, expired or used up and its transfers here are over, or the gateway is closed. */
  whenEnded(id: string, options?: { signal?: AbortSignal }): Promise<void>;
}

const TOKENS = new RegExp(`(?<=^|/)[0-9a-f]{${TOKEN_LENGTH}}(?=[/?#]|$)`, 'g');
const WATCH_MS = 250;

function toLink({ id, uri, prefix, access, notes, createdAt, expiresAt, usesLeft }: LinkGrant): Link {
  const { displayName, label, exclude, page, createFolders, password } = notes;
  const kind = prefix ? 'folder' : 'file';
  const options = { exclude, page, createFolders, hasPassword: password && true };
  return { id, uri, kind, access, displayName, label, createdAt, expiresAt, usesLeft, ...options };
}

function assertNamesLink(id: string): void {
  if (typeof id === 'string' && id !== '') return;
  throw new ProviderError('INVALID_ARGUMENT', 'Say which link is meant: give its id or its address.');
}

async function grantNamedBy({ grants }: Context, text: string): Promise<Grant | undefined> {
  // A mount path or a file's name may look like a token too.
  for (const token of text.trim().match(TOKENS) ?? []) {
    const [grant] = await grants.list({ to: holderOf(token) });
    if (grant) return grant;
  }
  return text.includes('/') ? undefined : (await grants.list({ id: text })).find(isHeldByToken);
}

async function create(context: Context, options: LinkOptions, baseUrl: () => string): Promise<NewLink> {
  assertOptions('links.create', options, ['uri', ...LINK_OPTIONS]);
  const { uri: original, access = 'read', expiresInMs, maxUses, persist = true } = options;
  const uri = resolveContentUri(original);
  const provider = context.registry.providerOf(uri);
  if (access !== 'read' && (provider.public || !provider.replace))
    throw unsupported(provider, 'take uploads');
  const info = await provider.query(withQueryOf(original, uri));
  if (info.kind === 'missing' && access === 'read') {
    throw new ProviderError('NOT_FOUND', `${uri} does not exist. Create it before linking to it.`);
  }
  const token = randomBytes(TOKEN_LENGTH / 2).toString('hex');
  const notes = await notesFor(options, info);
  const prefix = info.kind === 'folder';
  const request = {
    to: holderOf(token),
    uri: info.uri,
    prefix,
    access,
    expiresInMs,
    maxUses,
    persist,
    notes,
  };
  const link = { ...(await context.grants.grant(request)), notes };
  if (access !== 'read') context.sweeper.watch(link);
  const url = `${baseUrl()}/${token}`;
  return { ...toLink(link), token, url, namedUrl: url + nameSuffixOf(link) };
}

async function revoke(context: Context, text: string): Promise<boolean> {
  assertNamesLink(text);
  const grant = await grantNamedBy(context, text);
  if (grant === undefined) return false;
  // Its record is about to go, and with it the list of its unfinished uploads.
  if (grant.notes.uploads) context.sweeper.watch(grant as LinkGrant);
  const count = await context.grants.revoke({ id: grant.id });
  await context.transfers.tidied(grant.id);
  await context.sweeper.sweep(grant.id);
  return count > 0;
}

async function whenEnded(context: Context, id: string, signal: AbortSignal | undefined): Promise<void> {
  assertNamesLink(id);
  async function hasEnded(): Promise<boolean> {
    try {
      const link = await findLink(context.grants, { id });
      return !(link && isLive(link)) && !context.transfers.isRunning(id);
    } catch (error) {
      // A store that is down for a moment has not ended the link.
      if (error instanceof GrantError && error.code === 'STORAGE_FAILED') return false;
      throw error;
    }
  }
  // Twice in a row: the last reply has to leave, and a download that seemed whole may turn out to be cut.
  for (let times = 0; !context.transfers.isClosed(); ) {
    times = (await hasEnded()) ? times + 1 : 0;
    if (times === 2) return;
    await sleep(WATCH_MS, undefined, { signal }).catch(() => signal?.throwIfAborted());
  }
}

/** The links of a gateway, whose addresses start with `baseUrl()`. */
export function createLinks(context: Context, baseUrl: () => string): Links {
  return {
    create: (options) => create(context, options, baseUrl),
    list: async () => (await context.grants.list()).filter(isLink).filter(isLive).map(toLink),
    revoke: (id) => revoke(context, id),
    whenEnded: (id, options) => whenEnded(context, id, options?.signal),
  };
}
