import { encodeSegment } from '@fileferry/paths';
import type { ContentInfo, FolderEntry } from '../provider.ts';
import { mayDescribe } from './admissions.ts';
import type { Context } from './context.ts';
import { attachment, SAFETY_HEADERS } from './headers.ts';
import { type ListedEntry, listingPage } from './pages/listing-page.ts';
import { notFound, textReply } from './refusals.ts';
import type { Reply } from './reply.ts';
import type { Visit } from './visit.ts';
import { zipFolder } from './zip-folder.ts';

async function serveZip(context: Context, visit: Visit, folder: ContentInfo, name: string): Promise<Reply> {
  const { request, link, uri } = visit;
  // A ZIP has no length and no ranges, so it counts as one byte that either arrives or does not.
  const wanted = { uri, version: 'zip', size: 1, start: 0 };
  if (!mayDescribe(link, wanted)) return notFound(request);
  const headers = {
    ...SAFETY_HEADERS,
    'Content-Type': 'application/zip',
    'Content-Disposition': attachment(name),
  };
  if (request.method === 'HEAD') return { status: 200, headers };

  const admission = await context.admissions.admit(link, wanted);
  if (admission === undefined) return notFound(request);
  const transfer = context.transfers.start(visit, {
    type: 'download',
    name,
    onEnd(bytes, whole) {
      context.tally.report({ linkId: link.id, name, bytes, whole });
      return admission.end(1, whole);
    },
    onLateCut: admission.cutLate,
  });
  return { status: 200, headers, body: { transfer, chunks: () => zipFolder(context, visit, folder) } };
}

function toListed(entries: FolderEntry[], folderHref: string): ListedEntry[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  return entries
    .map(({ displayName: name, kind, size, type, modifiedAt }) => {
      const href = `${folderHref}${encodeSegment(name)}${kind === 'folder' ? '/' : ''}`;
      return { name, kind, size, type, modifiedAt, href };
    })
    .sort((a, b) => Number(a.kind === 'file') - Number(b.kind === 'file') || compare(a.name, b.name));
}

/** Answers GET and HEAD for a folder: a page, JSON or a ZIP. */
export async function serveFolder(context: Context, visit: Visit, folder: ContentInfo): Promise<Reply> {
  const { request, link, uri, provider, caller } = visit;
  const query = new URLSearchParams(request.query);
  const name = uri === link.uri ? link.notes.displayName : folder.displayName;
  if (!provider.list) return notFound(request);
  if (query.has('zip')) return serveZip(context, visit, folder, `${name}.zip`);
  if (link.usesLeft === 0) return notFound(request);

  const href = `${visit.linkHref}${uri.slice(link.uri.length)}/`;
  const entries = toListed(await provider.list(uri, caller), href);
  if (query.has('json') || request.header('accept')?.startsWith('application/json')) {
    return textReply(200, JSON.stringify({ name, zip: `${href}?zip`, entries }), 'application/json');
  }
  return listingPage(context, visit, { name, href, entries, page: Number(query.get('page')) });
}
