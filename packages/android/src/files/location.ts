/** An absolute path (taken as it is), a `file:` URI (decoded once) or a `content:` URI (never decoded). */
export type Location = string;

/** Something to read: a location, or a file in the app's `assets` folder. */
export type Source = Location | { asset: string };

/** The type that a folder has, on disk or in a document tree. */
export const FOLDER_TYPE = 'vnd.android.document/directory';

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
