import { randomUUID } from 'node:crypto';
import { formatFingerprint, type Offer } from '@fileferry/nearby/node';
import type { NearbyOffer } from '../../core/state.ts';

/** The offers that wait for a person to decide. */
export interface Offers {
  /** Resolves with the answer, or with false when the sender withdraws. */
  ask(offer: Offer): Promise<boolean>;
  answer(id: string, accept: boolean): void;
  list(): NearbyOffer[];
}

const FILES_SHOWN = 5;

/** Creates the list, which calls `onChange` when an offer comes or goes. */
export function createOffers(onChange: () => void): Offers {
  const waiting = new Map<string, { offer: Offer; resolve(accept: boolean): void }>();

  function answer(id: string, accept: boolean): void {
    waiting.get(id)?.resolve(accept);
    if (waiting.delete(id)) onChange();
  }

  return {
    answer,
    ask: (offer) =>
      new Promise((resolve) => {
        const id = randomUUID();
        waiting.set(id, { offer, resolve });
        offer.signal.addEventListener('abort', () => answer(id, false));
        onChange();
      }),
    list: () =>
      [...waiting].map(([id, { offer }]) => ({
        id,
        from: offer.from.alias,
        fingerprint: offer.from.fingerprint && formatFingerprint(offer.from.fingerprint),
        files: offer.files.slice(0, FILES_SHOWN),
        count: offer.files.length,
        bytes: offer.bytes,
      })),
  };
}
