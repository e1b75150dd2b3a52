// node many-got.js ORIGIN DIR COUNT CONCURRENCY
import { createWriteStream } from 'node:fs';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import got from 'got';

const [origin, dir, count, concurrency] = process.argv.slice(2);
const agent = { http: new Agent({ keepAlive: true }) };
const names = Array.from({ length: Number(count) }, (_, index) => `${index}.bin`).values();

async function work() {
  for (const name of names) {
    await pipeline(got.stream(`${origin}/${name}`, { agent }), createWriteStream(join(dir, name)));
  }
}
await Promise.all(Array.from({ length: Number(concurrency) }, work));
