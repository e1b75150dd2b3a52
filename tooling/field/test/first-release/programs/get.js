import { download } from '@fileferry/download/node';

const [url, place] = process.argv.slice(2);
const task = download(url, { ...JSON.parse(place), retries: 0 });
const { code } = await task.result.catch((error) => error);
console.log(JSON.stringify({ code, resumedFrom: task.getSnapshot().resumedFrom }));
