import type { GatewayEvent, Link, Share } from '@fileferry/provider/node';
import { renderUnicodeCompact } from 'uqr';
import { linkToJson } from '../links/json.ts';
import { printJson, printLine, printNote } from '../terminal/output.ts';
import { formatBytes, formatDuration } from '../terminal/text.ts';
import type { ShareFlags } from './command.ts';

const ACCESS_WORDS = { read: 'to download', write: 'for uploads', 'read-write': 'to download and change' };

function printQrCode(url: string): void {
  // The blocks are the light modules. Fixed colours keep that true on a light terminal too.
  const [start, end] =
    process.stdout.isTTY && process.stdout.hasColors() ? ['\x1b[97;40m', '\x1b[0m'] : ['', ''];
  const lines = renderUnicodeCompact(url, { border: 2 }).split('\n');
  process.stdout.write(`\n${lines.map((line) => `${start}${line}${end}\n`).join('')}\n`);
}

/** Prints the new link, and what its maker needs to know. */
export function announceLink(link: Share, { json, lan, baseUrl, expires }: ShareFlags): void {
  const { id, url, port, kind, access, displayName, usesLeft } = link;
  if (json) return void printJson({ id, url, ...linkToJson(link), port });
  printLine(url);
  printQrCode(url);
  const limits = [
    expires === 'never' ? 'with no expiry' : `for ${formatDuration(expires)}`,
    ...(usesLeft === undefined ? [] : [usesLeft === 1 ? 'one use' : `${usesLeft} uses`]),
  ];
  printNote(`Sharing ${displayName} ${ACCESS_WORDS[access]}, ${limits.join(' or ')}.`);
  if (kind === 'file' && access === 'read-write') printNote(`Its upload page is ${url}?upload`);
  if (baseUrl) printNote(`Have your proxy or tunnel forward ${baseUrl} to port ${port}.`);
  else if (!lan) printNote('Only this computer can open the link. Add --lan for other devices.');
  printNote(`To take it back, press Ctrl-C or run: fileferry revoke ${id}`);
}

/** Names the other links to the same path, which this process serves too, with the access that each has. */
export function announceEarlierLinks(links: Link[]): void {
  for (const { id, access } of links) {
    printNote(`An earlier link to this path (${access}) works here too. To end it: fileferry revoke ${id}`);
  }
}

/** Prints a transfer that ended, or a fault. */
export function announceEvent(event: GatewayEvent, { json }: ShareFlags): void {
  if (event.type === 'error') {
    printNote(`A request failed: ${event.error instanceof Error ? event.error.message : event.error}`);
    return;
  }
  const { type, linkId, name, bytes, whole } = event;
  if (json) printJson({ event: type, id: linkId, name, bytes, whole });
  else if (whole) printNote(`${type === 'upload' ? 'Received' : 'Sent'} ${name} (${formatBytes(bytes)})`);
  else printNote(`The ${type} of ${name} stopped after ${formatBytes(bytes)}`);
}

/** Says that the link no longer works. */
export function announceEnd(id: string, { json }: ShareFlags): void {
  if (json) printJson({ event: 'ended', id });
  else printNote('The link was revoked, expired or was used up. Press Ctrl-C to stop.');
}
