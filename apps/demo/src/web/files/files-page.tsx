import { type ChangeEvent, type ReactNode, useRef, useState } from 'react';
import type { Entry } from '../../core/state.ts';
import { useHub } from '../hub/state.ts';
import { ShareDialog } from '../sharing/share-dialog.tsx';
import { hrefOf, useRoute } from '../shell/route.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Page } from '../ui/page.tsx';
import { AssetsDialog } from './assets-dialog.tsx';
import { Browser } from './browser.tsx';
import { CameraDialog } from './camera-dialog.tsx';
import { FileDialog } from './file-dialog.tsx';
import { NewFolderDialog } from './new-folder-dialog.tsx';
import { trailTo } from './trail.ts';
import { UploadStatus } from './upload-status.tsx';
import { addFiles } from './uploads.ts';
import { useDrop } from './use-drop.ts';

type Modal = { is: 'camera' | 'assets' | 'new-folder' } | { is: 'details' | 'share'; entry: Entry };

/** The hub's folders, and the ways to put something in them. */
export function FilesPage(): ReactNode {
  const trail = trailTo(useRoute().at, useHub('files').roots);
  const { here } = trail;
  const [modal, setModal] = useState<Modal>();
  const chooser = useRef<HTMLInputElement>(null);
  const isDropping = useDrop(here.uri);
  const close = (): void => setModal(undefined);

  function addChosen({ target }: ChangeEvent<HTMLInputElement>): void {
    addFiles(
      here.uri,
      [...(target.files ?? [])].map((file) => ({ name: file.name, file })),
    );
    target.value = '';
  }

  return (
    <Page
      title="Files"
      lead="Everything here has a content URI."
      actions={
        <>
          <Button icon="newFolder" onClick={() => setModal({ is: 'new-folder' })}>
            New folder
          </Button>
          <Button icon="archive" onClick={() => setModal({ is: 'assets' })}>
            Bundled files
          </Button>
          <Button icon="camera" onClick={() => setModal({ is: 'camera' })}>
            Camera
          </Button>
          <Button icon="upload" tone="primary" onClick={() => chooser.current?.click()}>
            Add files
          </Button>
          <input ref={chooser} type="file" multiple hidden onChange={addChosen} />
        </>
      }
    >
      <UploadStatus />
      <Browser
        trail={trail}
        emptyHint="Drop files or folders anywhere on this page, take a photo, or copy a bundled file."
        onNavigate={(uri) => location.assign(hrefOf('files', uri))}
        onOpenFile={(entry) => setModal({ is: 'details', entry })}
        actions={(entry) => (
          <>
            <IconButton
              icon="link"
              label={`Share ${entry.displayName}`}
              onClick={() => setModal({ is: 'share', entry })}
            />
            <IconButton
              icon="more"
              label={`Details of ${entry.displayName}`}
              onClick={() => setModal({ is: 'details', entry })}
            />
          </>
        )}
      />
      {isDropping && <p className="drop-veil">Drop to add to {here.label}</p>}
      {modal?.is === 'details' && <FileDialog entry={modal.entry} onClose={close} />}
      {modal?.is === 'share' && <ShareDialog entry={modal.entry} onClose={close} />}
      {modal?.is === 'camera' && <CameraDialog folder={here.uri} onClose={close} />}
      {modal?.is === 'assets' && <AssetsDialog folder={here} onClose={close} />}
      {modal?.is === 'new-folder' && <NewFolderDialog folder={here.uri} onClose={close} />}
    </Page>
  );
}
