import { type ReactNode, useState } from 'react';
import type { Entry } from '../../core/state.ts';
import { useHub } from '../hub/state.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Browser } from './browser.tsx';
import { trailTo } from './trail.ts';

interface FilePickerProps {
  title: string;
  foldersOnly?: boolean;
  /** Offers only files of these MIME types, and no folder as the answer. */
  types?: string[];
  onPick(entry: Pick<Entry, 'uri' | 'kind' | 'displayName'>): void;
  onClose(): void;
}

/** Asks for one file or folder. */
export function FilePicker({ title, foldersOnly, types, onPick, onClose }: FilePickerProps): ReactNode {
  const [folder, setFolder] = useState<string>();
  const trail = trailTo(folder, useHub('files').roots);
  const { uri, label } = trail.here;
  return (
    <Dialog title={title} wide onClose={onClose}>
      <div className="picker">
        <Browser
          trail={trail}
          foldersOnly={foldersOnly}
          types={types}
          onNavigate={setFolder}
          onOpenFile={onPick}
        />
      </div>
      {!types && (
        <div className="dialog-actions cluster">
          <Button
            icon="folder"
            tone={foldersOnly ? 'primary' : undefined}
            onClick={() => onPick({ uri, kind: 'folder', displayName: label })}
          >
            Choose this folder
          </Button>
        </div>
      )}
    </Dialog>
  );
}
