import { once } from 'node:events';
import { createServer } from 'node:http';
import { Action, Extra, readIntent } from '@fileferry/intents';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, onTestFinished, test } from 'vitest';
import { API_LEVELS, startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { openedIntent, readAsReceiver } from './device/other-app.ts';

describeOnAndroid('the main job', () => {
  test.each(API_LEVELS)(
    'downloads a file and shares it, and the receiver reads it, at API %i',
    async (apiLevel) => {
      const bytes = seededBytes(1_000_003);
      const server = createServer((_, response) => response.end(bytes)).listen(0, '127.0.0.1');
      onTestFinished(() => void server.close().closeAllConnections());
      await once(server, 'listening');
      const device = await startDevice(apiLevel);
      const { android } = device;
      await device.control('installApp', { action: Action.SEND, type: 'application/pdf' });

      const to = `${(await android.getFolders()).files}/reports/Q3 #1.pdf`;
      const url = `http://127.0.0.1:${server.address().port}/report`;
      const { path } = await android.download(url, { to, sha256: sha256(bytes) }).result;
      await android.share({ files: path });

      const { files } = readIntent((await openedIntent(device)).extras[Extra.INTENT].intent);
      const uri = 'content://com.example.app.fileferry/files/reports/Q3%20%231.pdf';
      expect(files).toEqual([{ uri, type: 'application/pdf' }]);
      expect(sha256(await readAsReceiver(device, uri))).toBe(sha256(bytes));
    },
  );
});
