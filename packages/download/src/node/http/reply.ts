import { DownloadError } from '../../errors.ts';
import { digestOf } from '../digest.ts';
import type { Reply } from '../transfer/ports.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { describeUrl, isBareId, nameInUrl } from '../url.ts';
import { nameInDisposition } from './content-disposition.ts';
import type { FinalResponse } from './redirects.ts';
import { type HttpResponse, header, headerItems, type ResponseHeaders } from './response.ts';
import { withoutTransferCodings } from './transfer-coding.ts';

const CONTENT_RANGE = /^(?:bytes[ =:]*)?(?:(\d+)-(\d+)|\*)\/(\d+|\*)$/i;
const CARRIES_FILE = new Set([200, 201, 202, 203, 206]);
const ADVICE: Record<number, string> = {
  204: 'It sent no content.',
  300: 'It offers several files. Give the address of one.',
  401: 'Check the credentials.',
  403: 'Check the credentials, and that the link has not expired.',
  404: 'Check the address.',
  407: "Check the proxy's credentials.",
  410: 'The file is gone.',
  429: 'Try again later.',
};

type Span = Pick<Reply, 'start' | 'end'> & { size: number | undefined };

function toSize(text: string | undefined): number | undefined {
  return /^\d+$/.test(text ?? '') && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}

/** Which bytes of the file the body holds. Content-Range counts on a 200 too, as some servers send it so. */
function spanOf({ status, headers }: HttpResponse): Span {
  const length = toSize(header(headers, 'content-length'));
  const contentRange = header(headers, 'content-range');
  if (contentRange === undefined && status < 206) return { start: 0, end: length, size: length };

  const [start, last, size] = (CONTENT_RANGE.exec(contentRange ?? '') ?? []).slice(1).map(toSize);
  if (status < 206 && length !== undefined && length === size) return { start: 0, end: size, size };
  if (status !== 416 && start !== undefined && last !== undefined) {
    const end = last + 1;
    const addsUp = start < end && end <= (size ?? end) && (length ?? end - start) === end - start;
    // A slice from 0 with no total cannot be told from the whole file.
    if (addsUp && (start > 0 || size !== undefined)) return { start, end, size };
  }
  return { start: undefined, end: undefined, size };
}

function strongValidator(headers: ResponseHeaders): string | undefined {
  const etag = header(headers, 'etag');
  if (etag !== undefined && !/^W\//i.test(etag)) return etag;
  // A date proves nothing until its second is over: the file could still change within it.
  const modified = header(headers, 'last-modified');
  const sentAt = Date.parse(header(headers, 'date') ?? '') || Date.now();
  return sentAt - Date.parse(modified ?? '') >= 1000 ? modified : undefined;
}

/** The name in the last URL that has a real one. Stores of blobs keep a file under its hash or an id. */
function nameOnTrail(trail: URL[]): string {
  const names = trail.map(nameInUrl);
  return names.findLast((name) => name !== '' && !isBareId(name)) ?? names.at(-1) ?? '';
}

/** What a response says about the file. */
export function fileOf({ url, headers, trail }: FinalResponse, size?: number): RemoteFile {
  const statedName = nameInDisposition(header(headers, 'content-disposition') ?? '');
  return {
    size,
    etag: header(headers, 'etag'),
    modified: header(headers, 'last-modified'),
    validator: strongValidator(headers),
    location: digestOf(url.pathname),
    encodings: headerItems(headers, 'content-encoding').filter((coding) => coding !== 'identity'),
    name: statedName ?? nameOnTrail(trail),
    isNamedByUrl: statedName === undefined,
    contentType: header(headers, 'content-type'),
  };
}

function retryAfterMs(headers: ResponseHeaders): number | undefined {
  const value = header(headers, 'retry-after') ?? '';
  // A date is measured against the server's clock, which may not agree with ours.
  const now = Date.parse(header(headers, 'date') ?? '') || Date.now();
  const ms = /^\d+(\.\d+)?$/.test(value) ? Number(value) * 1000 : Date.parse(value) - now;
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

/** No credentials would help with a server that takes only a kind of login that needs a dialogue. */
function loginAdvice(headers: ResponseHeaders): string | undefined {
  const challenges = String(headers['www-authenticate'] ?? '').replace(/"(\\.|[^"\\])*"/g, '');
  const offers = (scheme: string): boolean => new RegExp(`(^|,)\\s*${scheme}(\\s|,|$)`, 'i').test(challenges);
  const wanted = ['Digest', 'Negotiate', 'NTLM'].filter(offers);
  if (wanted.length === 0 || offers('Basic') || offers('Bearer')) return undefined;
  return `It wants a ${wanted.join(' or ')} login, and only Basic is supported.`;
}

/** The error for a response that is not the file. `why` takes the place of the usual advice. */
export function statusError({ url, status, headers }: HttpResponse, why?: string): DownloadError {
  const wait = retryAfterMs(headers);
  const advice = wait
    ? `It asks to wait ${Math.ceil(wait / 1000)} s.`
    : (why ??
      (status === 401 ? loginAdvice(headers) : undefined) ??
      ADVICE[status] ??
      (status >= 500 ? 'Try again later.' : 'It sent no file.'));
  const message = `The server answered HTTP ${status} for ${describeUrl(url)}. ${advice}`;
  return new DownloadError('HTTP_STATUS', message, { status, retryAfterMs: wait });
}

/** Reads what a final response says about the file, or throws when it carries none. */
export function toReply(sent: FinalResponse, askedForRange: boolean): Reply {
  const { status, headers } = sent;
  if (!CARRIES_FILE.has(status) && !(status === 416 && askedForRange)) throw statusError(sent);
  const response = headers['transfer-encoding'] ? withoutTransferCodings(sent) : sent;
  const { start, end, size } = spanOf(response);
  const offersRanges = status === 206 || header(headers, 'accept-ranges')?.toLowerCase() === 'bytes';
  return { file: fileOf(response, size), start, end, offersRanges, body: response.body };
}
