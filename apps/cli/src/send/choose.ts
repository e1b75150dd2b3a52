import { formatFingerprint, type Nearby, type Peer } from '@fileferry/nearby/node';
import { CliError } from '../failure.ts';
import { nameOf } from '../nearby/device.ts';
import { printNote } from '../terminal/output.ts';
import type { Prompter } from '../terminal/prompt.ts';

const SEARCH_MS = 15_000;
const NOT_FOUND =
  'Found no device to send to. Open LocalSend or run `fileferry receive` there, or give its address with --to.\n' +
  'A `fileferry receive` on this machine is not listed: use --to 127.0.0.1.';

/** The first found device that is `wanted`. */
function firstFound({ peers }: Nearby, wanted: (peer: Peer) => boolean, signal: AbortSignal): Promise<Peer> {
  const cleanUps: (() => void)[] = [];
  return new Promise<Peer>((resolve, reject) => {
    const look = (): void => {
      const peer = peers.getSnapshot().find(wanted);
      if (peer) resolve(peer);
    };
    const timer = setTimeout(reject, SEARCH_MS, new CliError('NOT_FOUND', NOT_FOUND));
    cleanUps.push(peers.subscribe(look), () => clearTimeout(timer));
    signal.throwIfAborted();
    signal.addEventListener('abort', () => reject(signal.reason));
    look();
  }).finally(() => {
    for (const cleanUp of cleanUps) cleanUp();
  });
}

/** Waits for the device with this fingerprint to show itself, at whatever address. */
export function findPeer(nearby: Nearby, fingerprint: string, signal: AbortSignal): Promise<Peer> {
  const wanted = formatFingerprint(fingerprint).replaceAll(' ', '');
  return firstFound(nearby, (peer) => peer.fingerprint === wanted, signal);
}

/** Lists devices as they appear until the user picks one. A number keeps its meaning once it is shown. */
export async function choosePeer(nearby: Nearby, prompter: Prompter, signal: AbortSignal): Promise<Peer> {
  const question = 'Send to which number?';
  const listed: Peer[] = [];

  function listNew(): boolean {
    const found = nearby.peers.getSnapshot().filter(({ id }) => !listed.some((peer) => peer.id === id));
    if (found.length > 0 && listed.length > 0) printNote();
    for (const peer of found) {
      const proof = peer.fingerprint
        ? `${formatFingerprint(peer.fingerprint).slice(0, 19)}…`
        : 'not encrypted';
      printNote(`  ${listed.push(peer)}  ${nameOf(peer)}  ${peer.deviceType}  ${proof}`);
    }
    return found.length > 0;
  }

  printNote('Looking for devices…');
  await firstFound(nearby, () => true, signal);
  listNew();
  const unsubscribe = nearby.peers.subscribe(() => listNew() && process.stderr.write(`${question} `));
  try {
    for (;;) {
      const answer = await prompter.ask(question, signal);
      signal.throwIfAborted();
      if (answer === undefined)
        throw new CliError('USAGE', 'No device was chosen. Give its address with --to.');
      const peer = listed[Number(answer) - 1];
      if (peer) return peer;
    }
  } finally {
    unsubscribe();
  }
}
