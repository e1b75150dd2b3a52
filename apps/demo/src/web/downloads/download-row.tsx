import type { ReactNode } from 'react';
import type { Download } from '../../core/state.ts';
import { isOver } from '../../core/status.ts';
import { Thumbnail } from '../files/thumbnail.tsx';
import { call, target } from '../hub/target.ts';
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

/** One download, from its first byte to what can be done with its file. */
export function DownloadRow({ download }: { download: Download }): ReactNode {
  const { id, name, url, status, bytes, total, file } = download;
  const { Actions, Footer } = target.downloads;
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
          {file ? <Actions file={file} /> : <TransferActions {...download} />}
          {hasEnded && (
            <IconButton
              icon="close"
              label="Remove from the list"
              onClick={() => attempt(call('downloads.remove', { id }))}
            />
          )}
        </div>
      </div>
      {file && Footer && <Footer file={file} />}
    </li>
  );
}
