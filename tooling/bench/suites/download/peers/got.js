// node got.js URL FILE
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import got from 'got';
import { showProgress } from './progress.js';

const [url, file] = process.argv.slice(2);
const body = got.stream(url).on('downloadProgress', ({ transferred }) => showProgress(transferred));
await pipeline(body, createWriteStream(file));
