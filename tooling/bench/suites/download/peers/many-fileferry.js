// node many-fileferry.js ORIGIN DIR COUNT CONCURRENCY
import { join } from 'node:path';
import { openDownloadQueue } from '@fileferry/download/node';

const [origin, dir, count, concurrency] = process.argv.slice(2);
const queue = await openDownloadQueue({ file: join(dir, 'queue.jsonl'), concurrency: Number(concurrency) });
const names = Array.from({ length: Number(count) }, (_, index) => `${index}.bin`);
await Promise.all(names.map((name) => queue.add(`${origin}/${name}`, { to: join(dir, name) }).result));
await queue.close();
