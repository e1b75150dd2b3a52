import type { Progress } from '@fileferry/streams';
import type { ReadZipOptions } from '../zip/directory.ts';

/** How to extract. */
export interface ExtractOptions extends ReadZipOptions {
  /** Drop this many folders from the start of each name, as `tar --strip-components` does. Default 0. */
  strip?: number | undefined;
  /** Replace files that exist already. Default false: they make the extraction fail. */
  overwrite?: boolean | undefined;
  /** Extract `/a/b` or `C:\a\b` as `a/b`, with a warning. Default false: such a name makes the extraction fail. */
  makeRelative?: boolean | undefined;
  signal?: AbortSignal | undefined;
  /** Receives progress in unpacked bytes. A tar has no `total`. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** An entry that could not be extracted as the archive has it. */
export interface ExtractWarning {
  code: 'RENAMED' | 'LEFT_OUT';
  /** Its path in the archive, after `strip` if that leaves one. */
  name: string;
  /** What happened and why, safe to print. */
  message: string;
}

/** What was extracted. */
export interface ExtractResult {
  /** The path of each file and link below the target folder, with `/` between folders. */
  files: string[];
  /** Their size together. */
  bytes: number;
  /** Absent when there are none. */
  warnings?: ExtractWarning[];
}
