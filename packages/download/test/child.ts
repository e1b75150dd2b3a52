// A download or a queue in a process of its own: child.ts download|queue URL OPTIONS [QUEUE_FILE]
import { download, openDownloadQueue } from '../src/node.ts';

const [mode, url, options, file] = process.argv.slice(2);
if (mode === 'queue') {
  const queue = await openDownloadQueue({ file, concurrency: 1 });
  for (const item of JSON.parse(options)) queue.add(url, item);
  console.log('added');
} else {
  const task = download(url, JSON.parse(options));
  console.log(
    await task.result.then(
      () => 'done',
      (error) => error.code,
    ),
  );
}
