import type { ReactNode } from 'react';
import { formatProgress, plural } from '../format.ts';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { Notice } from '../ui/states.tsx';
import { useUploads } from './uploads.ts';

const FAILURES_SHOWN = 3;

/** The progress of what is being added, and what could not be. */
export function UploadStatus(): ReactNode {
  const { current, failures } = useUploads();
  return (
    <>
      {current && (
        <div className="card row">
          <div className="grow">
            <p className="clip">
              Adding <bdi>{current.name}</bdi>
            </p>
            <ProgressBar label="Adding files" bytes={current.bytes} total={current.total} />
            <p className="note">{formatProgress(current)}</p>
          </div>
        </div>
      )}
      {failures.length > 0 && (
        <Notice>
          <strong>{plural(failures.length, 'file')} could not be added.</strong>{' '}
          {failures.slice(0, FAILURES_SHOWN).join(' ')}
        </Notice>
      )}
    </>
  );
}
