/** What the scripted server does with one request. Plain data, so that cases can live in JSON. */
export interface ScriptedReply {
  /** The body: the name of one of the server's files. Empty when absent. */
  file?: string;
  /** Default: 200, or 206 or 416 in answer to a Range. */
  status?: number;
  /**
   * Added to the reply. Null removes a default header and a list repeats one. `{origin}` and `{other}`
   * stand for the server's two origins. A file's default ETag is its name in quotes.
   */
  headers?: Record<string, string | string[] | null>;
  /** How header text becomes bytes. Default `utf8`. */
  headerEncoding?: 'utf8' | 'latin1';
  /** `honour` (the default) follows RFC 9110; the others are faults seen on real servers. */
  range?: 'honour' | 'ignore' | 'ignore-if-range';
  /** Moves the start of a range by this many bytes, and says so in Content-Range. */
  shiftRange?: number;
  /** Sends no more than this much of a range, and says so in Content-Range. */
  maxRangeBytes?: number;
  /** How the end of the body is marked. Default `length`. */
  framing?: 'length' | 'chunked' | 'close';
  /** Closes the connection after this many bytes of the body. */
  cutAfter?: number;
  /** Goes silent after this many bytes of the body, until the server's `release()`. */
  stallAfter?: number;
  /** Sends nothing at all, then closes the connection or leaves it open. */
  silence?: 'close' | 'hang';
}

type Headers = NonNullable<ScriptedReply['headers']>;

function requestedRange(
  reply: ScriptedReply,
  request: Record<string, string>,
  headers: Headers,
): { start: number; last: number } | undefined {
  const match = /^bytes=(\d+)-(\d*)$/.exec(request.range ?? '');
  if (!match || reply.range === 'ignore' || reply.file === undefined) return undefined;
  const condition = request['if-range'];
  if (condition !== undefined && reply.range !== 'ignore-if-range') {
    const holds = [headers.etag, headers['last-modified']].includes(condition) && !condition.startsWith('W/');
    if (!holds) return undefined;
  }
  const start = Math.max(0, Number(match[1]) + (reply.shiftRange ?? 0));
  const last = Math.min(Number(match[2] || Infinity), start + (reply.maxRangeBytes ?? Infinity) - 1);
  return { start, last };
}

/** Works out the head and the whole body that `reply` gives to a request with these headers. */
export function composeReply(
  reply: ScriptedReply,
  request: Record<string, string>,
  file: Uint8Array,
  reasons: Record<number, string | undefined>,
): { head: string; body: Uint8Array } {
  const scripted: Headers = Object.fromEntries(
    Object.entries(reply.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
  );
  const headers: Headers = { date: new Date().toUTCString() };
  if (reply.file !== undefined) Object.assign(headers, { etag: `"${reply.file}"`, 'accept-ranges': 'bytes' });

  const range = requestedRange(reply, request, { ...headers, ...scripted });
  let status = 200;
  let body = file;
  if (range) {
    body = file.subarray(range.start, range.last + 1);
    status = body.length > 0 ? 206 : 416;
    const span = body.length > 0 ? `${range.start}-${range.start + body.length - 1}` : '*';
    headers['content-range'] = `bytes ${span}/${file.length}`;
  }
  if (reply.framing === 'chunked') headers['transfer-encoding'] = 'chunked';
  else if (reply.framing === 'close') headers.connection = 'close';
  else headers['content-length'] = String(body.length);

  status = reply.status ?? status;
  const lines = Object.entries({ ...headers, ...scripted }).flatMap(([name, value]) =>
    [value ?? []].flat().map((text) => `${name}: ${text}\r\n`),
  );
  return { head: `HTTP/1.1 ${status} ${reasons[status] ?? 'Unknown'}\r\n${lines.join('')}\r\n`, body };
}
