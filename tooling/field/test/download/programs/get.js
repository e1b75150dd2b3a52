// node get.js URL OPTIONS, where OPTIONS is JSON and its `ca` is a path. Prints the outcome as JSON.
import { readFileSync } from 'node:fs';
import { download } from '@fileferry/download/node';

const [url, json] = process.argv.slice(2);
const { ca, stopAt, ...options } = JSON.parse(json);
const task = download(url, { retries: 0, ...options, ca: ca && readFileSync(ca) });
task.subscribe(({ bytes }) => bytes >= stopAt && task.cancel({ keepPartial: true }));
const outcome = await task.result.catch(({ code, status, message }) => ({ code, status, message }));
const { resumedFrom, restartReason } = task.getSnapshot();
console.log(JSON.stringify({ ...outcome, resumedFrom, restartReason }));
