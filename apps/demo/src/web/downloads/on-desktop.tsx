import { type MouseEvent, type ReactNode, useState } from 'react';
import type { Entry, SharedLink } from '../../core/state.ts';
import { FileDialog } from '../files/file-dialog.tsx';
import { useHub } from '../hub/state.ts';
import { call, type Target } from '../hub/target.ts';
import { useSetting } from '../hub/use-setting.ts';
import { expiryOf } from '../sharing/expiry.ts';
import { Ticket } from '../sharing/ticket.tsx';
import { hrefOf } from '../shell/route.ts';
import { Button } from '../ui/button.tsx';
import { attempt } from '../ui/toasts.tsx';

function useLinksTo(file: Entry): SharedLink[] {
  return useHub('sharing').links.filter(({ uri }) => uri === file.uri);
}

function FileActions({ file }: { file: Entry }): ReactNode {
  const isShared = useLinksTo(file).length > 0;
  const [isOpen, setOpen] = useState(false);
  const expiresInMs = expiryOf(useSetting('link_life', 'list').value);

  function share({ detail: clicks }: MouseEvent): void {
    if (!isShared && clicks < 2)
      attempt(call('links.create', { uri: file.uri, access: 'read', expiresInMs }));
  }

  return (
    <>
      {file.kind === 'folder' ? (
        <a className="button" href={hrefOf('files', file.uri)}>
          Open
        </a>
      ) : (
        <Button onClick={() => setOpen(true)}>Open</Button>
      )}
      <Button
        icon={isShared ? 'check' : 'link'}
        tone={isShared ? undefined : 'primary'}
        aria-disabled={isShared}
        onClick={share}
      >
        {isShared ? 'Shared' : 'Share'}
      </Button>
      {isOpen && <FileDialog entry={file} onClose={() => setOpen(false)} />}
    </>
  );
}

function Tickets({ file }: { file: Entry }): ReactNode {
  return useLinksTo(file).map((link) => <Ticket key={link.id} link={link} />);
}

/** On the desktop a finished download is shared by a link. */
export const DESKTOP_DOWNLOADS: Target['downloads'] = {
  unpackLabel: 'Unpack a ZIP or gzip',
  steps: [
    {
      icon: 'download',
      title: '1. Download',
      text: 'Press Download above. It carries on after a pause, or even a restart.',
    },
    {
      icon: 'link',
      title: '2. Share',
      text: 'One click makes a link that nobody can guess, with a QR code and an expiry.',
    },
    {
      icon: 'revoke',
      title: '3. Revoke',
      text: 'Changed your mind? The link stops at once, even in mid-transfer.',
    },
  ],
  Actions: FileActions,
  Footer: Tickets,
};
