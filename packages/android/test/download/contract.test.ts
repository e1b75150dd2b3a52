import { describeDownloadContract } from '@fileferry/tooling/contracts/download';
import { describeOnAndroid } from '../device/jvm.ts';
import { shareDevice } from '../device/shared-device.ts';

describeOnAndroid('the Java downloader', () => {
  const device = shareDevice();
  describeDownloadContract('on OkHttp', async (url, options) => {
    const task = device().android.download(url, options);
    return { ...(await task.result), snapshot: task.getSnapshot() };
  });
});
