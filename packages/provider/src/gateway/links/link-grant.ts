import { hash } from 'node:crypto';
import type { Grant, GrantNotes, Grants } from '@fileferry/grants';
import { encodeSegment, safeFileName } from '@fileferry/paths';
import type { ExcludeRules } from '@fileferry/paths/exclude';
import { ProviderError } from '../../errors.ts';
import { isResumable, type OpenDownload } from '../open-downloads.ts';
import type { OpenUpload } from '../uploads/open-uploads.ts';

/** A password as it is stored: scrypt with r = 8 and p = 1. Bytes are in base64url. */
export interface PasswordHash {
  cost: number;
  salt: string;
  hash: string;
}

/** What a link keeps in the notes of its grant. */
export type LinkNotes = {
  linkFormat: number;
  displayName: string;
  label?: string;
  page?: boolean;
  createFolders?: boolean;
  exclude?: ExcludeRules;
  password?: PasswordHash;
  /** When each recent try at the password was made, unless it was right. */
  tries?: number[];
  downloads?: OpenDownload[];
  uploads?: OpenUpload[];
};

/** The grant behind a link. */
export type LinkGrant = Grant & { notes: LinkNotes };

/** The length of a token: 160 bits in hex, which no chat program trims or reformats. */
export const TOKEN_LENGTH = 40;

const NEWEST_FORMAT = 3;
const HOLDER_PREFIX = 'link:';

/** The oldest format that may hold a link. An older reader would serve what it must not, or fail without saying why. */
export function formatFor({ password, exclude }: Pick<LinkNotes, 'password' | 'exclude'>): number {
  if (exclude?.globalIgnore) return 3;
  return password || exclude ? 2 : 1;
}

/** The recipient that stands for whoever has the token. */
export function holderOf(token: string): string {
  return HOLDER_PREFIX + hash('sha256', token);
}

/** Whether a grant is a link's, of whichever format. */
export function isHeldByToken(grant: Grant): boolean {
  return grant.to.startsWith(HOLDER_PREFIX);
}

/** Whether a grant is a link. Throws for a link that this release cannot read. */
export function isLink(grant: Grant): grant is LinkGrant {
  const { linkFormat } = grant.notes;
  if (!isHeldByToken(grant) || typeof linkFormat !== 'number') return false;
  if (linkFormat <= NEWEST_FORMAT) return true;
  throw new ProviderError(
    'NEWER_FORMAT',
    `Link ${grant.id} has format ${linkFormat}, and this release reads ${NEWEST_FORMAT}. Upgrade to use it.`,
  );
}

/** The downloads of a link that may still be continued. */
export function resumableDownloads(notes: GrantNotes): OpenDownload[] {
  return (notes as LinkNotes).downloads?.filter((download) => isResumable(download, Date.now())) ?? [];
}

/** Whether a link has a use left, or a download to finish. */
export function isLive(link: LinkGrant): boolean {
  return link.usesLeft !== 0 || resumableDownloads(link.notes).length > 0;
}

/** A link that is neither revoked nor expired, though it may be used up. Rejects when the store fails. */
export async function findLink(
  grants: Grants,
  by: { id: string } | { to: string },
): Promise<LinkGrant | undefined> {
  return (await grants.list(by)).find(isLink);
}

/** Atomically sets the fields that `change` gives. False when it gave none, or the link is gone. */
export function changeNotes(
  grants: Grants,
  id: string,
  change: (notes: LinkNotes) => Partial<LinkNotes> | undefined,
): Promise<boolean> {
  return grants.updateNotes(id, (notes) => {
    const changed = change(notes as LinkNotes);
    return changed && { ...notes, ...changed };
  });
}

/** `changeNotes` for a request that has no answer yet: it rejects if the link is gone, which makes that a 404. */
export async function changeNotesOrDeny(
  grants: Grants,
  id: string,
  change: (notes: LinkNotes) => Partial<LinkNotes> | undefined,
): Promise<boolean> {
  let isDeclined = false;
  const isChanged = await changeNotes(grants, id, (notes) => {
    const changed = change(notes);
    isDeclined = changed === undefined;
    return changed;
  });
  if (isChanged || isDeclined) return isChanged;
  throw new ProviderError('DENIED', 'The link ended during the request.');
}

/** What may follow a file's link, so that tools which go by the address save it under its name. */
export function nameSuffixOf({ prefix, notes }: LinkGrant): string {
  return prefix ? '' : `/${encodeSegment(safeFileName(notes.displayName, { allowHidden: true }))}`;
}
