import type { Stats } from 'node:fs';

/** How Windows, and a Windows share mounted elsewhere, says that another program has a file open. */
export const IN_USE: string[] = ['EPERM', 'EACCES', 'EBUSY'];

/** How the permissions of Node, and those of Deno, forbid a path or a call. */
const SANDBOXED = ['ERR_ACCESS_DENIED', 'NotCapable'];

/** How a file system, or a user without the right, is refused something that not all systems have. */
export const UNSUPPORTED: string[] = [
  'EPERM',
  'EACCES',
  'ENOTSUP',
  'ENOSYS',
  'EINVAL',
  'EISDIR',
  ...SANDBOXED,
];

/** Whether a failed file call has one of these codes. Deno's own errors have only a name. */
export function hasCode(error: unknown, codes: string[]): boolean {
  const failure = error as NodeJS.ErrnoException | undefined;
  return codes.includes(failure?.code ?? failure?.name ?? '');
}

/** The result of a file call, or `undefined` when it fails in one of the expected ways. */
export function tolerate<Result>(codes: string[], call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    if (hasCode(error, codes)) return undefined;
    throw error;
  }
}

/** The result of a call whose failure must not hide the outcome of the work around it. */
export function attempt<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** An error in the form of Node's own, for something that the system would allow. */
export function refusal(code: string, path: string, reason: string): NodeJS.ErrnoException {
  return Object.assign(new Error(`${code}: ${path} ${reason}.`), { code, path });
}

/** A rename would put a plain file in the place of `/dev/null`, or of a pipe that has a reader. */
export function checkReplaceable(path: string, existing: Stats | undefined): void {
  if (!existing || existing.isFile() || existing.isDirectory() || existing.isSymbolicLink()) return;
  throw refusal('EINVAL', path, 'is a device, pipe or socket, so it is not replaced. Write to it directly');
}
