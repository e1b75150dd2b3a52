import { GrantError } from './errors.ts';

/** What a grant allows. Write does not imply read. */
export type Access = 'read' | 'write' | 'read-write';

/** One kind of access, as the bit that Android uses for it. */
export type Mode = typeof READ | typeof WRITE;

/** Android's `FLAG_GRANT_READ_URI_PERMISSION`. */
export const READ = 1;
/** Android's `FLAG_GRANT_WRITE_URI_PERMISSION`. */
export const WRITE = 2;

/** The bits of `access`. */
export function toMask(access: Access): number {
  if (access === 'read') return READ;
  if (access === 'write') return WRITE;
  if (access === 'read-write') return READ | WRITE;
  throw new GrantError(
    'INVALID_ARGUMENT',
    `access must be 'read', 'write' or 'read-write', not ${JSON.stringify(access)}.`,
  );
}

/** The name of a mask that has at least one bit. */
export function toAccess(mask: number): Access {
  if (mask === READ) return 'read';
  return mask === WRITE ? 'write' : 'read-write';
}

/** The single modes that make up `mask`. */
export function modesOf(mask: number): Mode[] {
  return ([READ, WRITE] as const).filter((mode) => mask & mode);
}
