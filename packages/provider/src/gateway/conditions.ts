import type { ContentInfo } from '../provider.ts';
import type { Span } from './open-downloads.ts';
import type { GatewayRequest } from './visit.ts';

// The rules of RFC 9110, sections 13 and 14.

type Headers = Pick<GatewayRequest, 'header'>;

/** The strong ETag of content that has a version. */
export function etagOf({ version }: ContentInfo): string | undefined {
  return version === undefined ? undefined : `"${encodeURIComponent(version)}"`;
}

function matches(list: string, info: ContentInfo, comparison: 'strong' | 'weak'): boolean {
  if (list.trim() === '*') return info.kind !== 'missing';
  const etag = etagOf(info);
  return list
    .split(',')
    .some((tag) => (comparison === 'weak' ? tag.trim().replace(/^W\//, '') : tag.trim()) === etag);
}

/** How many seconds after `date` the content changed; NaN, which fails every test, when either is unknown. */
function secondsAfter(info: ContentInfo, date: string | undefined): number {
  if (date === undefined || !date.endsWith('GMT')) return Number.NaN;
  return Math.floor((info.modifiedAt ?? Number.NaN) / 1000) - Date.parse(date) / 1000;
}

/** The status that a request's conditions call for, or undefined when it may go ahead. */
export function failedCondition(request: Headers, info: ContentInfo, isWrite = false): 304 | 412 | undefined {
  const [ifMatch, ifNoneMatch] = [request.header('if-match'), request.header('if-none-match')];
  if (ifMatch !== undefined) {
    if (!matches(ifMatch, info, 'strong')) return 412;
  } else if (secondsAfter(info, request.header('if-unmodified-since')) > 0) return 412;

  if (ifNoneMatch === undefined) {
    return !isWrite && secondsAfter(info, request.header('if-modified-since')) <= 0 ? 304 : undefined;
  }
  if (!matches(ifNoneMatch, info, 'weak')) return undefined;
  return isWrite ? 412 : 304;
}

/** The one range that is asked for. Undefined means the whole, as for several ranges or a stale If-Range. */
export function requestedRange(request: Headers, info: ContentInfo): Span | 'unsatisfiable' | undefined {
  const [, first, last] = /^bytes=\s*(\d*)-(\d*)$/i.exec(request.header('range')?.trim() ?? '') ?? [];
  if (!first && !last) return undefined;
  const ifRange = request.header('if-range');
  if (ifRange !== undefined && ifRange !== etagOf(info) && secondsAfter(info, ifRange) !== 0)
    return undefined;

  const { size } = info;
  if (first && last && Number(last) < Number(first)) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  if (start < end) return [start, end];
  // Downloaders open with "bytes=0-", and an empty file is a fine answer to that.
  return size === 0 && start === 0 ? undefined : 'unsatisfiable';
}
