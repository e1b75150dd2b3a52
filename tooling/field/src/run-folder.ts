import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Vitest's global set-up: makes the folder, outside the checkout, for this run's tarballs and projects. */
export function setup(): () => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'fileferry-field-')));
  process.env.FILEFERRY_FIELD_RUN = folder;
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** The folder that all test files of this run share, and that is removed after it. */
export function runFolder(): string {
  const folder = process.env.FILEFERRY_FIELD_RUN;
  if (!folder) throw new Error('Start the field suite with `npm run test:field`.');
  return folder;
}
