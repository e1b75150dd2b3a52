import { badResponse, codeOf, cutShort, reasonOf } from '../failures.ts';
import { type Chunks, peek, through } from '../store/chunks.ts';
import { type HttpResponse, headerItems } from './response.ts';

const NOT_COMPRESSING = new Set(['chunked', 'identity', 'none']);
const MAX_CODINGS = 5;

async function* undo(body: AsyncIterable<Buffer>, coding: string, url: URL): Chunks {
  const { createDecoder } = await import('../store/decoders.ts');
  const { head, chunks } = await peek(body[Symbol.asyncIterator]() as Chunks, 2);
  const decoder = createDecoder(coding, head);
  if (!decoder) throw badResponse(url, `used the transfer coding ${JSON.stringify(coding.slice(0, 40))}`);
  if (head.length === 0) throw cutShort(url);
  yield* through(chunks, decoder, (cause) =>
    codeOf(cause) === 'Z_BUF_ERROR'
      ? cutShort(url, cause)
      : badResponse(url, `sent a broken transfer coding, ${coding} (${reasonOf(cause)})`, cause),
  );
}

/** The response as it was before its transfer codings. Unlike a content coding, they are no part of the file. */
export function withoutTransferCodings<Response extends HttpResponse>(response: Response): Response {
  const { url, headers } = response;
  const codings = headerItems(headers, 'transfer-encoding').filter((coding) => !NOT_COMPRESSING.has(coding));
  if (codings.length === 0) return response;
  if (codings.length > MAX_CODINGS) throw badResponse(url, `used more than ${MAX_CODINGS} transfer codings`);
  const body = codings.reduceRight((coded, coding) => undo(coded, coding, url), response.body);
  return { ...response, body, headers: { ...headers, 'content-length': undefined } };
}
