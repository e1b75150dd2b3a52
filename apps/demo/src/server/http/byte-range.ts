/** The part of some content to send, with the status and headers that announce it. `end` is exclusive. */
export interface ByteRange {
  start: number;
  end: number;
  status: 200 | 206 | 416;
  headers: Record<string, string>;
}

/** Reads a request for `bytes=FIRST-[LAST]`. Any other form gets the whole content, as HTTP allows. */
export function byteRange(request: Headers, size: number, etag: string): ByteRange {
  const answer = (status: ByteRange['status'], start: number, end: number, range?: string): ByteRange => ({
    start,
    end,
    status,
    headers: {
      etag,
      'accept-ranges': 'bytes',
      'content-length': String(end - start),
      ...(range && { 'content-range': `bytes ${range}/${size}` }),
    },
  });
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(request.get('range') ?? '') ?? [];
  const isCurrent = (request.get('if-range') ?? etag) === etag;
  if (first === undefined || !isCurrent) return answer(200, 0, size);
  const start = Number(first);
  const end = last ? Math.min(Number(last) + 1, size) : size;
  return start < end ? answer(206, start, end, `${start}-${end - 1}`) : answer(416, 0, 0, '*');
}
