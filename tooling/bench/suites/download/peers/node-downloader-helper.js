// node node-downloader-helper.js URL FILE
import { basename, dirname, resolve } from 'node:path';
import { DownloaderHelper } from 'node-downloader-helper';
import { showProgress } from './progress.js';

const [url, file] = process.argv.slice(2);
const downloader = new DownloaderHelper(url, dirname(resolve(file)), { fileName: basename(file) });
downloader.on('progress.throttled', ({ downloaded }) => showProgress(downloaded));
await downloader.start();
