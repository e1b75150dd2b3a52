import { type OpenFile, readChunks } from '@fileferry/provider';
import { pipe } from '@fileferry/streams';
import { byteRange } from './byte-range.ts';

/** Answers a request with an open file, and closes the file however the answer ends. */
export async function fileResponse(file: OpenFile, request: Request): Promise<Response> {
  const etag = `"${file.info.version}"`;
  const { start, end, status, headers } = byteRange(request.headers, file.info.size, etag);
  const init = { status, headers: { ...headers, 'content-type': file.info.type } };
  const isUnchanged = request.headers.get('if-none-match') === etag;
  if (isUnchanged || request.method === 'HEAD') {
    await file.close();
    return new Response(null, isUnchanged ? { status: 304, headers: { etag } } : init);
  }
  const body = pipe(async (sink) => {
    try {
      for await (const chunk of readChunks(file, start, end)) await sink.write(chunk);
    } finally {
      await file.close();
    }
  });
  return new Response(body, init);
}
