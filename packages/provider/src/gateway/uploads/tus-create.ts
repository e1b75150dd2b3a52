import { randomBytes } from 'node:crypto';
import { encodeSegment } from '@fileferry/paths';
import { ProviderError } from '../../errors.ts';
import { resolveContentUri } from '../../registry.ts';
import type { Context } from '../context.ts';
import { changeNotesOrDeny } from '../links/link-grant.ts';
import type { Visit } from '../visit.ts';
import { type OpenUpload, withUpload } from './open-uploads.ts';
import type { Parts } from './parts.ts';
import { cannotStore, nameTaken, Refused, tooLarge } from './refused.ts';
import { assertAllowedPath, checkTarget, isUploadBox, nameOf, portableName } from './target.ts';
import { byteCount, parseMetadata } from './tus-headers.ts';

const CONDITIONS = ['if-match', 'if-none-match', 'if-unmodified-since'];
const MAX_CONDITION_LENGTH = 1024;

/** The visit as it would be for a PUT of the file that `filename` names. */
function targetOf(visit: Visit, filename: string | undefined): Visit {
  const { link, uri } = visit;
  if (!link.prefix) return visit;
  const names = filename?.split('/').filter((name) => name !== '') ?? [];
  if (names.length === 0) throw cannotStore('Name the file, with the key filename in Upload-Metadata.');
  if (names.some((name) => /^\.+$/.test(name))) throw cannotStore('A name cannot be only dots.');
  // Checked as it was given, for a clear answer, and as it will be stored.
  assertAllowedPath(visit, [nameOf(visit), ...names].filter(Boolean).join('/'));
  const portable = names.map((name) => encodeSegment(portableName(name.replaceAll('\\', '_'))));
  const target = { ...visit, uri: resolveContentUri([uri, ...portable].join('/')) };
  assertAllowedPath(visit, nameOf(target));
  return target;
}

function conditionsOf({ request }: Visit): Record<string, string> {
  const conditions: Record<string, string> = {};
  for (const name of CONDITIONS) {
    const value = request.header(name);
    if (value === undefined) continue;
    if (value.length > MAX_CONDITION_LENGTH)
      throw cannotStore(`${name} is over ${MAX_CONDITION_LENGTH} characters.`);
    conditions[name] = value;
  }
  return conditions;
}

async function assertFolderExists({ link, provider, uri, caller }: Visit): Promise<void> {
  if (!link.prefix || link.notes.createFolders) return;
  const folder = uri.slice(0, uri.lastIndexOf('/'));
  if (folder === link.uri || (await provider.query(folder, caller)).kind === 'folder') return;
  throw new ProviderError('NOT_FOUND', `${folder} is no folder.`);
}

/** Makes an upload. All that can be refused before its bytes are sent is refused here. */
export async function createUpload(context: Context, visit: Visit, parts: Parts): Promise<OpenUpload> {
  const { request, link } = visit;
  const length = byteCount(request, 'Upload-Length');
  if (length > context.maxUploadBytes) throw tooLarge(context);
  const metadata = request.header('upload-metadata') ?? '';
  const fields = parseMetadata(metadata);
  const target = targetOf(visit, fields.get('filename') ?? fields.get('name'));
  const keepsBoth = link.prefix && (isUploadBox(visit) || fields.has('keepBoth'));
  const existing = await checkTarget(target, request);
  if (existing.kind === 'folder' && !keepsBoth) throw nameTaken();
  await assertFolderExists(target);

  const id = randomBytes(16).toString('hex');
  const [path, conditions] = [target.uri.slice(link.uri.length), conditionsOf(visit)];
  const upload: OpenUpload = {
    id,
    path,
    length,
    metadata,
    keepsBoth,
    conditions,
    touchedAt: Date.now(),
    turn: 0,
  };
  // A private file stays private, also while its successor is being written.
  await parts.create(id, keepsBoth ? undefined : existing.mode);
  let dropped: OpenUpload[] = [upload];
  try {
    let before: OpenUpload[] = [];
    let after: OpenUpload[] | undefined;
    const isAdded = await changeNotesOrDeny(context.grants, link.id, ({ uploads = [] }) => {
      [before, after] = [uploads, withUpload(uploads, upload, link.usesLeft)];
      return after && { uploads: after };
    });
    if (!isAdded)
      throw new Refused(429, 'Too many unfinished uploads', 'Finish or cancel one, or try again later.');
    dropped = before.filter((other) => other.storedAt === undefined && !after?.includes(other));
  } finally {
    for (const { id } of dropped) await parts.remove(id);
  }
  context.sweeper.watch(link, id);
  return upload;
}
