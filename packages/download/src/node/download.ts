import type { DownloadResult, DownloadTask } from '../task.ts';
import { createTask } from './create-task.ts';
import { Network } from './network.ts';
import type { DownloadOptions, StreamDownloadOptions } from './options.ts';
import { resolveSettings } from './settings.ts';
import { downloadToFile } from './store/to-file.ts';
import { downloadToStream } from './store/to-stream.ts';

/** A finished download into a stream. */
export type StreamDownloadResult = Omit<DownloadResult, 'path'>;

/**
 * Downloads a URL to disk. The destination gets the complete, right file or is not touched, and the same
 * call made again continues where an interrupted one stopped. Every failure arrives through `result`.
 */
export function download(url: string | URL, options: DownloadOptions): DownloadTask;
/** Downloads a URL into a stream. Bytes are passed on as they come, so wait for `result` before trusting them. */
export function download(
  url: string | URL,
  options: StreamDownloadOptions,
): DownloadTask<StreamDownloadResult>;
export function download(
  url: string | URL,
  options: DownloadOptions | StreamDownloadOptions,
): DownloadTask<StreamDownloadResult> {
  return createTask(async (controls) => {
    const job = { ...controls, settings: resolveSettings(url, options), network: new Network(options) };
    try {
      if (typeof options.to === 'object') return await downloadToStream(job, options.to);
      return await downloadToFile(job, options as DownloadOptions);
    } finally {
      job.network.close();
    }
  }, options?.signal);
}
