import { GrantError } from '@fileferry/grants';
import { decodePath } from '@fileferry/paths';
import { hasCode, isOutOfReach } from '../errors.ts';
import { resolveContentUri } from '../registry.ts';
import type { Context } from './context.ts';
import { excluding } from './links/excluding.ts';
import { isLive, type LinkGrant, nameSuffixOf, TOKEN_LENGTH } from './links/link-grant.ts';
import { stopAtGate } from './links/password-gate.ts';
import { uploadPage } from './pages/upload-page.ts';
import { isPrefetch, isPreviewFetcher } from './preview-fetchers.ts';
import { methodNotAllowed, notFound, notPreviewed, refusal } from './refusals.ts';
import { type Reply, withHeaders } from './reply.ts';
import { serveFile } from './serve-file.ts';
import { serveFolder } from './serve-folder.ts';
import { receivePut } from './uploads/put.ts';
import { answerTus, isAboutPaidUpload, isTusRequest, TUS_HEADER } from './uploads/tus.ts';
import type { GatewayRequest, Visit } from './visit.ts';

const LINK_PATH = new RegExp(`^/([0-9a-f]{${TOKEN_LENGTH}})(/.*)?$`);

function covers(link: LinkGrant, uri: string): boolean {
  return uri === link.uri || (link.prefix && uri.startsWith(`${link.uri}/`));
}

/** The URI that the path after a link's token stands for. */
function uriBelow(link: LinkGrant, below: string): string {
  if (below === '' || decodePath(below) === decodePath(nameSuffixOf(link))) return link.uri;
  // Climbing out and back in would let a visitor test guesses at the folder's name.
  resolveContentUri(`content://link${below.replace(/%2f/gi, '/')}`);
  return resolveContentUri(link.uri + below);
}

async function read(context: Context, visit: Visit): Promise<Reply> {
  const { request, link, uri, provider, caller } = visit;
  if (link.usesLeft !== undefined && isPrefetch(request)) return notPreviewed(request);
  const wantsUpload = link.access === 'read-write' && !link.prefix && request.query === 'upload';
  if (link.access === 'write' || wantsUpload) {
    return uri === link.uri && link.usesLeft !== 0 ? uploadPage(context, visit) : notFound(request);
  }
  try {
    return await serveFile(context, visit);
  } catch (error) {
    // Most requests are for files, so a file is tried first.
    if (!link.prefix || !hasCode(error, 'NOT_A_FILE', 'NOT_FOUND')) throw error;
    const info = await provider.query(uri, caller);
    return info.kind === 'folder' ? serveFolder(context, visit, info) : notFound(request);
  }
}

function dispatch(context: Context, visit: Visit): Reply | Promise<Reply> {
  const { request, link } = visit;
  const isTus = isTusRequest(request);
  if (!isTus && (request.method === 'GET' || request.method === 'HEAD')) return read(context, visit);
  if (link.usesLeft === 0 && !isAboutPaidUpload(request, link)) return notFound(request);
  if (link.access === 'read') return methodNotAllowed(request, 'GET, HEAD', 'This link is read-only.');
  if (isTus) return answerTus(context, visit);
  if (request.method === 'PUT') return receivePut(context, visit);
  return methodNotAllowed(
    request,
    'GET, HEAD, PUT',
    'Upload with tus, or with PUT, as in: curl -T FILE LINK/',
  );
}

async function route(context: Context, request: GatewayRequest): Promise<Reply> {
  // Some frameworks take the mount path off before they call a handler, and some leave it on.
  const { path } = request;
  const local = path.startsWith(`${context.basePath}/`) ? path.slice(context.basePath.length) : path;
  const [, token, below = ''] = LINK_PATH.exec(local) ?? [];
  if (token === undefined) return notFound(request);
  if (isPreviewFetcher(request)) return notPreviewed(request);
  const link = await context.linkOf(token);
  if (!link || !(isLive(link) || isAboutPaidUpload(request, link))) return notFound(request);

  const { password, exclude } = link.notes;
  const linkHref = `./${'../'.repeat(below.split('/').length - 1)}${token}`;
  const stopped =
    password && (await stopAtGate(context, { request, link, token, below, linkHref }, password));
  if (stopped) return stopped;

  const uri = uriBelow(link, below);
  if (!covers(link, uri)) return notFound(request);
  const caller = { who: link.to, mayReach: async (real: string) => covers(link, resolveContentUri(real)) };
  const source = context.registry.providerOf(uri);
  const provider = exclude ? await excluding(source, { link, rules: exclude, caller }) : source;
  return dispatch(context, { request, link, uri, provider, caller, linkHref });
}

/** Answers a request. Never rejects, and never tells a client the cause of a fault. */
export async function respond(context: Context, request: GatewayRequest): Promise<Reply> {
  let reply: Reply;
  try {
    reply = await route(context, request);
  } catch (error) {
    if (isOutOfReach(error)) reply = notFound(request);
    else {
      context.emit({ type: 'error', error });
      const status = error instanceof GrantError ? 503 : 500;
      reply = refusal(request, status, 'Something went wrong', 'Try again in a moment.');
    }
  }
  if (isTusRequest(request)) reply = withHeaders(reply, TUS_HEADER);
  if (typeof reply.body !== 'string') return reply;
  const headers = { ...reply.headers, 'Content-Length': String(Buffer.byteLength(reply.body)) };
  return { ...reply, headers, body: request.method === 'HEAD' ? undefined : reply.body };
}
