import type { CSSProperties, ReactNode } from 'react';
import { formatProgress } from '../format.ts';

interface ProgressBarProps {
  label: string;
  bytes: number;
  total: number | undefined;
  paused?: boolean;
}

/** A crossing: the ferry sails from left to right, or to and fro when the size is unknown. */
export function ProgressBar({ label, bytes, total, paused }: ProgressBarProps): ReactNode {
  const percent = total ? (100 * bytes) / total : undefined;
  return (
    <div
      className="progress"
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent && Math.floor(percent)}
      aria-valuetext={formatProgress({ bytes, total })}
      data-paused={paused || undefined}
      data-unknown={(percent === undefined && bytes > 0) || undefined}
      style={{ '--done': `${percent ?? 0}%` } as CSSProperties}
    >
      <span>
        <svg viewBox="0 0 24 14" aria-hidden="true">
          <path className="progress-cabin" d="M5 8V4h3V0h3l1 4h4l3 4Z" />
          <path d="M0 9h24l-4 5H2Z" />
        </svg>
      </span>
    </div>
  );
}
