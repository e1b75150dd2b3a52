/** An absolute path (taken as it is), a `file:` URI (decoded once) or a `content:` URI (never decoded). */
export type Location = string;

/** Something to read: a location, or a file in the app's `assets` folder. */
export type Source = Location | { asset: string };

/** A file or a folder below another, by names. It is the way to name what is in a document tree. */
export interface PathInFolder {
  folder: Location;
  /** Such as `reports/may.csv`. It may not hold `..`. */
  path: string;
}

/** Where something is, or is to be made. */
export type Target = Location | PathInFolder;

/** Anything that can be read. */
export type AnySource = Source | PathInFolder;

/** What is known about some content. A provider may withhold any of it. */
export interface FileDetails {
  /** For display. It is another app's text: pass it through `safeFileName` before using it in a path. */
  name?: string;
  size?: number;
  /** A MIME type; `vnd.android.document/directory` for a folder. */
  type?: string;
}

/** Content behind a URI. */
export interface ContentFile extends FileDetails {
  uri: string;
}

/** All that is known about a file or a folder. */
export interface FileStat extends FileDetails {
  kind: 'file' | 'folder';
  /** When it was last changed, in milliseconds since 1970. */
  modified?: number;
}

/** A file or a folder in a listing. */
export interface FolderEntry extends FileStat {
  location: Location;
}

/** The part of a `stat` that describes picked and received files. */
export function detailsOf({ kind, modified, ...details }: FileStat): FileDetails {
  return details;
}
