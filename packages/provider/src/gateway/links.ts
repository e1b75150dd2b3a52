import { hash, randomBytes } from 'node:crypto';
import type { Access, Grant, GrantNotes, Grants } from '@fileferry/grants';
import { ProviderError } from '../errors.ts';
import { assertOptions } from '../options.ts';
import { type Registry, resolveContentUri, unsupported, withQueryOf } from '../registry.ts';
import { isResumable, type OpenDownload } from './open-downloads.ts';

/** What to link to, and how far. */
export interface LinkOptions {
  /** A file, or a folder with all that is below it. Its `displayName`, if any, is what visitors see. */
  uri: string;
  /** `write` takes uploads and shows nothing. Default: `read`. */
  access?: Access;
  /** Default: until revoked. */
  expiresInMs?: number;
  /** How many downloads and uploads it allows. Default: any number. */
  maxUses?: number;
  /** A note for yourself. Visitors never see it. */
  label?: string;
  /** With false, the link ends with this process even in a lasting store. Default: true. */
  persist?: boolean;
}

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
}

/** A link that was just made: the only time its secret is known. */
export interface NewLink extends Link {
  /** The base URL, a slash and the token. Just a path while the gateway has no `baseUrl` and is not listening. */
  url: string;
  token: string;
}

/** The links in a gateway's store, whichever process made them. */
export interface Links {
  create(options: LinkOptions): Promise<NewLink>;
  /** Oldest first. */
  list(): Promise<Link[]>;
  /** Ends a link and cuts its transfers, on every gateway. False when there was no such link. */
  revoke(id: string): Promise<boolean>;
}

/** What a link keeps in the notes of its grant. */
export type LinkNotes = {
  linkFormat: number;
  displayName: string;
  label?: string;
  downloads?: OpenDownload[];
};

/** The grant behind a link. */
export type LinkGrant = Grant & { notes: LinkNotes };

/** The length of a token: 160 bits in hex, which no chat program trims or reformats. */
export const TOKEN_LENGTH = 40;

/** The names in `LinkOptions`, apart from `uri`. */
export const LINK_OPTIONS = ['access', 'expiresInMs', 'maxUses', 'label', 'persist'] as const;

const LINK_FORMAT = 1;
const HOLDER_PREFIX = 'link:';

/** The recipient that stands for whoever has the token. */
function holderOf(token: string): string {
  return HOLDER_PREFIX + hash('sha256', token);
}

function isLink(grant: Grant): grant is LinkGrant {
  const { linkFormat } = grant.notes;
  if (!grant.to.startsWith(HOLDER_PREFIX) || typeof linkFormat !== 'number') return false;
  if (linkFormat <= LINK_FORMAT) return true;
  throw new ProviderError(
    'NEWER_FORMAT',
    `Link ${grant.id} has format ${linkFormat}, and this release reads ${LINK_FORMAT}. Upgrade to use it.`,
  );
}

/** The downloads of a link that may still be continued. */
export function resumableDownloads(notes: GrantNotes): OpenDownload[] {
  return (notes as LinkNotes).downloads?.filter((download) => isResumable(download, Date.now())) ?? [];
}

function isLive(link: LinkGrant): boolean {
  return link.usesLeft !== 0 || resumableDownloads(link.notes).length > 0;
}

/** The live link of a token. Rejects when the store fails. */
export async function findLink(grants: Grants, token: string): Promise<LinkGrant | undefined> {
  return (await grants.list({ to: holderOf(token) })).filter(isLink).find(isLive);
}

function toLink({ id, uri, prefix, access, notes, createdAt, expiresAt, usesLeft }: LinkGrant): Link {
  const { displayName, label } = notes;
  const kind = prefix ? 'folder' : 'file';
  return { id, uri, kind, access, displayName, label, createdAt, expiresAt, usesLeft };
}

/** Links kept in `grants`, to what `registry` provides. */
export function createLinks(grants: Grants, registry: Registry, baseUrl: () => string): Links {
  return {
    async create(options) {
      assertOptions('links.create', options, ['uri', ...LINK_OPTIONS]);
      const { uri: original, access = 'read', expiresInMs, maxUses, label, persist = true } = options;
      if (label !== undefined && typeof label !== 'string') {
        throw new ProviderError('INVALID_ARGUMENT', 'label must be a string.');
      }
      const uri = resolveContentUri(original);
      const provider = registry.providerOf(uri);
      if (access !== 'read' && (provider.public || !provider.replace)) {
        throw unsupported(provider, 'take uploads');
      }
      const info = await provider.query(withQueryOf(original, uri));
      if (info.kind === 'missing' && access === 'read') {
        throw new ProviderError('NOT_FOUND', `${uri} does not exist. Create it before linking to it.`);
      }
      const token = randomBytes(TOKEN_LENGTH / 2).toString('hex');
      const notes: LinkNotes = { linkFormat: LINK_FORMAT, displayName: info.displayName, label };
      const grant = await grants.grant({
        to: holderOf(token),
        uri: info.uri,
        prefix: info.kind === 'folder',
        access,
        expiresInMs,
        maxUses,
        persist,
        notes,
      });
      return { ...toLink({ ...grant, notes }), token, url: `${baseUrl()}/${token}` };
    },
    list: async () => (await grants.list()).filter(isLink).filter(isLive).map(toLink),
    async revoke(id) {
      if (typeof id !== 'string' || id === '') {
        throw new ProviderError('INVALID_ARGUMENT', 'Say which link to revoke: give its id.');
      }
      const [grant] = await grants.list({ id });
      return grant?.to.startsWith(HOLDER_PREFIX) === true && (await grants.revoke({ id })) > 0;
    },
  };
}
