import type { ProviderPath } from '@fileferry/paths';

/** A line of a file. The path is relative to the current folder if it lies within. */
export interface Site {
  file: string;
  line: number;
}

/** One mistake. An error breaks the build or crashes the app; a warning is a risk. */
export interface Finding extends Site {
  severity: 'error' | 'warning';
  code: string;
  cause: string;
  fix: string;
}

/**
 * How a provider serves files. `private` and `public` have Android's rules; `custom` has rules of its
 * own, or a class that is out of sight; `other` is no file provider.
 */
export type ProviderKind = 'private' | 'public' | 'custom' | 'other';

/** A root, and the folder that it exposes on a device. */
export interface Root extends ProviderPath {
  dir: string;
  line: number;
}

/** A provider as it would be on a device. */
export interface ProviderSummary extends Site {
  class: string;
  kind: ProviderKind;
  applicationId: string;
  authorities: string[];
  pathsFile: string | undefined;
  roots: Root[];
}

/** What one provider makes of a file: its URI, or why there is none and what to add where. */
export interface FileAnswer {
  authority: string;
  uri?: string;
  cause?: string;
  /** The XML line that gives the file a URI. */
  add?: string;
  /** The `<paths>` file to add it to. */
  to?: string;
}

/** All that there is to say about a project, as plain JSON. */
export interface Report {
  /** Whether there is no error. */
  ok: boolean;
  errors: number;
  warnings: number;
  /** The manifests that were read. */
  manifests: string[];
  providers: ProviderSummary[];
  /** Errors first. */
  findings: Finding[];
  /** The answers to the `file` option. */
  file?: { path: string; answers: FileAnswer[] };
}
