import type { Scope } from '../scope.ts';
import type { Ranges } from './ranges.ts';
import type { RemoteFile } from './remote-file.ts';

/** A request for part of a file. */
export interface RangeRequest {
  start: number;
  /** Exclusive. Absent for "to the end". */
  end?: number;
  /** Asks for the whole file instead, should it no longer match this. */
  validator: string | undefined;
}

/** A server's answer. Nothing in it is trusted to be what was asked for. */
export interface Reply {
  file: RemoteFile;
  /** Where in the file the body begins; undefined when the body is of no use. */
  start: number | undefined;
  /** Where it will stop (exclusive), when the server says. */
  end: number | undefined;
  /** Whether the server says that it serves ranges. */
  offersRanges: boolean;
  body: AsyncIterable<Buffer>;
}

/** Where bytes come from: one URL, over one protocol. */
export interface Source {
  /** Asks for a range, or for the whole file. Aborting `scope` is what lets go of the connection. */
  open(range: RangeRequest | undefined, scope: Scope): Promise<Reply>;
  /** Asks for the whole file, and gives undefined if the server says that it is still `known`. */
  openIfChanged?(known: RemoteFile, scope: Scope): Promise<Reply | undefined>;
}

/** Where bytes go, exactly as they were sent. */
export interface Store {
  /** The version that `held` belongs to. */
  file: RemoteFile | undefined;
  /** Every byte given to `write` since `begin`, in this run or an earlier one. */
  readonly held: Ranges;
  /** Whether bytes can be taken back and written out of order: true of a file, false of a stream. */
  readonly seekable: boolean;
  /** Whether `held` came from another link, where a validator may mean something else. */
  readonly isForeign: boolean;
  /** Keeps what is held, and from now on takes it for part of `file`. */
  revise(file: RemoteFile): Promise<void>;
  /** Drops whatever is held, and starts on `file`. */
  begin(file: RemoteFile): Promise<void>;
  /** Takes ownership of `chunk`. Returns a promise when the caller should wait before writing more. */
  write(position: number, chunk: Buffer): Promise<void> | undefined;
}
