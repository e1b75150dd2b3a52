import type { Wire } from '../net/wire.ts';
import type { ResponseHeaders } from './response.ts';

/** More than curl (300 KB) and browsers (256 KiB) take. */
const MAX_HEAD_BYTES = 512 * 1024;
const STATUS_LINE = /^\s*HTTP\/(\d(?:\.\d)?) +(\d{3})(?!\d)/i;

/** The start of a response. */
export interface Head {
  version: string;
  status: number;
  headers: ResponseHeaders;
}

/** A reply that cannot be read. Its message completes "The server…". */
export class Unreadable extends Error {}

/** The text of a GET or CONNECT. Names get their usual capitals, without which some servers miss them. */
export function formatRequest(method: string, target: string, headers: Record<string, string>): string {
  const lines = Object.entries(headers).map(
    ([name, value]) => `${name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())}: ${value}\r\n`,
  );
  return `${method} ${target} HTTP/1.1\r\n${lines.join('')}\r\n`;
}

function notHttp(start: string): Unreadable {
  const shown = JSON.stringify(start.slice(0, 40).replace(/[^ -~]/g, '?'));
  return new Unreadable(`did not answer in HTTP, but with ${shown}. Check the scheme and the port`);
}

/** As lenient as a browser: an indented line continues a header, and a line that is no header is skipped. */
function parseHeaders(lines: string[]): ResponseHeaders {
  const values = new Map<string, string[]>();
  const unfolded = lines
    .join('\n')
    .replace(/[\0\r]/g, ' ')
    .replace(/\n[ \t]+/g, ' ');
  for (const line of unfolded.split('\n')) {
    const colon = line.indexOf(':');
    if (colon <= 0) continue;
    const name = line.slice(0, colon).trim().toLowerCase();
    const list = values.get(name) ?? [];
    values.set(name, list);
    list.push(line.slice(colon + 1).replace(/^[ \t]+/, ''));
  }
  return Object.fromEntries([...values].map(([name, list]) => [name, list.length > 1 ? list : list[0]]));
}

/** Reads the head of the final response, past any interim ones. */
export async function readHead(wire: Wire): Promise<Head> {
  // Another protocol may never send a line end, so its first bytes must be enough.
  const start = (await wire.peek())?.toString('latin1', 0, 40).trimStart() ?? '';
  if (!'HTTP/'.startsWith(start.slice(0, 5).toUpperCase())) throw notHttp(start);

  let allowance = MAX_HEAD_BYTES;
  let lines: string[] = [];
  for (;;) {
    const line = await wire.line(allowance);
    if (line === undefined) throw new Unreadable(`sent more than ${MAX_HEAD_BYTES / 1024} KiB of headers`);
    allowance -= line.length + 1;
    if (line !== '') lines.push(line);
    if (line !== '' || lines[0] === undefined) continue;

    const [, version, code] = STATUS_LINE.exec(lines[0]) ?? [];
    if (version === undefined) throw notHttp(lines[0]);
    const status = Number(code);
    if (status >= 200 || status === 101) return { version, status, headers: parseHeaders(lines.slice(1)) };
    lines = [];
  }
}
