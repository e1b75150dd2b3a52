import { GrantError } from '@fileferry/grants';
import { hasCode, isOutOfReach } from '../errors.ts';
import { resolveContentUri } from '../registry.ts';
import type { Context, GatewayRequest, Reply, Visit } from './context.ts';
import { findLink, TOKEN_LENGTH } from './links.ts';
import { uploadPage } from './pages/upload-page.ts';
import { methodNotAllowed, notFound, refusal } from './replies.ts';
import { serveFile } from './serve-file.ts';
import { serveFolder } from './serve-folder.ts';
import { receiveUpload } from './upload.ts';

const LINK_PATH = new RegExp(`^/([0-9a-f]{${TOKEN_LENGTH}})(/.*)?$`);

/** Finds the link of a request and the URI that it asks for, if the link covers that. */
async function visitOf(context: Context, request: GatewayRequest): Promise<Visit | undefined> {
  // Some frameworks take the mount path off before they call a handler, and some leave it on.
  const { path } = request;
  const local = path.startsWith(`${context.basePath}/`) ? path.slice(context.basePath.length) : path;
  const [, token, below = ''] = LINK_PATH.exec(local) ?? [];
  const link = token && (await findLink(context.grants, token));
  if (!link) return undefined;

  const covers = (uri: string): boolean =>
    uri === link.uri || (link.prefix && uri.startsWith(`${link.uri}/`));
  // Climbing out and back in would let a visitor test guesses at the folder's name.
  resolveContentUri(`content://link${below.replace(/%2f/gi, '/')}`);
  const uri = resolveContentUri(link.uri + below);
  if (!covers(uri)) return undefined;
  return {
    request,
    link,
    uri,
    provider: context.registry.providerOf(uri),
    caller: { who: link.to, mayReach: async (real) => covers(resolveContentUri(real)) },
    linkHref: `./${'../'.repeat(below.split('/').length - 1)}${token}`,
  };
}

async function read(context: Context, visit: Visit): Promise<Reply> {
  const { request, link, uri, provider, caller } = visit;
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

async function route(context: Context, request: GatewayRequest): Promise<Reply> {
  const visit = await visitOf(context, request);
  if (visit === undefined) return notFound(request);
  if (request.method === 'GET' || request.method === 'HEAD') return read(context, visit);
  if (visit.link.usesLeft === 0) return notFound(request);
  if (visit.link.access === 'read') return methodNotAllowed(request, 'GET, HEAD', 'This link is read-only.');
  if (request.method === 'PUT') return receiveUpload(context, visit);
  return methodNotAllowed(request, 'GET, HEAD, PUT', 'Upload with PUT, as in: curl -T FILE LINK/');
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
  if (typeof reply.body !== 'string') return reply;
  const headers = { ...reply.headers, 'Content-Length': String(Buffer.byteLength(reply.body)) };
  return { ...reply, headers, body: request.method === 'HEAD' ? undefined : reply.body };
}
