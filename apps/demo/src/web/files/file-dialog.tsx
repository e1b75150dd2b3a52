import './file-dialog.css';
import { type ReactNode, useState } from 'react';
import type { Entry } from '../../core/state.ts';
import { facts, formatSize } from '../format.ts';
import { call } from '../hub/api.ts';
import { ShareDialog } from '../sharing/share-dialog.tsx';
import { Button } from '../ui/button.tsx';
import { CopyButton } from '../ui/copy-button.tsx';
import { Dialog, FormDialog } from '../ui/dialog.tsx';
import { toast } from '../ui/toasts.tsx';
import { OpenWith } from './open-with.tsx';
import { SaveAsDialog } from './save-as-dialog.tsx';

interface FileDialogProps {
  entry: Entry;
  /** A cached file can go at any time, so it can be saved, and neither shared nor deleted. */
  cached?: boolean;
  onClose(): void;
}

const DATE = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

/** A file or folder up close, with all that can be done to it. */
export function FileDialog({ entry: opened, cached, onClose }: FileDialogProps): ReactNode {
  // Every pushed state brings a new object, which must not make the viewer load again.
  const [entry] = useState(opened);
  const [step, setStep] = useState<'share' | 'save' | 'delete'>();
  const { uri, kind, type, size, displayName, modifiedAt } = entry;
  const isFile = kind === 'file';
  const back = (): void => setStep(undefined);

  async function remove(): Promise<void> {
    await call('files.delete', { uri });
    toast(`${displayName} is deleted.`);
    onClose();
  }

  if (step === 'share') return <ShareDialog entry={entry} onClose={onClose} />;
  if (step === 'save') return <SaveAsDialog entry={entry} onSaved={onClose} onClose={back} />;
  if (step === 'delete') {
    return (
      <FormDialog
        title={`Delete ${displayName}?`}
        action="Delete"
        tone="danger"
        onSubmit={remove}
        onClose={back}
      >
        <p>{isFile ? 'It' : 'It, and all that is in it,'} will be gone for good, and links to it will end.</p>
      </FormDialog>
    );
  }

  return (
    <Dialog title={displayName} wide onClose={onClose}>
      {isFile && <OpenWith entry={entry} />}
      <div className="file-facts">
        <div className="grow">
          <code>{uri}</code>
          <p className="note">
            {facts(isFile ? type : 'Folder', isFile && formatSize(size), DATE.format(modifiedAt))}
          </p>
        </div>
        <CopyButton text={uri} label="Copy URI" />
      </div>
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
