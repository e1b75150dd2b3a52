import { resolve } from 'node:path';
import { cancelled, NearbyError, type NearbyErrorCode } from '../errors.ts';
import { notify } from '../observable.ts';
import { createPeer, type Peer } from '../peer.ts';
import { MAX_OFFER_BYTES } from '../protocol/constants.ts';
import { type DeclaredFile, type DeclaredOffer, parseOffer } from '../protocol/offer.ts';
import {
  type Answer,
  type Caller,
  type Exchange,
  isSameCaller,
  readJson,
  refuse,
} from '../server/exchange.ts';
import { totalSize } from '../transfer-tracker.ts';
import { decide } from './decide.ts';
import { createLandingFolder, prepareFolder } from './landing-folder.ts';
import { checkFreeSpace, checkSize, resolveLimits } from './limits.ts';
import { checkReceiveOptions, type ReceiveOptions } from './options.ts';
import { createPinGate } from './pin-gate.ts';
import { createSession, type Session } from './session.ts';

/** The refusals that the app would not otherwise know of. The rest are the protocol's ordinary course. */
const REPORTED: readonly NearbyErrorCode[] = [
  'PROTOCOL_ERROR',
  'TOO_LARGE',
  'DISK_FULL',
  'WRITE_FAILED',
  'CALLBACK_FAILED',
];

/** Anyone may post an offer, so this bounds the memory that their bodies take. */
const MAX_OFFERS_ARRIVING = 16;

/** The receiving side of a device. It attends to one sender at a time. */
export interface Inbox {
  offer(exchange: Exchange): Promise<Answer>;
  upload(exchange: Exchange): Promise<Answer>;
  /** A sender gives up its session, or without an id its pending offer. */
  cancel(caller: Caller, sessionId: string | null): void;
  close(): Promise<void>;
}

/** `tellSender` lets a sender know that this device has ended its session. */
export async function openInbox(
  options: ReceiveOptions,
  tellSender: (sender: Peer, sessionId: string) => Promise<void>,
): Promise<Inbox> {
  checkReceiveOptions(options);
  const dir = resolve(options.dir);
  const limits = resolveLimits(options);
  const checkPin = options.pin === undefined ? undefined : createPinGate(options.pin, limits);
  let pending: { from: Peer; withdraw: (reason: NearbyError) => void } | undefined;
  let session: Session | undefined;
  let farewells: Promise<unknown> = Promise.resolve();
  let offersArriving = 0;
  let isClosed = false;

  async function readOffer({ request }: Exchange): Promise<DeclaredOffer> {
    if (offersArriving >= MAX_OFFERS_ARRIVING) throw new NearbyError('BUSY', 'Too many offers at once');
    offersArriving++;
    try {
      return parseOffer(await readJson(request, MAX_OFFER_BYTES), limits.maxFiles);
    } finally {
      offersArriving--;
    }
  }

  function cancelHere(ending: Session): void {
    if (ending.abort(cancelled())) farewells = Promise.all([farewells, tellSender(ending.from, ending.id)]);
  }

  function begin(from: Peer, accepted: readonly DeclaredFile[], into: string): Session {
    const folder = createLandingFolder(into);
    const started = createSession({ from, accepted, folder, idleTimeoutMs: limits.idleTimeoutMs });
    session = started;
    void started.receipt.then((receipt) => {
      if (session === started) session = undefined;
      notify(options.onComplete, receipt);
    });
    notify(options.onTransfer, { ...started.status, cancel: () => cancelHere(started) });
    return started;
  }

  async function negotiate(from: Peer, files: readonly DeclaredFile[], exchange: Exchange): Promise<Session> {
    const aborter = new AbortController();
    const withdraw = (reason: NearbyError): void => aborter.abort(reason);
    const onHangUp = (): void => withdraw(new NearbyError('CANCELLED_BY_PEER', 'The offer was withdrawn'));
    const timer = setTimeout(
      withdraw,
      limits.decisionTimeoutMs,
      new NearbyError('TIMEOUT', 'Nobody answered'),
    );
    exchange.response.once('close', onHangUp);
    pending = { from, withdraw };
    try {
      const choice = await decide({ onOffer: options.onOffer, dir }, { from, files, signal: aborter.signal });
      await prepareFolder(choice.dir);
      await checkFreeSpace(choice.dir, totalSize(choice.accepted), limits);
      aborter.signal.throwIfAborted();
      return begin(from, choice.accepted, choice.dir);
    } finally {
      pending = undefined;
      exchange.response.off('close', onHangUp);
      clearTimeout(timer);
    }
  }

  async function consider(exchange: Exchange): Promise<Answer> {
    const { caller, query } = exchange;
    checkPin?.(caller.host, query.get('pin'));
    const { sender, files, text } = await readOffer(exchange);
    const from = createPeer(sender, { ...caller, port: sender.port, protocol: sender.protocol });
    if (isClosed) throw cancelled();
    checkSize(totalSize(files), limits);
    if (text !== undefined && options.onMessage) {
      notify(options.onMessage, { from, text });
      return { status: 204 };
    }
    // A sender that crashed and came back need not wait for its old session to time out.
    const isRetry = session?.isInterrupted() && isSameCaller(session.from, caller);
    if (pending || (session && !isRetry)) throw new NearbyError('BUSY', 'Blocked by another session');
    session?.abort(new NearbyError('CANCELLED_BY_PEER', `${from.alias} started over.`));
    const { id, tokens } = await negotiate(from, files, exchange);
    return { status: 200, json: { sessionId: id, files: tokens } };
  }

  await prepareFolder(dir);

  return {
    offer: (exchange) =>
      consider(exchange).catch((error) => {
        if (error instanceof NearbyError && REPORTED.includes(error.code)) notify(options.onError, error);
        throw error;
      }),
    async upload({ caller, query, request }) {
      const [sessionId, fileId, token] = [query.get('sessionId'), query.get('fileId'), query.get('token')];
      if (sessionId === null || fileId === null || token === null) return refuse(400, 'Missing parameters');
      if (session?.id !== sessionId || !isSameCaller(session.from, caller))
        return refuse(403, 'Invalid session');
      await session.upload(fileId, token, request);
      return { status: 200 };
    },
    cancel(caller, sessionId) {
      const byPeer = ({ alias }: Peer): NearbyError =>
        new NearbyError('CANCELLED_BY_PEER', `${alias} cancelled the transfer.`);
      if (!sessionId && pending && isSameCaller(pending.from, caller)) pending.withdraw(byPeer(pending.from));
      if (session?.id === sessionId && isSameCaller(session.from, caller))
        session.abort(byPeer(session.from));
    },
    async close() {
      isClosed = true;
      pending?.withdraw(cancelled());
      if (session) cancelHere(session);
      await Promise.all([session?.receipt, farewells]);
    },
  };
}
