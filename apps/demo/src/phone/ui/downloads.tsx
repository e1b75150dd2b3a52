import { type ReactNode, useState } from 'react';
import type { Entry } from '../../core/state.ts';
import type { Target } from '../../web/hub/target.ts';
import { hrefOf } from '../../web/shell/route.ts';
import { Button } from '../../web/ui/button.tsx';
import { attempt } from '../../web/ui/toasts.tsx';
import { usePhone } from './context.ts';
import { FileDialog } from './file-dialog.tsx';

function FileActions({ file }: { file: Entry }): ReactNode {
  const { android } = usePhone();
  const [isOpen, setOpen] = useState(false);
  if (file.kind === 'folder') {
    return (
      <a className="button" href={hrefOf('files', file.uri)}>
        Open
      </a>
    );
  }
  return (
    <>
      <Button onClick={() => setOpen(true)}>More</Button>
      <Button icon="send" tone="primary" onClick={() => attempt(android.share({ files: file.uri }))}>
        Share
      </Button>
      {isOpen && <FileDialog entry={file} onClose={() => setOpen(false)} />}
    </>
  );
}

/** On a phone a finished download goes to other apps. */
export const PHONE_DOWNLOADS: Target['downloads'] = {
  unpackLabel: 'Unpack a ZIP',
  steps: [
    {
      icon: 'download',
      title: '1. Download',
      text: 'Paste an address above. It carries on when you leave the app.',
    },
    { icon: 'send', title: '2. Share', text: 'Hand the file to another app, or save it to your gallery.' },
    { icon: 'revoke', title: '3. Revoke', text: 'Changed your mind? That app can no longer open the file.' },
  ],
  Actions: FileActions,
};
