import { requireAtLeast } from './validate.ts';

/** How far a writer may run ahead of its reader. */
export interface PipeOptions {
  /** Unread bytes at which writes start to wait. Default 64 KiB. */
  bufferBytes?: number | undefined;
}

/** The buffer size that the options ask for. */
export function bufferSize({ bufferBytes = 64 * 1024 }: PipeOptions): number {
  requireAtLeast(1, 'bufferBytes', bufferBytes);
  return bufferBytes;
}
