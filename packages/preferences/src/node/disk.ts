import fs from 'node:fs';

/** The file calls that a write makes, so that tests can fail each one and cut the power after it. */
export type Disk = Pick<
  typeof fs,
  | 'closeSync'
  | 'fchownSync'
  | 'fsync'
  | 'fsyncSync'
  | 'lchownSync'
  | 'mkdirSync'
  | 'openSync'
  | 'readdirSync'
  | 'readFileSync'
  | 'readlinkSync'
  | 'realpathSync'
  | 'renameSync'
  | 'rmdirSync'
  | 'statSync'
  | 'unlinkSync'
  | 'writeFileSync'
>;

/** The machine's own file system. */
export const realDisk: Disk = fs;

/** Whether a failed file call has one of these codes. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException | undefined)?.code ?? '');
}

/** The result of a file call, or `undefined` when it fails in one of the expected ways. */
export function tolerate<Result>(codes: string[], call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    if (hasCode(error, ...codes)) return undefined;
    throw error;
  }
}

/** Clean-up whose failure must not hide the outcome of the work before it. */
export function tidy(call: () => void): void {
  try {
    call();
  } catch {
    // What is left behind is cleared by the next writer.
  }
}
