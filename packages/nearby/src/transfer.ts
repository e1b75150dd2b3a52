import type { Progress } from '@fileferry/streams';
import type { NearbyError } from './errors.ts';
import type { Observable } from './observable.ts';
import type { Peer } from './peer.ts';

/** A file of a transfer. */
export interface FileInfo {
  /** Its name, or for a file in a folder its `/`-separated path, starting with the folder's name. */
  readonly name: string;
  readonly size: number;
  /** Its MIME type. */
  readonly type: string;
}

/** How far one file has come. */
export interface FileStatus extends FileInfo {
  readonly state: 'waiting' | 'transferring' | 'done' | 'declined' | 'failed';
  readonly bytes: number;
}

/** A transfer at one moment. */
export interface TransferStatus {
  /** A sender is `preparing` while it reads the files, and `waiting` while the receiver decides. */
  readonly state: 'preparing' | 'waiting' | 'transferring' | 'done' | 'failed' | 'cancelled';
  /** The other device, once it has answered. */
  readonly peer: Peer | undefined;
  /** All accepted files together. */
  readonly progress: Progress;
  readonly files: readonly FileStatus[];
  /** Set when the state is `failed` or `cancelled`. */
  readonly error: NearbyError | undefined;
}

/** Files on their way to or from another device. */
export interface Transfer extends Observable<TransferStatus> {
  /** Stops the transfer and tells the other device. Files that have arrived whole stay. */
  cancel(): void;
}
