import type { OpenFile } from '../provider.ts';
import { readChunks, readExactly } from '../reading.ts';
import { mayDescribe } from './admissions.ts';
import { etagOf, failedCondition, requestedRange } from './conditions.ts';
import type { Context } from './context.ts';
import { attachment, fileHeaders } from './headers.ts';
import { filePage } from './pages/file-page.ts';
import { notFound, preconditionFailed, refusal } from './refusals.ts';
import { type Reply, withHeaders } from './reply.ts';
import { type Visit, wantsPage } from './visit.ts';

async function replyWith(context: Context, visit: Visit, file: OpenFile): Promise<Reply> {
  const { request, link } = visit;
  const { info } = file;
  const { size, version } = info;
  if (!mayDescribe(link, { uri: visit.uri, version })) return notFound(request);

  const name = visit.uri === link.uri ? link.notes.displayName : info.displayName;
  const headers = fileHeaders();
  if (link.notes.page) {
    headers.Vary = 'Accept';
    if (wantsPage(request) && !new URLSearchParams(request.query).has('download'))
      return filePage(visit, name, info);
  }
  const etag = etagOf(info);
  if (etag !== undefined) headers.ETag = etag;
  if (info.modifiedAt !== undefined) headers['Last-Modified'] = new Date(info.modifiedAt).toUTCString();
  const failed = failedCondition(request, info);
  if (failed !== undefined) return failed === 304 ? { status: 304, headers } : preconditionFailed(request);

  const range = request.method === 'GET' ? requestedRange(request, info) : undefined;
  if (range === 'unsatisfiable') {
    const reply = refusal(request, 416, 'Range not satisfiable', `The file has ${size} bytes.`);
    return withHeaders(reply, { 'Content-Range': `bytes */${size}` });
  }
  const [start, end] = range ?? [0, size];
  headers['Accept-Ranges'] = 'bytes';
  headers['Content-Type'] = info.type;
  headers['Content-Disposition'] = attachment(name);
  headers['Content-Length'] = String(end - start);
  if (range) headers['Content-Range'] = `bytes ${start}-${end - 1}/${size}`;
  if (request.method === 'HEAD') return { status: 200, headers };

  const admission = await context.admissions.admit(link, { uri: visit.uri, version, size, start });
  if (admission === undefined) return notFound(request);
  const count = context.tally.begin({
    linkId: link.id,
    name,
    content: `${visit.uri} ${version}`,
    size,
    start,
  });
  const transfer = context.transfers.start(visit, {
    type: 'download',
    name,
    onEnd(bytes, whole) {
      count?.(bytes, whole);
      return Promise.all([admission.end(bytes, whole), file.close()]);
    },
    onLateCut: admission.cutLate,
  });
  return {
    status: range ? 206 : 200,
    headers,
    body: {
      transfer,
      chunks: () => readChunks(file, start, end),
      direct: {
        length: end - start,
        fill: (buffer, offset) => readExactly(file, buffer, start + offset),
      },
    },
  };
}

/** Answers GET and HEAD for a file. Size, ETag and content all come from one open descriptor. */
export async function serveFile(context: Context, visit: Visit): Promise<Reply> {
  const file = await visit.provider.openFile(visit.uri, 'r', visit.caller);
  let reply: Reply | undefined;
  try {
    reply = await replyWith(context, visit, file);
    return reply;
  } finally {
    if (typeof reply?.body !== 'object') await file.close();
  }
}
