import type { Context } from '../context.ts';
import { SAFETY_HEADERS } from '../headers.ts';
import type { LinkGrant } from '../links/link-grant.ts';
import { methodNotAllowed, refusal } from '../refusals.ts';
import { type Reply, withHeaders } from '../reply.ts';
import type { GatewayRequest, Visit } from '../visit.ts';
import { UPLOAD_LIFE_MS } from './open-uploads.ts';
import { partsOf } from './parts.ts';
import { cannotStore, replyToFailure } from './refused.ts';
import { assertPlainBody } from './target.ts';
import { createUpload } from './tus-create.ts';
import { bringsBytes, byteCount } from './tus-headers.ts';
import { advance, type Call, noSuchUpload, type Progress, terminate, uploadIn } from './tus-upload.ts';

// The tus protocol, 1.0.0. A link's URL makes uploads, and each is then at LINK?tus=ID.

const VERSION = '1.0.0';

/** On every answer to a tus request. The upload page tells our refusals from a proxy's by it. */
export const TUS_HEADER = { 'Tus-Resumable': VERSION };

const uploadIdOf = ({ query }: GatewayRequest): string | undefined => /(?:^|&)tus=(\w+)/.exec(query)?.[1];

/** Whether a request speaks tus. */
export function isTusRequest(request: GatewayRequest): boolean {
  const { method, query } = request;
  if (method === 'OPTIONS' || (query !== '' && uploadIdOf(request) !== undefined)) return true;
  return (
    method !== 'GET' && method !== 'HEAD' && method !== 'PUT' && request.header('tus-resumable') !== undefined
  );
}

/** Whether a request is about the upload that took a link's last use, whose sender has to learn how it ended. */
export function isAboutPaidUpload(request: GatewayRequest, link: LinkGrant): boolean {
  return uploadIn(link.notes, uploadIdOf(request) ?? '')?.isPaid === true;
}

const empty = (status: number, headers: Record<string, string> = {}): Reply => ({
  status,
  headers: { ...SAFETY_HEADERS, 'Cache-Control': 'no-store', ...headers },
  body: status === 201 ? '' : undefined,
});

function progressHeaders({ link, linkHref }: Visit, { upload, offset }: Progress): Record<string, string> {
  const headers = { 'Upload-Offset': String(offset) };
  if (upload.storedAt !== undefined) return { ...headers, 'Content-Location': linkHref + upload.storedAt };
  const expiresAt = Math.min(upload.touchedAt + UPLOAD_LIFE_MS, link.expiresAt ?? Number.POSITIVE_INFINITY);
  return { ...headers, 'Upload-Expires': new Date(expiresAt).toUTCString() };
}

function describeServer({ maxUploadBytes }: Context): Reply {
  return empty(204, {
    'Tus-Version': VERSION,
    'Tus-Extension': 'creation,creation-with-upload,expiration,termination',
    ...(Number.isFinite(maxUploadBytes) && { 'Tus-Max-Size': String(Math.floor(maxUploadBytes)) }),
  });
}

async function post(context: Context, visit: Visit): Promise<Reply> {
  const parts = await partsOf(context.registry, visit.link);
  const upload = await createUpload(context, visit, parts);
  const call = { context, visit, parts, id: upload.id };
  const from = bringsBytes(visit.request) ? 0 : undefined;
  const progress = from === 0 || upload.length === 0 ? await advance(call, from) : { upload, offset: 0 };
  return empty(201, { Location: `${visit.linkHref}?tus=${upload.id}`, ...progressHeaders(visit, progress) });
}

async function head(call: Call, known: Progress['upload']): Promise<Reply> {
  const size = known.storedAt === undefined ? await call.parts.sizeOf(call.id) : undefined;
  // A client takes a full offset for success, so that is given only once the file is stored.
  const progress =
    size !== undefined && size < known.length ? { upload: known, offset: size } : await advance(call);
  return empty(200, {
    ...progressHeaders(call.visit, progress),
    'Upload-Length': String(known.length),
    ...(known.metadata !== '' && { 'Upload-Metadata': known.metadata }),
  });
}

async function patch(call: Call, length: number): Promise<Reply> {
  const { request } = call.visit;
  if (!bringsBytes(request)) throw cannotStore('Send the bytes as application/offset+octet-stream.', 415);
  const from = byteCount(request, 'Upload-Offset');
  if (from <= length && from + Number(request.header('content-length')) > length) {
    throw cannotStore('The body goes past Upload-Length.', 413);
  }
  return empty(204, progressHeaders(call.visit, await advance(call, from)));
}

async function answer(context: Context, visit: Visit): Promise<Reply> {
  const { request, link } = visit;
  // Some clients, such as Java's own, cannot send PATCH.
  const method = request.header('x-http-method-override')?.toUpperCase() ?? request.method;
  if (method === 'OPTIONS') return describeServer(context);
  if (request.header('tus-resumable') !== VERSION) {
    const reply = refusal(request, 412, 'Unknown tus version', `Send Tus-Resumable: ${VERSION}.`);
    return withHeaders(reply, { 'Tus-Version': VERSION });
  }
  assertPlainBody(request);
  const id = uploadIdOf(request);
  if (id === undefined) {
    return method === 'POST'
      ? post(context, visit)
      : methodNotAllowed(request, 'POST', 'Make an upload with POST.');
  }
  const upload = uploadIn(link.notes, id);
  context.sweeper.watch(link);
  if (upload === undefined) throw noSuchUpload();
  const call = { context, visit, id, parts: await partsOf(context.registry, link) };
  if (method === 'HEAD') return head(call, upload);
  if (method === 'PATCH') return patch(call, upload.length);
  if (method !== 'DELETE')
    return methodNotAllowed(request, 'HEAD, PATCH, DELETE', 'This is an unfinished upload.');
  await terminate(call);
  return empty(204);
}

/** Answers a tus request on a link that may write. */
export function answerTus(context: Context, visit: Visit): Promise<Reply> {
  return answer(context, visit).catch((error) => replyToFailure(context, visit.request, error));
}
