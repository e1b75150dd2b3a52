import type { ReactNode } from 'react';
import { formatSize, plural } from '../format.ts';
import { useHub } from '../hub/state.ts';
import { call } from '../hub/target.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { attempt } from '../ui/toasts.tsx';

/** Asks about an incoming offer, on whichever screen is shown. Closing it declines. */
export function OfferPrompt(): ReactNode {
  const [offer] = useHub('nearby').offers;
  if (!offer) return null;
  const { id, from, fingerprint, files, count, bytes } = offer;
  const answer = (accept: boolean): void => attempt(call('nearby.answer', { id, accept }));

  return (
    <Dialog
      key={id}
      title={`${from} wants to send you ${plural(count, 'file')}`}
      onClose={() => answer(false)}
    >
      <ul className="card divided">
        {files.map((file) => (
          <li key={file.id} className="row">
            <bdi className="grow clip">{file.name}</bdi>
            <span className="note">{formatSize(file.size)}</span>
          </li>
        ))}
        {count > files.length && <li className="row note">and {count - files.length} more</li>}
      </ul>
      <p className="note">
        {formatSize(bytes)} will go to your Inbox. Any device can claim any name;{' '}
        {fingerprint ? (
          <>
            this one's fingerprint is <code className="fingerprint">{fingerprint}</code>
          </>
        ) : (
          'this one showed no fingerprint.'
        )}
      </p>
      <div className="dialog-actions cluster">
        <Button onClick={() => answer(false)}>Decline</Button>
        <Button tone="primary" onClick={() => answer(true)}>
          Accept
        </Button>
      </div>
    </Dialog>
  );
}
