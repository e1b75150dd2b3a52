import type { Settings } from '../settings.ts';
import type { RangeRequest, Source } from '../transfer/ports.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { acceptDoubtful, isDoubtful } from './doubtful.ts';
import { followRedirects } from './redirects.ts';
import { fileOf, toReply } from './reply.ts';
import type { HttpGet } from './response.ts';

const HTTP_DATE = /^\w+,? .*\d\d:\d\d:\d\d/;

function rangeHeaders({ start, end, validator }: RangeRequest): Record<string, string> {
  const range = `bytes=${start}-${end === undefined ? '' : end - 1}`;
  return validator === undefined ? { range } : { range, 'if-range': validator };
}

function changeHeaders({ etag, validator }: RemoteFile): Record<string, string> {
  if (etag !== undefined) return { 'if-none-match': etag };
  return validator === undefined ? {} : { 'if-modified-since': validator };
}

/** A file over HTTP. Each request starts from the caller's URL, since a redirect's target may have expired. */
export function httpSource(get: HttpGet, settings: Settings): Source {
  const open: Source['open'] = async (range, scope) => {
    const response = await followRedirects(get, settings, range ? rangeHeaders(range) : {}, scope);
    if (isDoubtful(response)) return acceptDoubtful(response, settings, (range?.start ?? 0) > 0);
    const reply = toReply(response, range !== undefined);
    // RFC 9110 has a 206 repeat an ETag that met If-Range, but lets it leave a date out.
    const condition = response.status === 206 ? (range?.validator ?? '') : '';
    if (HTTP_DATE.test(condition)) reply.file.modified ??= condition;
    return reply;
  };
  return {
    open,
    async openIfChanged(known, scope) {
      const response = await followRedirects(get, settings, changeHeaders(known), scope);
      if (isDoubtful(response)) return acceptDoubtful(response, settings, true);
      if (response.status !== 304) return toReply(response, false);
      await response.discard();
      // "Not modified" is also what an older file answers, after a rollback or behind another redirect.
      // A redirect may choose the file by its query alone, so there only a repeated date counts.
      const isDirect = response.trail.length === 1;
      const { location, modified = isDirect ? known.modified : undefined } = fileOf(response);
      const isKnown =
        location === known.location && (known.etag !== undefined || modified === known.modified);
      return isKnown ? undefined : open(undefined, scope);
    },
  };
}
