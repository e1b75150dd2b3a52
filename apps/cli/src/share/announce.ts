import type { GatewayEvent, Link, Share } from '@fileferry/provider/node';
import { describeFailure } from '../failure.ts';
import { linkToJson } from '../links/json.ts';
import { shortenMiddle } from '../terminal/fit.ts';
import { printJson, printNote } from '../terminal/output.ts';
import { formatBytes, formatDuration } from '../terminal/text.ts';
import { reachOf, withChosenHost } from './address.ts';
import type { ShareFlags } from './flags.ts';
import { printLink } from './print-link.ts';

const ACCESS_WORDS = { read: 'to download', write: 'for uploads', 'read-write': 'to download and change' };
const NAME_COLUMNS = 34;

function notesOn(link: Share, flags: ShareFlags): string[] {
  const { id, kind, access, displayName, usesLeft, hasPassword } = link;
  const limits = [
    flags.expires === 'never' ? 'with no expiry' : `for ${formatDuration(flags.expires)}`,
    ...(usesLeft === undefined ? [] : [usesLeft === 1 ? 'one use' : `${usesLeft} uses`]),
  ];
  return [
    `Sharing ${shortenMiddle(displayName ?? '', NAME_COLUMNS)} ${ACCESS_WORDS[access]}, ${limits.join(' or ')}.${hasPassword ? ' It asks for the password.' : ''}`,
    kind === 'file' && access === 'read-write' ? 'For its upload page, add ?upload to the link.' : undefined,
    reachOf(link, flags),
    `To take it back, press Ctrl-C or run: fileferry revoke ${id}`,
  ].filter((note) => note !== undefined);
}

/** This process serves the other links to the same path too, each with its own access, password and exclusion. */
function noteOnEarlier({ id, access }: Link): string {
  return `An earlier link to this path (${access}) works here too. To end it: fileferry revoke ${id}`;
}

/** Prints the new link, and what its maker needs to know. */
export function announceLink(share: Share, earlier: Link[], flags: ShareFlags): void {
  const link = withChosenHost(share, flags);
  const { id, url, namedUrl, port } = link;
  if (!flags.json)
    return void printLink(namedUrl, url, [...notesOn(link, flags), ...earlier.map(noteOnEarlier)]);
  printJson({ id, url, namedUrl, ...linkToJson(link), port });
  for (const other of earlier) printNote(noteOnEarlier(other));
}

/** Prints a transfer that ended. */
export function announceTransfer(
  event: Exclude<GatewayEvent, { type: 'error' }>,
  { json }: ShareFlags,
): void {
  const { type, linkId, name, bytes, whole } = event;
  if (json) printJson({ event: type, id: linkId, name, bytes, whole });
  else if (whole) printNote(`${type === 'upload' ? 'Received' : 'Sent'} ${name} (${formatBytes(bytes)})`);
  else printNote(`The ${type} of ${name} stopped after ${formatBytes(bytes)}`);
}

/** Prints a fault that a visitor was not told about. */
export function announceError(error: unknown): void {
  const { code, message } = describeFailure(error);
  printNote(code === 'LEFT_OUT' ? message : `A request failed: ${message}`);
}

/** Says that the link no longer works. */
export function announceEnd(id: string, { json, exitOnEnd }: ShareFlags): void {
  if (json) printJson({ event: 'ended', id });
  else printNote(`The link was revoked, expired or was used up.${exitOnEnd ? '' : ' Press Ctrl-C to stop.'}`);
}
