import { appendFileSync, writeFileSync } from 'node:fs';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';

const BLOCK_BYTES = 16 * 1024 * 1024;

/** Writes a file of incompressible bytes, and returns its path. */
export function writeRandomFile(path: string, bytes: number): string {
  writeFileSync(path, '');
  for (let done = 0; done < bytes; done += BLOCK_BYTES) {
    appendFileSync(path, seededBytes(Math.min(BLOCK_BYTES, bytes - done), done));
  }
  return path;
}
