// node got-tar.js URL DIR
import { mkdirSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import got from 'got';
import { extract } from 'tar';

const [url, dir] = process.argv.slice(2);
mkdirSync(dir);
await pipeline(got.stream(url), extract({ cwd: dir }));
