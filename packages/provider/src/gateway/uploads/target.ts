import { hash } from 'node:crypto';
import { isScratchName } from '@fileferry/disk';
import { decodePath, safeFileName } from '@fileferry/paths';
import { hasCode } from '../../errors.ts';
import type { ContentInfo } from '../../provider.ts';
import { unsupported } from '../../registry.ts';
import { failedCondition } from '../conditions.ts';
import type { Context } from '../context.ts';
import type { GatewayRequest, Visit } from '../visit.ts';
import { partsOf } from './parts.ts';
import { cannotStore, Refused } from './refused.ts';

// The rules for where an upload may go, which hold for PUT and tus alike. A visit's `uri` is that place.

/** Somebody who cannot see a folder may add to it, but not change or hide anything in it. */
export const isUploadBox = ({ link }: Visit): boolean => link.prefix && link.access === 'write';

/** The file's path in a folder's link, or the name of a file's link. */
export function nameOf({ link, uri }: Visit): string {
  return link.prefix ? decodePath(uri.slice(link.uri.length + 1)) : link.notes.displayName;
}

/** The nearest name that every disk can hold. */
export const portableName = (name: string): string => safeFileName(name, { allowHidden: true });

/** Refuses a path that no upload to this link may have. */
export function assertAllowedPath(visit: Visit, path: string): void {
  const names = path.split('/');
  if (/[\p{Cc}\p{Bidi_Control}]/u.test(path))
    throw cannotStore('The name has a control character. Rename the file.');
  if (names.some((name) => Buffer.byteLength(name) > 255))
    throw cannotStore('The name is over 255 bytes. Shorten it.');
  if (isUploadBox(visit)) {
    const { createFolders } = visit.link.notes;
    if (createFolders && /(^|\/)\.|\\/.test(path))
      throw cannotStore('Use names with no leading dot and no backslash.');
    if (!createFolders && /^\.|[/\\]/.test(path))
      throw cannotStore('Use a name with no folder and no leading dot.');
  }
  if (names.some(isScratchName))
    throw cannotStore('That name is kept for unfinished files. Rename the file.');
}

/** Refuses a name that the disk behind the link cannot hold, as Windows and exFAT cannot hold `what?.txt`. */
export async function assertDiskTakesName(context: Context, visit: Visit): Promise<void> {
  const odd = nameOf(visit)
    .split('/')
    .filter((name) => portableName(name) !== name);
  if (odd.length === 0) return;
  // Windows would take a colon for a data stream, so there the provider refuses before anything is tried.
  const isLocatable = await visit.provider.query(visit.uri, visit.caller).then(
    () => true,
    (error) => !hasCode(error, 'OUTSIDE_ROOT', 'INVALID_URI'),
  );
  const characters = [...new Set(odd.join('').match(/[<>:"|?*\\]/g))].join('');
  if (isLocatable && (await (await partsOf(context.registry, visit.link)).canHold(characters))) return;
  const better = JSON.stringify(portableName(odd[0] ?? ''));
  throw cannotStore(`The disk behind this link cannot hold that name. Rename it, for example to ${better}.`);
}

/** Describes the file; throws if the link keeps it from visitors, or the conditions in `headers` do not hold. */
export async function checkTarget(
  visit: Visit,
  headers: Pick<GatewayRequest, 'header'>,
): Promise<ContentInfo> {
  const { link, provider, uri, caller } = visit;
  const { exclude } = link.notes;
  const excluded = (): Refused => cannotStore('The link leaves out files of that name.', 403);
  const info = await provider.query(uri, caller).catch((error) => {
    throw exclude && hasCode(error, 'NOT_FOUND') ? excluded() : error;
  });
  // Whoever could write the rules could lift them.
  if (exclude?.gitignore && /\/\.gitignore(\.|%20)*$/i.test(info.uri)) throw excluded();
  // Conditions must not tell the age of a file to somebody who cannot read it.
  const visible = link.access === 'write' ? { ...info, modifiedAt: undefined, version: undefined } : info;
  if (!failedCondition(headers, visible, true)) return info;
  throw new Refused(412, 'Precondition failed', 'The file is not in the state that the request expects.');
}

/** Runs `task` while no other upload, on any gateway of the store, may take the name of `file`. */
export function holdingName<T>({ grants }: Context, file: ContentInfo, task: () => Promise<T>): Promise<T> {
  // Some disks take these spellings for one name.
  const folded = decodePath(file.uri).normalize().toLowerCase();
  return grants.withLock(`upload to ${hash('sha256', folded)}`, task);
}

/** Hands the content to the provider. */
export async function store(
  visit: Visit,
  content: AsyncIterable<Uint8Array>,
  overwrite: boolean,
): Promise<void> {
  const { link, provider, uri, caller } = visit;
  if (!provider.replace || provider.public) throw unsupported(provider, 'take uploads');
  const options = link.notes.createFolders ? { overwrite, createFolders: true } : { overwrite };
  return provider.replace(uri, content, options, caller);
}

/** Refuses a body that would be stored in another form than the file's own. */
export function assertPlainBody(request: GatewayRequest): void {
  if ((request.header('content-encoding') ?? 'identity') === 'identity') return;
  throw cannotStore('Send the file without a Content-Encoding.', 415);
}
