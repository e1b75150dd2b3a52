import type { NearbyError } from '../errors.ts';
import type { Peer } from '../peer.ts';
import type { FileInfo, Transfer } from '../transfer.ts';
import { requireText, wrongKind } from '../validate.ts';
import type { ReceiveLimits } from './limits.ts';

/** A file that a sender offers. Its name is already safe to show and to create. */
export interface OfferedFile extends FileInfo {
  /** Unique within the offer. */
  readonly id: string;
}

/** Files that wait for a decision. */
export interface Offer {
  readonly from: Peer;
  readonly files: readonly OfferedFile[];
  /** The size of all files together. */
  readonly bytes: number;
  /** Aborts when the sender withdraws, time runs out or this device closes: take the prompt down. */
  readonly signal: AbortSignal;
}

/** `true` takes everything and a list takes those files. `dir` is a folder for them inside `receive.dir`. */
export type OfferDecision =
  boolean | readonly OfferedFile[] | { readonly files: readonly OfferedFile[]; readonly dir: string };

/** A file that has arrived whole. */
export interface ReceivedFile extends FileInfo {
  /** Where it is. Like `name`, this has a number in it when the offered name was taken. */
  readonly path: string;
  /** Its SHA-256 in lower-case hex, when the sender declared one. It has been checked. */
  readonly sha256: string | undefined;
}

/** How an accepted transfer ended. */
export interface Receipt {
  readonly from: Peer;
  /** The folder that holds all the files. */
  readonly dir: string;
  readonly files: readonly ReceivedFile[];
  /** Accepted files that did not arrive. Nothing of them is left on disk. */
  readonly missing: readonly OfferedFile[];
  /** Why, when files are missing. */
  readonly error: NearbyError | undefined;
}

/** A text message. */
export interface Message {
  readonly from: Peer;
  /** Exactly as sent, so escape it for wherever it is shown. */
  readonly text: string;
}

/** What to take from other devices, and where to put it. */
export interface ReceiveOptions extends ReceiveLimits {
  /** The folder for received files. It is created when needed. */
  dir: string;
  /** Senders must give this PIN before their offer is looked at. */
  pin?: string | undefined;
  /** Decides on each offer. Without it, everything is declined. */
  onOffer?: ((offer: Offer) => OfferDecision | Promise<OfferDecision>) | undefined;
  /** Receives each accepted transfer as it starts, to show progress or to cancel it. */
  onTransfer?: ((transfer: Transfer) => void) | undefined;
  /** Called once for each accepted transfer, however it ends. */
  onComplete?: ((receipt: Receipt) => void) | undefined;
  /** Receives text messages. Without it, a message is offered as a text file. */
  onMessage?: ((message: Message) => void) | undefined;
  /** Hears of offers that failed before a transfer began: over a limit, malformed, or `onOffer` threw. */
  onError?: ((error: NearbyError) => void) | undefined;
}

/** Throws for a mistake that would otherwise show only when the first offer comes. */
export function checkReceiveOptions(options: ReceiveOptions): void {
  requireText('receive.dir', options.dir);
  if (options.pin !== undefined) requireText('receive.pin', options.pin);
  for (const name of ['onOffer', 'onTransfer', 'onComplete', 'onMessage', 'onError'] as const) {
    const handler = options[name];
    if (handler && typeof handler !== 'function') throw wrongKind(`receive.${name}`, 'a function', handler);
  }
}
