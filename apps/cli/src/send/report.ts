import type { SendResult, SkippedEntry, Transfer } from '@fileferry/nearby/node';
import { fingerprintLine, nameOf, summarizeFiles } from '../nearby/device.ts';
import { printLine, printNote } from '../terminal/output.ts';
import { formatBytes } from '../terminal/text.ts';

/** Less than this is read too quickly to need an explanation. */
const SLOW_TO_READ_BYTES = 500_000_000;

const SKIPPED: Record<SkippedEntry['reason'], string> = {
  link: 'a symbolic link',
  special: 'not a regular file',
  'empty-folder': 'an empty folder',
};

/** Explains the pause before a large offer. */
export function reportReading(transfer: Transfer): void {
  const unsubscribe = transfer.subscribe(({ progress: { total = 0 } }) => {
    unsubscribe();
    if (total < SLOW_TO_READ_BYTES) return;
    printNote(`Reading ${formatBytes(total)} for checksums. --no-checksum skips this.`);
  });
}

/** Says who is being asked, while there is still time to compare fingerprints. */
export function reportOffer(transfer: Transfer): void {
  const unsubscribe = transfer.subscribe(({ state, peer }) => {
    if (state !== 'waiting' || !peer) return;
    unsubscribe();
    printNote(`Waiting for ${nameOf(peer)} to accept.`);
    printNote(fingerprintLine(peer));
  });
}

/** Says what arrived and what did not. */
export function reportResult(result: SendResult, isMessage: boolean): void {
  const { peer, files, declined, skipped } = result;
  for (const { path, reason } of skipped) printNote(`Left out ${path}: it is ${SKIPPED[reason]}.`);
  if (declined.length > 0) printNote(`${peer.alias} did not take ${summarizeFiles(declined)}.`);
  if (files.length > 0)
    printLine(`Sent ${isMessage ? 'the message' : summarizeFiles(files)} to ${nameOf(peer)}.`);
}
