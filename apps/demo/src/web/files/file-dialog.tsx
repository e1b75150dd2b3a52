import { type ReactNode, useState } from 'react';
import type { FileDialogProps } from '../hub/target.ts';
import { ShareDialog } from '../sharing/share-dialog.tsx';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { DeleteDialog, FileFacts } from './file-parts.tsx';
import { OpenWith } from './open-with.tsx';
import { SaveAsDialog } from './save-as-dialog.tsx';

/** A file or folder up close, with all that can be done to it. */
export function FileDialog({ entry: opened, cached, onClose }: FileDialogProps): ReactNode {
  // Every pushed state brings a new object, which must not make the viewer load again.
  const [entry] = useState(opened);
  const [step, setStep] = useState<'share' | 'save' | 'delete'>();
  const { kind, displayName } = entry;
  const isFile = kind === 'file';
  const back = (): void => setStep(undefined);

  if (step === 'share') return <ShareDialog entry={entry} onClose={onClose} />;
  if (step === 'save') return <SaveAsDialog entry={entry} onSaved={onClose} onClose={back} />;
  if (step === 'delete') return <DeleteDialog entry={entry} onDeleted={onClose} onClose={back} />;

  return (
    <Dialog title={displayName} wide onClose={onClose}>
      {isFile && <OpenWith entry={entry} />}
      <FileFacts entry={entry} />
      <div className="dialog-actions cluster">
        {!cached && (
          <Button icon="trash" tone="danger" onClick={() => setStep('delete')}>
            Delete
          </Button>
        )}
        {isFile && (
          <Button icon="download" onClick={() => setStep('save')}>
            Save as
          </Button>
        )}
        {!cached && (
          <Button icon="link" tone="primary" onClick={() => setStep('share')}>
            Share
          </Button>
        )}
      </div>
    </Dialog>
  );
}
