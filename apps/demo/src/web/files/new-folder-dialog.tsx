import type { ReactNode } from 'react';
import { call } from '../hub/target.ts';
import { FormDialog } from '../ui/dialog.tsx';

/** Asks for a name, and makes that folder. */
export function NewFolderDialog({ folder, onClose }: { folder: string; onClose(): void }): ReactNode {
  return (
    <FormDialog
      title="New folder"
      action="Create"
      onSubmit={(field) => call('files.createFolder', { folder, name: field('name') }).then(onClose)}
      onClose={onClose}
    >
      <label className="field">
        Name
        <input name="name" required data-autofocus />
      </label>
    </FormDialog>
  );
}
