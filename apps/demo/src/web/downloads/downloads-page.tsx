import './downloads.css';
import type { ReactNode } from 'react';
import { isOver } from '../../core/status.ts';
import { useHub } from '../hub/state.ts';
import { call, target } from '../hub/target.ts';
import { Icon } from '../ui/icon.tsx';
import { attempt } from '../ui/toasts.tsx';
import { DownloadForm } from './download-form.tsx';
import { DownloadRow } from './download-row.tsx';

function FirstSteps(): ReactNode {
  return (
    <ol className="steps">
      {target.downloads.steps.map(({ icon, title, text }) => (
        <li key={title} className="card">
          <span className="emblem">
            <Icon name={icon} />
          </span>
          <div>
            <h3>{title}</h3>
            <p className="note">{text}</p>
          </div>
        </li>
      ))}
    </ol>
  );
}

/** The first screen, on which the main job is done from end to end. */
export function DownloadsPage(): ReactNode {
  const downloads = useHub('downloads');
  const isEmpty = downloads.length === 0;
  return (
    <>
      <DownloadForm offerSample={isEmpty} />
      <section className="stack">
        <div className="cluster spread">
          <h2>{isEmpty ? 'No downloads yet' : 'Downloads'}</h2>
          {downloads.some(({ status }) => isOver(status)) && (
            <button
              type="button"
              className="clear-finished note"
              onClick={() => attempt(call('downloads.clear', {}))}
            >
              Clear finished
            </button>
          )}
        </div>
        {isEmpty ? (
          <FirstSteps />
        ) : (
          <ul className="stack">
            {downloads.map((download) => (
              <DownloadRow key={download.id} download={download} />
            ))}
          </ul>
        )}
      </section>
    </>
  );
}
