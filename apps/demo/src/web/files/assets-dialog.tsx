import type { ReactNode } from 'react';
import type { Entry, Root } from '../../core/state.ts';
import { facts, formatKind, formatSize } from '../format.ts';
import { useHub } from '../hub/state.ts';
import { call } from '../hub/target.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/states.tsx';
import { toast } from '../ui/toasts.tsx';
import { useAction } from '../ui/use-action.ts';

/** Copies one of the files that come with the app into a folder. */
export function AssetsDialog({ folder, onClose }: { folder: Root; onClose(): void }): ReactNode {
  const { assets } = useHub('files');
  const { run, error } = useAction();

  async function copy({ uri, displayName }: Entry): Promise<void> {
    const saved = await call('files.copy', { uri, folder: folder.uri, name: displayName });
    toast(`Copied to ${folder.label} as ${saved.displayName}.`);
    onClose();
  }

  return (
    <Dialog title="Copy a bundled file" onClose={onClose}>
      <ul className="card divided">
        {assets.map((asset) => (
          <li key={asset.uri} className="row">
            <div className="grow">
              <h3>{asset.displayName}</h3>
              <p className="note">{facts(formatKind(asset), formatSize(asset.size))}</p>
            </div>
            <Button
              icon="copy"
              aria-label={`Copy ${asset.displayName}`}
              onClick={() => run(() => copy(asset))}
            >
              Copy
            </Button>
          </li>
        ))}
      </ul>
      {error && <Notice>{error}</Notice>}
    </Dialog>
  );
}
