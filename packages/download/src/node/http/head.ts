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

function capitalise(name: string): string {
  let text = '';
  for (const word of name.split('-')) text += `-${word.charAt(0).toUpperCase()}${word.slice(1)}`;
  return text.slice(1);
}

/** The text of a GET or CONNECT. Names get their usual capitals, without which some servers miss them. */
export function formatRequest(method: string, target: string, headers: Record<string, string>): string {
  let text = `${method} ${target} HTTP/1.1\r\n`;
  for (const [name, value] of Object.entries(headers)) text += `${capitalise(name)}: ${value}\r\n`;
  return `${text}\r\n`;
}

function notHttp(start: string): Unreadable {
  const shown = JSON.stringify(start.slice(0, 40).replace(/[^ -~]/g, '?'));
  return new Unreadable(`did not answer in HTTP, but with ${shown}. Check the scheme and the port`);
}

/** As lenient as a browser: an indented line continues a header, and a line that is no header is skipped. */
function parseHeaders(lines: string[]): ResponseHeaders {
  const headers: ResponseHeaders = Object.create(null);
  const unfolded = lines
    .join('\n')
    .replace(/[\0\r]/g, ' ')
    .replace(/\n[ \t]+/g, ' ');
  for (const line of unfolded.split('\n')) {
    const colon = line.indexOf(':');
    if (colon <= 0) continue;
    const name = line.slice(0, colon).trim().toLowerCase();
    let start = colon + 1;
    while (line[start] === ' ' || line[start] === '\t') start++;
    const [earlier, value] = [headers[name], line.slice(start)];
    if (Array.isArray(earlier)) earlier.push(value);
    else headers[name] = earlier === undefined ? value : [earlier, value];
  }
  return headers;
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
