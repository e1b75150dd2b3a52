// node node-downloader-helper.js URL FILE
import { basename, dirname } from 'node:path';
import { DownloaderHelper } from 'node-downloader-helper';
import { showProgress } from './progress.js';

const [url, file] = process.argv.slice(2);
const downloader = new DownloaderHelper(url, dirname(file), { fileName: basename(file) });
downloader.on('progress.throttled', ({ downloaded }) => showProgress(downloaded));
await downloader.start();
