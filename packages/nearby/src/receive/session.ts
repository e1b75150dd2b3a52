import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { relative, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { NearbyError } from '../errors.ts';
import type { Observable } from '../observable.ts';
import type { Peer } from '../peer.ts';
import { UPLOAD_ATTEMPTS } from '../protocol/constants.ts';
import type { DeclaredFile } from '../protocol/offer.ts';
import type { TransferStatus } from '../transfer.ts';
import { createTransferTracker } from '../transfer-tracker.ts';
import type { LandingFolder } from './landing-folder.ts';
import type { OfferedFile, Receipt, ReceivedFile } from './options.ts';
import { writeDraft } from './write-draft.ts';

/** An accepted offer, from its first upload to its receipt. */
export interface Session {
  readonly id: string;
  readonly from: Peer;
  /** The upload token of each accepted file, by the file's id. */
  readonly tokens: Record<string, string>;
  readonly status: Observable<TransferStatus>;
  /** Resolves once nothing more will be written. */
  readonly receipt: Promise<Receipt>;
  /** Whether a connection broke and no other upload is running: the sender has probably died. */
  isInterrupted(): boolean;
  /** Stores one file. Resolves when it is in place. */
  upload(fileId: string, token: string, body: Readable): Promise<void>;
  /** Ends the session early. Returns false when it was over already. */
  abort(reason: NearbyError): boolean;
}

/** What a session is made from. */
export interface SessionOptions {
  from: Peer;
  accepted: readonly DeclaredFile[];
  folder: LandingFolder;
  idleTimeoutMs: number;
}

interface Slot {
  readonly file: DeclaredFile;
  readonly token: string;
  isOpen: boolean;
  attempts: number;
  received?: ReceivedFile;
  /** Why the file waits for another try. */
  mismatch?: NearbyError | undefined;
}

/** The part of a declared file that the app sees. */
export function toOffered({ id, name, size, type }: DeclaredFile): OfferedFile {
  return { id, name, size, type };
}

/** The protocol has no call for "done": a session ends when each of its files has arrived or failed. */
export function createSession({ from, accepted, folder, idleTimeoutMs }: SessionOptions): Session {
  const slots = new Map<string, Slot>(
    accepted.map((file) => [file.id, { file, token: randomUUID(), isOpen: true, attempts: 0 }]),
  );
  const tracker = createTransferTracker();
  const aborter = new AbortController();
  const { signal } = aborter;
  setMaxListeners(0, signal);
  const idleTimer = setTimeout(() => {
    abort(new NearbyError('TIMEOUT', `${from.alias} sent nothing for ${idleTimeoutMs} ms.`));
  }, idleTimeoutMs);
  let unsettled = slots.size;
  let running = 0;
  let firstFailure: NearbyError | undefined;
  let issueReceipt: (receipt: Receipt) => void;
  const receipt = new Promise<Receipt>((resolve) => {
    issueReceipt = resolve;
  });
  const isOver = (): boolean => unsettled === 0 || signal.aborted;

  function finishIfOver(): void {
    if (!isOver() || running > 0) return;
    clearTimeout(idleTimer);
    const files = [...slots.values()].flatMap((slot) => slot.received ?? []);
    const missing = [...slots.values()].flatMap((slot) => (slot.received ? [] : toOffered(slot.file)));
    // Not every sender tries again after a mismatch. It then cancels or falls silent, but that is not the cause.
    const mismatch = [...slots.values()].find((slot) => slot.mismatch)?.mismatch;
    const error = missing.length > 0 ? (firstFailure ?? mismatch ?? signal.reason) : undefined;
    tracker.end(error);
    issueReceipt({ from, dir: folder.dir, files, missing, error });
  }

  function abort(reason: NearbyError): boolean {
    if (isOver()) return false;
    aborter.abort(reason);
    finishIfOver();
    return true;
  }

  async function store(file: DeclaredFile, body: Readable): Promise<ReceivedFile> {
    function onProgress(bytes: number): void {
      idleTimer.refresh();
      tracker.advance(file, bytes);
    }
    onProgress(0);
    const path = await folder.land(file.name, (draft) =>
      writeDraft(draft, file, body, { signal, onProgress }),
    );
    const name = relative(folder.dir, path).replaceAll(sep, '/');
    return { name, path, size: file.size, type: file.type, sha256: file.sha256 };
  }

  function recordFailure(slot: Slot, error: NearbyError): void {
    if (error.code === 'CHECKSUM_MISMATCH' && slot.attempts < UPLOAD_ATTEMPTS) {
      slot.isOpen = true;
      slot.mismatch = error;
      return;
    }
    firstFailure ??= error;
    unsettled--;
    tracker.settle(slot.file, 'failed');
  }

  tracker.offer(from, accepted);
  tracker.start(accepted);

  return {
    id: randomUUID(),
    from,
    tokens: Object.fromEntries([...slots].map(([id, slot]) => [id, slot.token])),
    status: tracker.status,
    receipt,
    abort,
    isInterrupted: () => running === 0 && firstFailure?.code === 'CONNECTION_LOST',
    async upload(fileId, token, body) {
      signal.throwIfAborted();
      const slot = slots.get(fileId);
      if (slot?.token !== token || !slot.isOpen) throw new NearbyError('DECLINED', 'Invalid token');
      slot.isOpen = false;
      slot.mismatch = undefined;
      slot.attempts++;
      running++;
      try {
        slot.received = await store(slot.file, body);
        tracker.settle(slot.file, 'done');
        unsettled--;
      } catch (error) {
        recordFailure(slot, error as NearbyError);
        throw error;
      } finally {
        running--;
        finishIfOver();
      }
    },
  };
}
