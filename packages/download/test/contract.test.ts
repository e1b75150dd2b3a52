import { describeDownloadContract } from '@fileferry/tooling/contracts/download';
import { download } from '../src/node.ts';

describeDownloadContract('download', async (url, options) => {
  const task = download(url, options);
  const { path } = await task.result;
  return { path, snapshot: task.getSnapshot() };
});
