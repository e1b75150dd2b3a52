import type { Settings } from '../settings.ts';
import type { RangeRequest, Source } from '../transfer/ports.ts';
import { followRedirects } from './redirects.ts';
import { toReply } from './reply.ts';
import type { HttpGet } from './response.ts';

function rangeHeaders({ start, end, validator }: RangeRequest): Record<string, string> {
  const range = `bytes=${start}-${end === undefined ? '' : end - 1}`;
  return validator === undefined ? { range } : { range, 'if-range': validator };
}

/** A file over HTTP. Each request starts from the caller's URL, since a redirect's target may have expired. */
export function httpSource(get: HttpGet, settings: Settings): Source {
  return {
    async open(range, scope) {
      const response = await followRedirects(get, settings, range ? rangeHeaders(range) : {}, scope);
      return toReply(response, range !== undefined);
    },
  };
}
