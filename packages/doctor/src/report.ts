import type { ProviderPath } from '@fileferry/paths';

/** A line of a file. The path is relative to the current folder if it lies within. */
export interface Site {
  file: string;
  line: number;
}

/** The code of every kind of finding. */
export const FINDING_CODES = [
  'absolute-root-path',
  'authority-clash',
  'authority-not-checked',
  'background-transfers',
  'broad-root',
  'class-clash',
  'exported-private-provider',
  'fixed-authority',
  'misleading-filter',
  'misnamed-paths-meta-data',
  'misplaced-provider',
  'missing-authority',
  'missing-exported',
  'missing-paths-meta-data',
  'missing-paths-resource',
  'not-in-build',
  'not-installed',
  'paths-not-checked',
  'paths-resource-clash',
  'placeholder-in-paths',
  'provider-does-not-grant',
  'public-provider-not-exported',
  'repeated-root-name',
  'root-without-name',
  'support-library-class',
  'unbounded-storage-permission',
  'undeclared-authority',
  'unknown-tag',
  'unreachable-filter',
  'unreadable-file',
] as const;

/** An error surely breaks the build or crashes the app. A warning may. What is unchecked was out of sight. */
export interface Finding extends Site {
  severity: 'error' | 'warning' | 'unchecked';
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
  unchecked: number;
  /** How many findings the `ignore` option left out. */
  ignored: number;
  /** The manifests that were read. */
  manifests: string[];
  providers: ProviderSummary[];
  /** Errors first, then warnings. */
  findings: Finding[];
  /** The answers to the `file` option. */
  file?: { path: string; answers: FileAnswer[] };
}
