import { type ReactNode, useState } from 'react';
import type { Entry } from '../../core/state.ts';
import { AssetsDialog } from '../../web/files/assets-dialog.tsx';
import { Browser } from '../../web/files/browser.tsx';
import { NewFolderDialog } from '../../web/files/new-folder-dialog.tsx';
import { trailTo } from '../../web/files/trail.ts';
import { formatProgress } from '../../web/format.ts';
import { useHub } from '../../web/hub/state.ts';
import { hrefOf, useRoute } from '../../web/shell/route.ts';
import { Button, IconButton } from '../../web/ui/button.tsx';
import { Page } from '../../web/ui/page.tsx';
import { ProgressBar } from '../../web/ui/progress-bar.tsx';
import { attempt } from '../../web/ui/toasts.tsx';
import { useLive, usePhone } from './context.ts';
import { FileDialog } from './file-dialog.tsx';

function UploadRows(): ReactNode {
  return useLive(usePhone().uploads).map(({ id, name, waiting, cancel, ...progress }) => (
    <div key={id} className="card row">
      <div className="grow">
        <bdi className="clip">Uploading {name}</bdi>
        <ProgressBar label={name} paused={waiting !== undefined} {...progress} />
        <p className="note">{waiting ?? formatProgress(progress)}</p>
      </div>
      <IconButton icon="close" label={`Cancel ${name}`} onClick={cancel} />
    </div>
  ));
}

/** The app's folders, and the ways to put something in them. */
export function FilesPage(): ReactNode {
  const { files } = usePhone();
  const trail = trailTo(useRoute().at, useHub('files').roots);
  const { here } = trail;
  const [modal, setModal] = useState<'assets' | 'new-folder' | Entry>();
  const close = (): void => setModal(undefined);

  return (
    <Page
      title="Files"
      lead="Only this app can read them, until you share one."
      actions={
        <div className="button-grid">
          <Button icon="camera" onClick={() => attempt(files.takePhoto(here.uri))}>
            Camera
          </Button>
          <Button icon="picture" onClick={() => attempt(files.pickPhotos(here.uri))}>
            Pick photos
          </Button>
          <Button icon="newFolder" onClick={() => setModal('new-folder')}>
            New folder
          </Button>
          <Button icon="archive" onClick={() => setModal('assets')}>
            Bundled files
          </Button>
        </div>
      }
    >
      <UploadRows />
      <Browser
        trail={trail}
        emptyHint="Take a photo, copy a bundled file, or share one from another app."
        onNavigate={(uri) => location.assign(hrefOf('files', uri))}
        onOpenFile={setModal}
        actions={(entry) => (
          <IconButton icon="more" label={`Details of ${entry.displayName}`} onClick={() => setModal(entry)} />
        )}
      />
      {typeof modal === 'object' && <FileDialog entry={modal} onClose={close} />}
      {modal === 'assets' && <AssetsDialog folder={here} onClose={close} />}
      {modal === 'new-folder' && <NewFolderDialog folder={here.uri} onClose={close} />}
    </Page>
  );
}
