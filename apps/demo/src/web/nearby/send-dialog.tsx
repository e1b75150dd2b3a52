import type { Peer } from '@fileferry/nearby';
import { type ReactNode, useState } from 'react';
import type { Entry } from '../../core/state.ts';
import { FilePicker } from '../files/file-picker.tsx';
import { call } from '../hub/target.ts';
import { FormDialog } from '../ui/dialog.tsx';

/** Asks what to send, and without a `peer` also where to. */
export function SendDialog({ peer, onClose }: { peer: Peer | undefined; onClose(): void }): ReactNode {
  const [entry, setEntry] = useState<Pick<Entry, 'uri' | 'displayName'>>();
  if (!entry) return <FilePicker title="What do you want to send?" onPick={setEntry} onClose={onClose} />;

  const send = (field: (name: string) => string): Promise<void> =>
    call('nearby.send', {
      uri: entry.uri,
      to: peer?.id ?? field('to').trim(),
      pin: field('pin') || undefined,
    }).then(onClose);

  return (
    <FormDialog
      title={`Send ${entry.displayName}${peer ? ` to ${peer.alias}` : ''}`}
      action="Send"
      onSubmit={send}
      onClose={onClose}
    >
      {!peer && (
        <label className="field">
          Address
          <input name="to" placeholder="192.168.1.20" required data-autofocus />
        </label>
      )}
      <label className="field">
        PIN, if the device has one
        <input name="pin" autoComplete="off" data-autofocus />
      </label>
    </FormDialog>
  );
}
