import { type ReactNode, useState } from 'react';
import type { Entry, SharedLink } from '../../core/state.ts';
import { useHub } from '../hub/state.ts';
import { call } from '../hub/target.ts';
import { useSetting } from '../hub/use-setting.ts';
import { Dialog, FormDialog } from '../ui/dialog.tsx';
import { Empty } from '../ui/states.tsx';
import { expiryOf } from './expiry.ts';
import { LinkChoices, readChoices } from './link-choices.tsx';
import { Ticket } from './ticket.tsx';

interface ShareDialogProps {
  entry: Pick<Entry, 'uri' | 'kind' | 'displayName'>;
  /** What a folder's link is for at first. */
  access?: 'read' | 'write';
  onClose(): void;
}

/** Asks how far a link should reach, and then shows it. */
export function ShareDialog({ entry, access: firstAccess = 'read', onClose }: ShareDialogProps): ReactNode {
  const life = useSetting('link_life', 'list');
  const { links } = useHub('sharing');
  const [access, setAccess] = useState(firstAccess);
  const [made, setMade] = useState<SharedLink>();
  const [wasListed, setWasListed] = useState(false);
  const listed = links.find(({ id }) => id === made?.id);
  if (listed && !wasListed) setWasListed(true);
  const title = `Share ${entry.displayName}`;

  async function create(field: (name: string) => string): Promise<void> {
    const link = await call('links.create', {
      uri: entry.uri,
      access,
      expiresInMs: expiryOf(field('life')),
      maxUses: Number(field('uses')) || undefined,
      ...readChoices(field),
    });
    setMade(link);
  }

  if (made) {
    // The answer can overtake the pushed state, so a link that was never listed has not ended.
    const link = wasListed ? listed : made;
    return (
      <Dialog title={title} wide onClose={onClose}>
        {link ? <Ticket link={link} /> : <Empty icon="revoke" title="This link has ended" />}
      </Dialog>
    );
  }

  return (
    <FormDialog title={title} action="Create link" onSubmit={create} onClose={onClose}>
      {entry.kind === 'folder' && (
        <label className="field">
          Visitors can
          <select
            value={access}
            onChange={({ target }) => setAccess(target.value === 'write' ? 'write' : 'read')}
          >
            <option value="read">Browse and download</option>
            <option value="write">Upload, and see nothing</option>
          </select>
        </label>
      )}
      <div className="cluster">
        <label className="field">
          Expires
          <select name="life" defaultValue={life.value ?? undefined} data-autofocus>
            {life.choices.map(({ label, value }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <label className="field">
          Use limit
          <input name="uses" type="number" min={1} max={1_000_000} placeholder="None" />
        </label>
      </div>
      <LinkChoices uri={entry.uri} isFolder={entry.kind === 'folder'} access={access} />
    </FormDialog>
  );
}
