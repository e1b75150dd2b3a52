import { type ReactNode, useCallback, useState } from 'react';
import { DeleteDialog, FileFacts } from '../../web/files/file-parts.tsx';
import { type FileDialogProps, target } from '../../web/hub/target.ts';
import { Button } from '../../web/ui/button.tsx';
import { Dialog } from '../../web/ui/dialog.tsx';
import type { IconName } from '../../web/ui/icon.tsx';
import { Notice } from '../../web/ui/states.tsx';
import { useAction } from '../../web/ui/use-action.ts';
import { useLoaded } from '../../web/ui/use-loaded.ts';
import { usePhone } from './context.ts';
import { GrantDialog, UploadDialog } from './hand-over-dialogs.tsx';

const COLLECTIONS: Record<string, 'images' | 'video'> = { image: 'images', video: 'video' };

/** A file or folder up close, with all that a phone can do to it. */
export function FileDialog({ entry: opened, cached, onClose }: FileDialogProps): ReactNode {
  const { android } = usePhone();
  const [entry] = useState(opened);
  const [step, setStep] = useState<'upload' | 'grant' | 'delete'>();
  const [done, setDone] = useState<string>();
  const { run, error } = useAction();
  const { uri: file, type, displayName: name } = entry;
  const { data: contentUri } = useLoaded(useCallback(() => android.getUriForFile(file), [android, file]));
  const collection = COLLECTIONS[type.replace(/\/.*/, '')];
  const back = (said?: string): void => {
    setStep(undefined);
    setDone(said);
  };

  if (step === 'upload') return <UploadDialog entry={entry} onStarted={onClose} onClose={() => back()} />;
  if (step === 'grant' && contentUri) return <GrantDialog uri={contentUri} onDone={back} />;
  if (step === 'delete') return <DeleteDialog entry={entry} onDeleted={onClose} onClose={() => back()} />;

  /** A button whose work may end with something to say. */
  function action(label: string, icon: IconName, work: () => Promise<unknown>): ReactNode {
    const start = async (): Promise<void> => {
      setDone(undefined);
      const said = await work();
      if (typeof said === 'string') setDone(said);
    };
    return (
      <Button icon={icon} tone={label === 'Share' ? 'primary' : undefined} onClick={() => run(start, label)}>
        {label}
      </Button>
    );
  }

  async function saveToShared(): Promise<string> {
    await android.saveToMediaStore(file, { collection: collection ?? 'downloads', name, type });
    return collection ? 'Saved to your gallery.' : "Saved to this phone's Downloads.";
  }

  async function saveAsDocument(): Promise<string | undefined> {
    const document = await android.createDocument(name, { type, tag: file });
    return document && android.copy(file, document.uri).then(() => 'Saved.');
  }

  async function revoke(): Promise<string> {
    await android.revoke({ uri: await android.getUriForFile(file) });
    return 'No other app can open it now. A copy that one has made stays there.';
  }

  return (
    <Dialog title={name} wide onClose={onClose}>
      {collection === 'images' && (
        <div className="viewer">
          <img src={target.contentUrl(entry)} alt={name} />
        </div>
      )}
      <div className="button-grid">
        {entry.kind === 'file' && (
          <>
            {action('Share', 'send', () => android.share({ files: { file, name } }))}
            {action('Open', 'external', () => android.open({ file, name }))}
            {action(
              collection ? 'To gallery' : 'To Downloads',
              collection ? 'picture' : 'download',
              saveToShared,
            )}
            {action('Save as', 'file', saveAsDocument)}
            {action('Grant', 'link', async () => setStep('grant'))}
            {action('Revoke', 'revoke', revoke)}
            {action('Upload', 'upload', async () => setStep('upload'))}
          </>
        )}
        {!cached && (
          <Button icon="trash" tone="danger" onClick={() => setStep('delete')}>
            Delete
          </Button>
        )}
      </div>
      {error && <Notice>{error}</Notice>}
      <p className="note" role="status">
        {done}
      </p>
      {contentUri && <FileFacts entry={{ ...entry, uri: contentUri }} />}
    </Dialog>
  );
}
