import { chmodSync, chownSync, fchmodSync, fchownSync, fstatSync, type Stats, statSync } from 'node:fs';
import { tolerate, UNSUPPORTED } from './failures.ts';

/** Who may use a file. */
export type Access = Pick<Stats, 'mode' | 'uid' | 'gid'>;

const UNCHANGED = -1;

/**
 * Gives a draft, by path or descriptor, the owner, group and mode of the file that it stands for, as far as
 * this user and file system can. Otherwise a replacement would shut out whoever shares the file.
 */
export function inheritAccess(draft: string | number, wanted: Access): void {
  const isOpen = typeof draft === 'number';
  const actual = isOpen ? fstatSync(draft) : statSync(draft);
  const give = (uid: number): true | undefined =>
    tolerate(UNSUPPORTED, () => {
      if (isOpen) fchownSync(draft, uid, wanted.gid);
      else chownSync(draft, uid, wanted.gid);
      return true;
    });
  const hasGroup =
    (actual.uid !== wanted.uid && give(wanted.uid)) || actual.gid === wanted.gid || give(UNCHANGED);
  // What one group was allowed must not pass to another, which gets what everybody has.
  const mode = hasGroup ? wanted.mode & 0o777 : (wanted.mode & 0o707) | ((wanted.mode & 0o007) << 3);
  if ((actual.mode & 0o777) === mode) return;
  tolerate(UNSUPPORTED, () => (isOpen ? fchmodSync(draft, mode) : chmodSync(draft, mode)));
}
