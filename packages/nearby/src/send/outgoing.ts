import { setMaxListeners } from 'node:events';
import { onAbort, unlessAborted } from '../abort.ts';
import { toEndpoint } from '../client/address.ts';
import { openPeerClient, type PeerClient } from '../client/peer-client.ts';
import { cancelled, NearbyError, wrapError } from '../errors.ts';
import type { Peer, PeerAddress } from '../peer.ts';
import type { FileInfo } from '../transfer.ts';
import { createTransferTracker, totalSize } from '../transfer-tracker.ts';
import { checkSignal, requireDuration, requireInteger, requireText } from '../validate.ts';
import { type Collection, collect, type OutgoingFile } from './collect.ts';
import { declareFiles, makeOffer } from './offer.ts';
import type { OutgoingTransfer, SendContent, SendOptions, SendResult } from './options.ts';
import { openReturnAddress, type ReturnAddress, type Sender } from './return-address.ts';
import { uploadFiles } from './upload.ts';

/** A running transfer, and the handle by which this device's server passes on a receiver's cancel. */
export interface Outgoing {
  readonly transfer: OutgoingTransfer;
  /** Stops the transfer if `sessionId` is its session. */
  cancelledByPeer(sessionId: string): void;
}

function describe(files: readonly OutgoingFile[]): FileInfo[] {
  return files.map(({ name, size, type }) => ({ name, size, type }));
}

function summarize(peer: Peer, { files, skipped }: Collection, arrived: readonly OutgoingFile[]): SendResult {
  const wanted = new Set(arrived);
  const declined = describe(files.filter((file) => !wanted.has(file)));
  return { peer, files: describe(arrived), bytes: totalSize(arrived), declined, skipped };
}

/** Items given up front are listed at once, so a mistyped path is reported before the network is touched. */
async function prepareContent(
  content: SendContent,
  { exclude }: SendOptions,
  signal: AbortSignal,
): Promise<(peer: Peer) => Promise<Collection>> {
  if (typeof content !== 'function') {
    const collection = await collect([content].flat(), exclude, signal);
    return async () => collection;
  }
  return async (peer) => {
    const items = await unlessAborted(signal, () => content(peer)).catch((error) => {
      throw wrapError('CALLBACK_FAILED', 'Picking the files failed', error);
    });
    return collect([items].flat(), exclude, signal);
  };
}

/** Runs one transfer from greeting to last upload. Every failure, bad arguments included, rejects its result. */
export function startOutgoing(
  loadSender: () => Promise<Sender>,
  to: string | PeerAddress,
  content: SendContent,
  options: SendOptions,
): Outgoing {
  const tracker = createTransferTracker();
  const requests = new AbortController();
  const { signal } = requests;
  setMaxListeners(0, signal);
  let client: PeerClient | undefined;
  /** Present while the receiver holds something for us: a pending offer, then a session. */
  let held: { sessionId: string | undefined } | undefined;
  let returnAddress: ReturnAddress | undefined;
  /** A cancel can overtake the answer that names its session. */
  let lastCancelled: string | undefined;
  let stopping: Promise<NearbyError> | undefined;
  let stopListening = (): void => {};

  /** The first reason wins. The receiver is told before the connections drop, so it sees a cancel, not a fault. */
  function stop(reason: unknown): Promise<NearbyError> {
    stopping ??= (async () => {
      const error = wrapError('INVALID_ARGUMENT', 'Cannot send that', reason);
      if (held) await client?.cancel(held.sessionId);
      requests.abort(error);
      return error;
    })();
    return stopping;
  }

  function cancelledByPeer(sessionId: string): void {
    lastCancelled = sessionId;
    if (held?.sessionId !== sessionId) return;
    held = undefined;
    const alias = tracker.status.getSnapshot().peer?.alias;
    void stop(new NearbyError('CANCELLED_BY_PEER', `${alias} ended the transfer.`));
  }

  async function disconnect(): Promise<void> {
    client?.close();
    await returnAddress?.close();
  }

  async function run(): Promise<SendResult> {
    const { pin, checksum = true } = options;
    checkSignal(options.signal);
    stopListening = onAbort(options.signal, () => stop(cancelled(options.signal?.reason)));
    if (pin && typeof pin !== 'function') requireText('The PIN', pin);
    const endpoint = toEndpoint(to, options.fingerprint);
    const concurrency = requireInteger('concurrency', options.concurrency ?? 4, 1, 64);
    const decisionMs = requireDuration('decisionTimeoutMs', options.decisionTimeoutMs ?? 600_000);
    const idleMs = requireDuration('idleTimeoutMs', options.idleTimeoutMs ?? 60_000);
    const collectFor = await prepareContent(content, options, signal);

    const sender = await loadSender();
    client = openPeerClient(endpoint, sender.self.identity);
    const peer = await client.greet(signal);
    const collection = await collectFor(peer);
    const { files } = collection;
    tracker.offer(peer, files);
    const declared = await declareFiles(files, checksum, signal);
    returnAddress = await openReturnAddress(sender, client.localAddress(), cancelledByPeer);
    const json = { info: returnAddress.description, files: declared };

    held = { sessionId: undefined };
    tracker.awaitDecision();
    const acceptance = await makeOffer(client, { peer, files, json }, { pin, timeoutMs: decisionMs, signal })
      // A refusal leaves nothing to cancel, and a cancel without an id could hit another offer from this address.
      .finally(() => {
        held = undefined;
      });
    if (acceptance === undefined) {
      // A message travels inside the offer, so it has arrived without an upload.
      const arrived = files.length === 1 ? files.filter((file) => file.text !== undefined) : [];
      tracker.start(arrived);
      for (const file of arrived) tracker.settle(file, 'done');
      return summarize(peer, collection, arrived);
    }

    held = acceptance;
    // Accepted just as we withdrew: that cancel named no session, so this one is still open.
    if (stopping) throw await stopping.finally(() => client?.cancel(acceptance.sessionId));
    if (lastCancelled !== undefined) cancelledByPeer(lastCancelled);
    const accepted = [...acceptance.tokens.keys()];
    tracker.start(accepted);
    await uploadFiles(
      { client, peer, tracker, concurrency, timeoutMs: idleMs, signal, fail: stop },
      acceptance,
    );
    held = undefined;
    return summarize(peer, collection, accepted);
  }

  const result = run()
    .finally(() => stopListening())
    .then(
      async (summary) => {
        await disconnect();
        tracker.end(undefined);
        return summary;
      },
      async (reason) => {
        const error = await stop(reason);
        await disconnect();
        tracker.end(error);
        throw error;
      },
    );
  // An app may follow the snapshots alone; the failure is there too.
  result.catch(() => {});

  return {
    transfer: { ...tracker.status, result, cancel: () => void stop(cancelled()) },
    cancelledByPeer,
  };
}
