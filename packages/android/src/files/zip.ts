import type { Channel } from '../channel.ts';
import { wireCounts } from '../counts.ts';
import { AndroidError } from '../errors.ts';
import type { AnySource, Target } from './location.ts';
import { type CopyOptions, type CopyResult, transfer } from './transfer.ts';

/** How to extract. The limits are checked before anything is unpacked. */
export interface ExtractOptions extends CopyOptions {
  /** Replaces files that exist already. By default they make the extraction fail. */
  overwrite?: boolean;
  /** Drops this many folders from the start of each name. */
  strip?: number;
  /** For names not marked as Unicode, such as `shift_jis`. Default: UTF-8 if valid, else CP437. */
  nameEncoding?: string;
  /** Default 100,000. */
  maxEntries?: number;
  /** The unpacked size. Default 16 GiB. */
  maxBytes?: number;
  /** The unpacked size over the archive's. By default 200, applied only past 64 MiB unpacked. */
  maxRatio?: number;
}

/** What was extracted. */
export interface ExtractResult {
  /** The path of each file and link below the folder. */
  files: string[];
  bytes: number;
  /** Entries that the storage could not hold as the archive has them. Absent when there are none. */
  warnings?: { code: 'RENAMED' | 'LEFT_OUT'; name: string; message: string }[];
}

/** A file or a folder for a ZIP, under its own name or a given path. With the name `''`, a folder's content. */
type ZipSource = AnySource | { file: AnySource; name?: string };

/** ZIP archives, handled natively. */
export interface ZipApi {
  /** Nothing appears in the folder until every entry has been checked, and none can be written outside it. */
  extract(source: AnySource, folder: Target, options?: ExtractOptions): Promise<ExtractResult>;
  /** Packs files and folders. `level` is 0 to 9, by default 6. Progress counts the bytes that were read. */
  zip(
    sources: ZipSource | readonly ZipSource[],
    to: Target,
    options?: CopyOptions & { level?: number },
  ): Promise<CopyResult>;
}

/** The ZIP methods over a channel. */
export function createZipApi(channel: Channel): ZipApi {
  return {
    async extract(source, folder, options = {}) {
      const { overwrite, strip, nameEncoding, maxEntries, maxBytes, maxRatio } = options;
      const limits = wireCounts({ strip, maxEntries, maxBytes, maxRatio }, 'maxRatio');
      return transfer(
        channel,
        'zip.extract',
        { source, folder, overwrite, nameEncoding, ...limits },
        options,
      );
    },
    async zip(sources, to, options = {}) {
      const { level = 6 } = options;
      if (!/^\d$/.test(String(level)))
        throw new AndroidError('INVALID_ARGUMENT', `level is 0 to 9, not ${level}.`);
      const named = [sources]
        .flat()
        .map((each) => (each && typeof each === 'object' && 'file' in each ? each : { file: each }));
      const { location, bytes } = await transfer(
        channel,
        'zip.create',
        { sources: named, to, level },
        options,
      );
      return { location, bytes };
    },
  };
}
