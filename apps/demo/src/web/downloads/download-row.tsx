import { type MouseEvent, type ReactNode, useState } from 'react';
import type { Download, Entry } from '../../core/state.ts';
import { isOver } from '../../core/status.ts';
import { FileDialog } from '../files/file-dialog.tsx';
import { Thumbnail } from '../files/thumbnail.tsx';
import { call } from '../hub/api.ts';
import { useHub } from '../hub/state.ts';
import { useSetting } from '../hub/use-setting.ts';
import { expiryOf } from '../sharing/expiry.ts';
import { Ticket } from '../sharing/ticket.tsx';
import { hrefOf } from '../shell/route.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Icon } from '../ui/icon.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { attempt } from '../ui/toasts.tsx';
import { describeDownload } from './describe.ts';

function TransferActions({ id, status }: Download): ReactNode {
  const resume = (): void => attempt(call('downloads.resume', { id }));
  if (status === 'finishing' || status === 'done') return null;
  if (status === 'failed' || status === 'cancelled')
    return (
      <Button icon="refresh" onClick={resume}>
        Retry
      </Button>
    );
  return (
    <>
      {status === 'paused' ? (
        <Button icon="play" onClick={resume}>
          Resume
        </Button>
      ) : (
        <Button icon="pause" onClick={() => attempt(call('downloads.pause', { id }))}>
          Pause
        </Button>
      )}
      <IconButton icon="close" label="Cancel" onClick={() => attempt(call('downloads.cancel', { id }))} />
    </>
  );
}

function FileActions({ file, isShared }: { file: Entry; isShared: boolean }): ReactNode {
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

/** One download, from its first byte to the links that lead to its file. */
export function DownloadRow({ download }: { download: Download }): ReactNode {
  const { id, name, url, status, bytes, total, file } = download;
  const links = useHub('sharing').links.filter(({ uri }) => uri === file?.uri);
  const hasEnded = isOver(status);

  return (
    <li className="download card" aria-label={name}>
      <div className="row">
        {file ? (
          <Thumbnail entry={file} />
        ) : (
          <span className="emblem" data-status={status}>
            <Icon name={status === 'failed' ? 'alert' : 'download'} />
          </span>
        )}
        <div className="grow">
          <h3 className="clip" title={url}>
            <bdi>{name}</bdi>
          </h3>
          {!hasEnded && (
            <ProgressBar label={name} bytes={bytes} total={total} paused={status !== 'running'} />
          )}
          <p className={status === 'failed' ? 'note bad' : 'note'} aria-live={hasEnded ? 'polite' : 'off'}>
            {describeDownload(download)}
          </p>
        </div>
        <div className="download-actions cluster">
          {file ? <FileActions file={file} isShared={links.length > 0} /> : <TransferActions {...download} />}
          {hasEnded && (
            <IconButton
              icon="close"
              label="Remove from the list"
              onClick={() => attempt(call('downloads.remove', { id }))}
            />
          )}
        </div>
      </div>
      {links.map((link) => (
        <Ticket key={link.id} link={link} />
      ))}
    </li>
  );
}
