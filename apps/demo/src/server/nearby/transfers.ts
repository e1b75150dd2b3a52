import { randomUUID } from 'node:crypto';
import type { Transfer } from '@fileferry/nearby';
import type { NearbyTransfer } from '../../core/state.ts';
import { isOver } from '../../core/status.ts';

/** What to call a transfer until it knows its own peer and files. */
type Labels = Pick<NearbyTransfer, 'direction' | 'peer' | 'title'>;

/** The latest transfers of this run, in both directions. */
export interface Transfers {
  follow(transfer: Transfer, labels: Labels): void;
  cancel(id: string): void;
  /** Newest first. */
  list(): NearbyTransfer[];
}

const ENDED_KEPT = 20;

/** Creates the list, which calls `onChange` whenever a transfer moves on. */
export function createTransfers(onChange: () => void): Transfers {
  let followed: { id: string; transfer: Transfer; labels: Labels }[] = [];
  return {
    follow(transfer, labels) {
      const kept = followed.filter(
        (old, index) => index < ENDED_KEPT || !isOver(old.transfer.getSnapshot().state),
      );
      followed = [{ id: randomUUID(), transfer, labels }, ...kept];
      transfer.subscribe(onChange);
      onChange();
    },
    cancel: (id) => followed.find((one) => one.id === id)?.transfer.cancel(),
    list: () =>
      followed.map(({ id, transfer, labels }) => {
        const { state, progress, peer, files, error } = transfer.getSnapshot();
        return {
          id,
          state,
          progress,
          direction: labels.direction,
          peer: peer?.alias ?? labels.peer,
          title: files.length > 1 ? `${files.length} files` : (files[0]?.name ?? labels.title),
          error: error?.message,
        };
      }),
  };
}
