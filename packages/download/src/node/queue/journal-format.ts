import { DownloadError, type DownloadErrorCode } from '../../errors.ts';
import type { QueueItemOptions } from './types.ts';

const STATUSES = ['queued', 'paused', 'done', 'failed', 'cancelled'] as const;

/** The first line of a queue's file. Version 1 lacks only some options, which its readers would not heed. */
export const HEADER = { format: 'fileferry-download-queue', version: 2 } as const;

/** One item as it is stored. */
export interface StoredItem {
  id: string;
  url: string;
  options: QueueItemOptions;
  /** Whether credentials were left out of `url` or `options`. */
  hasSecrets: boolean;
  status: (typeof STATUSES)[number];
  bytes: number;
  total?: number | undefined;
  path?: string | undefined;
  error?: { code: DownloadErrorCode; message: string; status?: number | undefined } | undefined;
}

/** One line of a queue's file: the header, an item, or an item's removal. */
export type Line = Partial<StoredItem & { removed: true; format: string; version: number }>;

function parseLine(text: string | undefined): Line | undefined {
  try {
    return JSON.parse(text ?? '') ?? undefined;
  } catch {
    return undefined;
  }
}

function isItem(line: Line | undefined): line is StoredItem {
  const { id, url, options, status, bytes } = line ?? {};
  return (
    [id, url, options?.to ?? options?.dir].every((text) => typeof text === 'string') &&
    STATUSES.some((known) => known === status) &&
    Number.isFinite(bytes)
  );
}

/** The items that a queue's file describes. The last line about an item wins. */
export function replay(path: string, text: string | undefined): Map<string, StoredItem> {
  const items = new Map<string, StoredItem>();
  const refuse = (why: string, code: DownloadErrorCode = 'DAMAGED'): DownloadError =>
    new DownloadError(code, `${path} ${why}`);
  if (text === undefined) throw refuse('is not UTF-8 text. Save it as UTF-8, or choose another file.');
  const lines = text.split(/\r\n?|\n/);
  const first = lines.findIndex((line) => line.trim() !== '');
  if (first < 0) return items;
  const header = parseLine(lines[first]);
  if (header?.format !== HEADER.format || typeof header.version !== 'number') {
    throw refuse('is not a download queue. Choose another file.');
  }
  if (header.version > HEADER.version) {
    throw refuse(
      `was written by a newer fileferry (format ${header.version}). Upgrade to open it.`,
      'NEWER_FORMAT',
    );
  }

  for (const [index, text] of lines.entries()) {
    if (index <= first || text.trim() === '') continue;
    const line = parseLine(text);
    // A last line with no line end is a write that a crash cut short.
    const isTorn = index === lines.length - 1;
    if (line?.removed && line.id !== undefined) items.delete(line.id);
    else if (isItem(line)) items.set(line.id, line);
    else if (!isTorn) throw refuse(`is damaged at line ${index + 1}. Repair or delete that line.`);
  }
  return items;
}
