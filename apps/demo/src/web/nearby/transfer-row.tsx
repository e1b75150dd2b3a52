import type { ReactNode } from 'react';
import type { NearbyTransfer } from '../../core/state.ts';
import { isOver } from '../../core/status.ts';
import { facts, formatProgress } from '../format.ts';
import { call } from '../hub/target.ts';
import { IconButton } from '../ui/button.tsx';
import { Icon } from '../ui/icon.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { attempt } from '../ui/toasts.tsx';

/** One transfer to or from another device. */
export function TransferRow({ transfer }: { transfer: NearbyTransfer }): ReactNode {
  const { id, direction, peer, title, state, progress, error } = transfer;
  const isSending = direction === 'sending';
  const hasEnded = isOver(state);
  const status = {
    preparing: 'Preparing…',
    waiting: 'Waiting for an answer…',
    transferring: formatProgress(progress),
    done: isSending ? 'Sent' : 'Saved in Inbox',
    failed: error,
    cancelled: error,
  }[state];

  return (
    <li className="row" aria-label={title}>
      <span className="emblem">
        <Icon name={isSending ? 'send' : 'inbox'} />
      </span>
      <div className="grow">
        <h3 className="clip">
          <bdi>{title}</bdi>
        </h3>
        {state === 'transferring' && (
          <ProgressBar label={title} bytes={progress.bytes} total={progress.total} />
        )}
        <p className={state === 'failed' ? 'note bad' : 'note'}>
          {facts(`${isSending ? 'To' : 'From'} ${peer}`, status)}
        </p>
      </div>
      {!hasEnded && (
        <IconButton icon="close" label="Cancel" onClick={() => attempt(call('nearby.cancel', { id }))} />
      )}
    </li>
  );
}
