import { parseUri } from '@fileferry/paths';
import { Flag } from '../constants.ts';
import { IntentError, requireText } from '../errors.ts';
import type { ClipData, IntentFile } from '../intent.ts';
import { ANY_TYPE, normalizeType } from '../mime.ts';

/** Refuses a path or a `file:` URI, which the receiver could not read and which crashes Android 7 and later. */
export function refuseFileUri(uri: string): void {
  requireText('A URI', uri);
  if (!/^(?:file:|[/\\]|[a-z]:[/\\])/i.test(uri)) return;
  throw new IntentError(
    'FILE_URI_EXPOSED',
    `${JSON.stringify(uri)} is a path on this device, which another app cannot read. Pass a content:// URI: ` +
      'get one from getUriForFile(path) of your file provider or path strategy.',
  );
}

/** Refuses all but a `content://` URI, the only kind that a grant can cover. */
export function requireContentUri(uri: string): void {
  refuseFileUri(uri);
  const { scheme, authority } = parseUri(uri);
  if (scheme === 'content' && authority) return;
  throw new IntentError(
    'INVALID_INTENT',
    `${JSON.stringify(uri)} is not a content:// URI. Get one from getUriForFile(path), or share a link as text.`,
  );
}

/** Checks one file or many, each a URI or a URI with its type. */
export function toFiles(
  input: string | IntentFile | readonly (string | IntentFile)[],
): [IntentFile, ...IntentFile[]] {
  const [first, ...rest] = [input]
    .flat()
    .map((file) => (file && typeof file === 'object' ? file : { uri: file }));
  if (!first) throw new IntentError('INVALID_INTENT', 'The list of files is empty. Pass at least one.');
  for (const { uri } of [first, ...rest]) requireContentUri(uri);
  return [first, ...rest];
}

/** The ClipData and flags with which Android grants the receiver access to every one of `files`. */
export function grantFor(
  files: readonly IntentFile[],
  writable = false,
): { clipData: ClipData; flags: number } {
  const mimeTypes = new Set(files.map(({ type }) => (type ? normalizeType(type) : ANY_TYPE)));
  return {
    clipData: { mimeTypes: [...mimeTypes], items: files.map(({ uri }) => ({ uri })) },
    flags: Flag.GRANT_READ | (writable ? Flag.GRANT_WRITE : 0),
  };
}
