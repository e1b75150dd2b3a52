// node ipull.js URL FILE
import { downloadFile } from 'ipull';
import { showProgress } from './progress.js';

const [url, savePath] = process.argv.slice(2);
const downloader = await downloadFile({ url, savePath });
downloader.on('progress', ({ transferredBytes }) => showProgress(transferredBytes));
await downloader.download();
