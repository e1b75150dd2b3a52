import type { OpenMode } from './modes.ts';

/** The type of content about which nothing is known. */
export const UNKNOWN_TYPE = 'application/octet-stream';

/** What is at a URI. */
export interface ContentInfo {
  /** Where the content really is. Differs from the URI that was asked for when that is a symlink. */
  uri: string;
  /** As on Android, a file that does not exist yet has a name too, and size 0. */
  kind: 'file' | 'folder' | 'missing';
  displayName: string;
  size: number;
  /** The MIME type. */
  type: string;
  /** Epoch milliseconds. */
  modifiedAt?: number;
  /** Changes whenever the content does. Without it the gateway gives no ETag. */
  version?: string;
  /** Unix permission bits, where the content has them. A ZIP keeps them. */
  mode?: number;
}

/** An open file. It stays usable until it is closed, even if its grant is revoked meanwhile. */
export interface OpenFile {
  /** The file as it was once opened. */
  readonly info: ContentInfo;
  /** Fills `buffer` from `position`, and gives the number of bytes read: 0 at the end. */
  read(buffer: Uint8Array, position: number): Promise<number>;
  /** Writes all of `bytes`, by default after the previous write. In mode `wa`, always at the end. */
  write(bytes: Uint8Array, position?: number): Promise<void>;
  /** Closing again does nothing. */
  close(): Promise<void>;
}

/** Comes with each call that is made for somebody other than the provider's owner. */
export interface Caller {
  who: string;
  /** Whether the caller may do the same to `uri`. Ask when the URI you were given leads to another. */
  mayReach(uri: string): Promise<boolean>;
}

/** Options of `replace`. */
export interface ReplaceOptions {
  /** With false, an existing file is kept and the call rejects with `EXISTS`. Default: true. */
  overwrite?: boolean;
  /** Create the folders above the file that are missing. Default: false. */
  createFolders?: boolean;
}

/**
 * The source of the content under one authority. The resolver and the gateway check grants first, and
 * pass URIs in their resolved spelling. A method that is left out rejects with `UNSUPPORTED` there.
 */
export interface ContentProvider {
  readonly authority: string;
  /** Anyone may read, with no grant, and nobody may write. */
  readonly public?: boolean;
  query(uri: string, caller?: Caller): Promise<ContentInfo>;
  openFile(uri: string, mode: OpenMode, caller?: Caller): Promise<OpenFile>;
  /** What is in a folder, apart from what the caller may not reach. */
  list?(uri: string, caller?: Caller): Promise<FolderEntry[]>;
  /** Removes a file or an empty folder, and tells whether it did. */
  delete?(uri: string, caller?: Caller): Promise<boolean>;
  /** Stores all of `content` at once, or nothing if it throws. */
  replace?(
    uri: string,
    content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
    options?: ReplaceOptions,
    caller?: Caller,
  ): Promise<void>;
}

/** A child of a folder. Its `displayName` is its name there, and must be one path segment. */
export type FolderEntry = ContentInfo & { kind: 'file' | 'folder' };
