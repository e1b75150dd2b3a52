import type { ExcludeRules } from '@fileferry/paths/exclude';
import type { Peer } from '../peer.ts';
import type { FileInfo, Transfer } from '../transfer.ts';
import type { SkippedEntry } from './collect.ts';
import type { SendItem } from './item.ts';

/** What to send: the items themselves, or a function that picks them once the peer is known. */
export type SendContent =
  SendItem | readonly SendItem[] | ((peer: Peer) => readonly SendItem[] | Promise<readonly SendItem[]>);

/** How to send. */
export interface SendOptions {
  /** Send only to the device with this fingerprint. Default: the peer's, or else the first one seen. */
  fingerprint?: string | undefined;
  /** The receiver's PIN, or a function that is asked for it each time it is missing or wrong. */
  pin?: string | ((peer: Peer) => string | undefined | Promise<string | undefined>) | undefined;
  /** What to leave out of each folder. Default: nothing but fileferry's own scratch files. */
  exclude?: ExcludeRules | undefined;
  /** Whether to declare each file's SHA-256 for the receiver to check, at the cost of one more read. Default true. */
  checksum?: boolean | undefined;
  /** How many files travel at once. Default 4. */
  concurrency?: number | undefined;
  /** How long the receiver may take to accept or decline. Default 10 minutes. */
  decisionTimeoutMs?: number | undefined;
  /** How long an upload may stand still. Default 1 minute. */
  idleTimeoutMs?: number | undefined;
  /** Cancels the transfer. */
  signal?: AbortSignal | undefined;
}

/** What a transfer that ended well did. */
export interface SendResult {
  readonly peer: Peer;
  /** The files that arrived. */
  readonly files: readonly FileInfo[];
  /** The size of those files together. */
  readonly bytes: number;
  /** The files that the receiver did not want. */
  readonly declined: readonly FileInfo[];
  /** What the given folders hold that the protocol cannot carry. */
  readonly skipped: readonly SkippedEntry[];
}

/** A transfer that this device started. */
export interface OutgoingTransfer extends Transfer {
  /** Resolves when every accepted file has arrived; rejects with a `NearbyError` otherwise. */
  readonly result: Promise<SendResult>;
}
