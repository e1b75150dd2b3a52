import type { Access } from '@fileferry/grants';
import { ProviderError } from './errors.ts';

/** `r` reads. `w` and `wt` truncate, `wa` appends, `rw` keeps the content and `rwt` truncates; all five create. */
export type OpenMode = 'r' | 'w' | 'wt' | 'wa' | 'rw' | 'rwt';

interface ModeMeaning {
  access: Access;
  truncates?: true;
  appends?: true;
}

const MODES = new Map<OpenMode, ModeMeaning>([
  ['r', { access: 'read' }],
  ['w', { access: 'write', truncates: true }],
  ['wt', { access: 'write', truncates: true }],
  ['wa', { access: 'write', appends: true }],
  ['rw', { access: 'read-write' }],
  ['rwt', { access: 'read-write', truncates: true }],
]);

/** What a mode needs and does. */
export function parseMode(mode: OpenMode): ModeMeaning {
  const meaning = MODES.get(mode);
  if (meaning) return meaning;
  throw new ProviderError(
    'INVALID_ARGUMENT',
    `${JSON.stringify(mode)} is not a mode. Use one of ${[...MODES.keys()].join(', ')}.`,
  );
}
