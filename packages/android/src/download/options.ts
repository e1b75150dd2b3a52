import type { TransferOptions } from '@fileferry/download';

/** Where a download is saved. */
export type DownloadTarget =
  | {
      /** A path, which is replaced in one step, or the content URI of a document, which is overwritten. */
      to: string;
    }
  | {
      /** The path of a folder. The server names the file, and no other file is overwritten. */
      dir: string;
    };

/** Options of `download`. */
export type AndroidDownloadOptions = TransferOptions & DownloadTarget;
