import type { ReactNode } from 'react';
import type { Entry } from '../../core/state.ts';
import { contentUrl } from '../hub/api.ts';
import { useHub } from '../hub/state.ts';
import { call } from '../hub/target.ts';
import { FormDialog } from '../ui/dialog.tsx';
import { toast } from '../ui/toasts.tsx';

interface SaveAsDialogProps {
  entry: Entry;
  onSaved(): void;
  onClose(): void;
}

/** Saves a copy under another name: in one of the hub's folders, or through the browser. */
export function SaveAsDialog({ entry, onSaved, onClose }: SaveAsDialogProps): ReactNode {
  const { roots } = useHub('files');

  async function save(field: (name: string) => string): Promise<void> {
    const name = field('name');
    const root = roots.find(({ uri }) => uri === field('folder'));
    if (root) {
      const copy = await call('files.copy', { uri: entry.uri, folder: root.uri, name });
      toast(`Saved as ${copy.displayName} in ${root.label}.`);
    } else {
      Object.assign(document.createElement('a'), { href: contentUrl(entry), download: name }).click();
    }
    onSaved();
  }

  return (
    <FormDialog title="Save as" action="Save" onSubmit={save} onClose={onClose}>
      <label className="field">
        Name
        <input name="name" defaultValue={entry.displayName} required data-autofocus />
      </label>
      <label className="field">
        Where
        <select name="folder">
          <option value="">Outside the hub, through the browser</option>
          {roots.map(({ uri, label }) => (
            <option key={uri} value={uri}>
              {label}
            </option>
          ))}
        </select>
      </label>
    </FormDialog>
  );
}
