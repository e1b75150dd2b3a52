import { close, constants, openSync, statfsSync } from 'node:fs';
import { attempt, tolerate, UNSUPPORTED } from './failures.ts';

const { O_NONBLOCK, O_RDONLY } = constants;
const EXT4 = 0xef53;

/** NFS and FUSE move an open file aside before they replace it, which leaves a moment without it. Windows refuses. */
function isOnExt4(path: string): boolean {
  return (
    process.platform === 'linux' && tolerate(['ENOENT', ...UNSUPPORTED], () => statfsSync(path).type) === EXT4
  );
}

/**
 * Freeing blocks takes half as long as a flush, falls to whoever drops the last reference, and holds up a flush
 * that runs beside it. So this keeps open what is about to lose its name, and returns a function that lets go
 * of it in the background. The paths are on one file system.
 */
export function deferFreeing(...paths: [string, ...string[]]): () => void {
  const held: number[] = [];
  function letGo(): void {
    for (const descriptor of held.splice(0)) attempt(() => close(descriptor, () => {}));
  }
  try {
    for (const path of isOnExt4(paths[0]) ? paths : []) {
      tolerate(['ENOENT', 'EACCES', 'EMFILE'], () => held.push(openSync(path, O_RDONLY | O_NONBLOCK)));
    }
  } catch (error) {
    letGo();
    throw error;
  }
  return letGo;
}
