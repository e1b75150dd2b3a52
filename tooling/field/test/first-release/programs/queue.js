import { once } from 'node:events';
import { openDownloadQueue } from '@fileferry/download/node';

const queue = await openDownloadQueue({ file: process.argv[2] }).catch((error) => error);
console.log(queue.code ?? 'open');
await once(process.stdin.resume(), 'end');
await queue.close?.();
