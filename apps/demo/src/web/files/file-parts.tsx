import './file-dialog.css';
import type { ReactNode } from 'react';
import type { Entry } from '../../core/state.ts';
import { facts, formatSize } from '../format.ts';
import { call } from '../hub/target.ts';
import { CopyButton } from '../ui/copy-button.tsx';
import { FormDialog } from '../ui/dialog.tsx';
import { toast } from '../ui/toasts.tsx';

const DATE = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

/** A file's URI, type, size and time. */
export function FileFacts({ entry: { uri, kind, type, size, modifiedAt } }: { entry: Entry }): ReactNode {
  const isFile = kind === 'file';
  return (
    <div className="file-facts">
      <div className="grow">
        <code>{uri}</code>
        <p className="note">
          {facts(isFile ? type : 'Folder', isFile && formatSize(size), DATE.format(modifiedAt))}
        </p>
      </div>
      <CopyButton text={uri} label="Copy URI" />
    </div>
  );
}

interface DeleteDialogProps {
  entry: Entry;
  onDeleted(): void;
  onClose(): void;
}

/** Asks before it deletes. */
export function DeleteDialog({
  entry: { uri, kind, displayName },
  onDeleted,
  onClose,
}: DeleteDialogProps): ReactNode {
  async function remove(): Promise<void> {
    await call('files.delete', { uri });
    toast(`${displayName} is deleted.`);
    onDeleted();
  }

  return (
    <FormDialog
      title={`Delete ${displayName}?`}
      action="Delete"
      tone="danger"
      onSubmit={remove}
      onClose={onClose}
    >
      <p>
        {kind === 'file' ? 'It' : 'It, and all that is in it,'} will be gone for good, and access to it will
        end.
      </p>
    </FormDialog>
  );
}
