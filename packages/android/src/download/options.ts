import type { TransferOptions } from '@fileferry/download';
import type { Location } from '../files/location.ts';
import type { MediaTarget } from '../files/media.ts';

/** Where a download is saved. */
export type DownloadTarget =
  | {
      /** A file, which is replaced in one step, or the content URI of a document, which is overwritten. */
      to: Location;
    }
  | {
      /** A local folder. The server names the file, and no other file is overwritten. */
      dir: Location;
    }
  | {
      /** A new MediaStore item. Without a `name`, the server names it. */
      media: MediaTarget;
    };

/** Options of `download`. */
export type AndroidDownloadOptions = TransferOptions & DownloadTarget;
