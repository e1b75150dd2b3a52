import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { jdkTool } from '../device/build.ts';
import { startDevice } from '../device/device.ts';
import { describeOnAndroid } from '../device/jvm.ts';
import { run } from '../hosts/toolchain.ts';
import { downloadInOwnJvm, expectContent, files, serve } from './helpers.ts';

describeOnAndroid('a download over https', () => {
  test('needs a trusted certificate, and permission to go on to http', async () => {
    const store = join(tempDir(), 'server.p12');
    const keytool = '-genkeypair -keyalg EC -dname CN=test -ext SAN=ip:127.0.0.1 -storepass secret -keystore';
    await run('.', jdkTool('keytool'), ['-J-XX:TieredStopAtLevel=1', ...keytool.split(' '), store]);
    const { server, url, to } = await serve(
      (request) =>
        request.to === 'origin' ? { status: 302, headers: { location: '{other}/a' } } : { file: 'v1' },
      { tls: { pfx: readFileSync(store), passphrase: 'secret' } },
    );

    const { android } = await startDevice();
    await expect(android.download(url, { to }).result).rejects.toMatchObject({ code: 'TLS' });
    expect(server.requests).toEqual([]);

    // A JVM's trust is fixed when it starts.
    const trust = [`-Djavax.net.ssl.trustStore=${store}`, '-Djavax.net.ssl.trustStorePassword=secret'];
    const outcome = async (options) =>
      (await downloadInOwnJvm({ url, to, ...options }, trust)).until((line) => line.result ?? line.failure);
    expect(await outcome({})).toMatchObject({ failure: { code: 'INSECURE_REDIRECT' } });
    expect(await outcome({ allowInsecureRedirects: true })).toMatchObject({ result: { path: to } });
    expectContent(to, files.v1);
  });
});
