import { execFileSync } from 'node:child_process';
import { createHash, X509Certificate } from 'node:crypto';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { launchNginx } from '@fileferry/tooling/servers/nginx';
import { freePort } from '@fileferry/tooling/testing/ports';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, test } from 'vitest';
import { jdkTool } from '../../../../packages/android/test/device/build.ts';
import { foreignFile, put } from '../../../../packages/android/test/device/other-app.ts';
import { expectContent } from '../../../../packages/android/test/download/helpers.ts';
import { storedFiles } from '../../../../packages/android/test/transfers/helpers.ts';
import { type App, installApp, type Phone } from './phone.ts';
import { startRelay } from './relay.ts';

const video = seededBytes(40_000_000, 'video');
const DEAD = ['127.0.0.2', '127.0.0.3', '127.0.0.4'];

/** A certificate for the loopback names, and the options that make a JVM trust it and resolve them. */
function certify(dir) {
  const run = (command, line) => execFileSync(command, line.split(' '), { cwd: dir, stdio: 'pipe' });
  const subject = '-subj /CN=test -addext subjectAltName=IP:127.0.0.1,DNS:many.test';
  run(requireTool('openssl'), `req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem ${subject}`);
  run(jdkTool('keytool'), '-importcert -noprompt -file cert.pem -keystore trust.p12 -storepass secret');
  put(join(dir, 'hosts'), [...DEAD, '127.0.0.1'].map((address) => `${address} many.test\n`).join(''));
  return [
    `-Djavax.net.ssl.trustStore=${dir}/trust.p12`,
    '-Djavax.net.ssl.trustStorePassword=secret',
    `-Djdk.net.hosts.file=${dir}/hosts`,
  ];
}

/** The large window lets an upload block in the socket, and not in HTTP/2's flow control. */
const NGINX = `ssl_certificate cert.pem; ssl_certificate_key key.pem; access_log access.log; root site;
  dav_methods PUT; client_max_body_size 0; http2_body_preread_size 32m;`;

describeWithTools(['mvn', 'nginx', 'openssl', 'python3'], "transfers with other people's servers", () => {
  let app: App;
  let phone: Phone;
  let dir: string;
  let port: number;
  let source: string;

  beforeAll(async () => {
    app = await installApp();
    dir = mkdtempSync(join(app.project.dir, 'nginx-'));
    source = put(join(dir, 'site/video.mp4'), video);
    put(join(dir, 'site/small.bin'), video.subarray(0, 50_000));
    phone = await app.launch(35, join(dir, 'data'), certify(dir));
    const nginx = await launchNginx(dir, NGINX, { http2: true });
    port = nginx.port;
    return () => Promise.all([phone.kill(), nginx.stop()]);
  });

  const served = () => readFileSync(join(dir, 'access.log'), 'utf8');

  async function tusServer(silentAfter?: number) {
    const store = tempDir();
    const relay = await startRelay(Number(await app.project.node('tus.js', [store]).nextLine()), silentAfter);
    const stored = ({ location }) => join(store, location.split('/').at(-1));
    return { store, relay, stored, url: `http://127.0.0.1:${relay.port}/files` };
  }

  test('a download leaves an HTTP/2 connection that has gone silent', async () => {
    const relay = await startRelay(port, 5_000_000);
    const to = join(tempDir(), 'video.mp4');
    const options = { to, idleTimeoutMs: 3000, retries: 1, retryDelayMs: 1 };
    const task = phone.android.download(`https://127.0.0.1:${relay.port}/video.mp4`, options);
    await task.result;
    expectContent(to, video);
    expect([relay.connections, task.getSnapshot().resumedFrom > 4_000_000]).toEqual([2, true]);
    await expect.poll(served).toContain('GET /video.mp4 HTTP/2.0');
  });

  test('so does an upload, though it is blocked in writing', async () => {
    const relay = await startRelay(port, 1_000_000);
    const options = { method: 'PUT', idleTimeoutMs: 3000, maxWaitMs: 20_000, retries: 1, retryDelayMs: 1 };
    const { result } = phone.android.upload(source, `https://127.0.0.1:${relay.port}/put.mp4`, options);
    expect(await result).toMatchObject({ status: 201 });
    expectContent(join(dir, 'site/put.mp4'), video);
    expect(relay.connections).toBe(2);
    await expect.poll(served).toContain('PUT /put.mp4 HTTP/2.0');
  });

  test('one try gets past three dead addresses', async () => {
    await app.project.start(requireTool('python3'), ['dead-addresses.py', String(port), ...DEAD]).nextLine();
    const { result } = phone.android.download(`https://many.test:${port}/small.bin`, {
      dir: tempDir(),
      retries: 0,
    });
    expect(await result).toMatchObject({ bytes: 50_000 });
  });

  test('400 downloads use a handful of threads and connections', async () => {
    const relay = await startRelay(port);
    const folder = tempDir();
    const count = (what) => readdirSync(`/proc/${phone.pid}/${what}`).length;
    const before = { threads: count('task'), files: count('fd') };
    const most = { threads: 0, files: 0 };
    const results = Array.from({ length: 400 }, async (_, index) => {
      const to = join(folder, `${index}.bin`);
      await phone.android.download(`https://127.0.0.1:${relay.port}/small.bin`, { to }).result;
      most.threads = Math.max(most.threads, count('task') - before.threads);
      most.files = Math.max(most.files, count('fd') - before.files);
      expectContent(to, video.subarray(0, 50_000));
    });
    await Promise.all(results);
    expect(relay.connections).toBeLessThanOrEqual(8);
    expect((await phone.control('transfers.system')).threads).toBeLessThanOrEqual(8);
    // OkHttp adds short-lived threads of its own, the more the busier the machine is.
    expect(most.threads).toBeLessThan(60);
    expect(most.files).toBeLessThan(40);
  });

  test("the app's client enforces its pins", async () => {
    const key = new X509Certificate(readFileSync(join(dir, 'cert.pem'))).publicKey.export({
      type: 'spki',
      format: 'der',
    });
    const pinned = async (bytes) => {
      const pin = `sha256/${createHash('sha256').update(bytes).digest('base64')}`;
      await phone.control('transfers.setAppClient', { host: '127.0.0.1', pin });
      return phone.android.download(`https://127.0.0.1:${port}/small.bin`, {
        dir: tempDir(),
        appClient: true,
      }).result;
    };
    expect(await pinned(key)).toMatchObject({ bytes: 50_000 });
    await expect(pinned('another key')).rejects.toMatchObject({
      code: 'TLS',
      message: expect.stringMatching(/pin/i),
    });
  });

  test('busboy reads a form, from a content URI of unknown size too', async () => {
    const url = `http://127.0.0.1:${await app.project.node('form.js').nextLine()}/`;
    const fields = { album: 'Été 🚢', note: 'two\r\n--lines' };
    const options = { format: 'multipart', fields, field: 'clip', name: 'día 1; b.mp4', type: 'video/mp4' };
    for (const from of [source, foreignFile(video, { cursor: 'none' }).uri]) {
      expect(JSON.parse((await phone.android.upload(from, url, options).result).body)).toEqual([
        { name: 'album', value: fields.album },
        { name: 'note', value: fields.note },
        { name: 'clip', filename: options.name, mimeType: 'video/mp4', sha256: sha256(video) },
      ]);
    }
    const odd = await phone.android.upload(put(join(tempDir(), 'a\\'), 'a'), url, { format: 'multipart' })
      .result;
    expect(JSON.parse(odd.body)).toMatchObject([{ name: 'file', filename: 'a%5C' }]);
  });

  test('@tus/server gets a file in chunks through a cut, with its metadata', async () => {
    const { relay, url, stored } = await tusServer(15_000_000);
    const { uri } = foreignFile(video, { name: 'día.mp4' });
    const options = { format: 'tus', chunkBytes: 6 * 2 ** 20, fields: { album: 'Été', empty: '' } };
    const task = phone.android.upload(uri, url, options);
    await relay.silence();
    relay.cut();
    const path = stored(await task.result);
    expectContent(path, video);
    expect(task.getSnapshot().resumedFrom).toBeGreaterThan(14_000_000);
    expect(JSON.parse(readFileSync(`${path}.json`, 'utf8')).metadata).toMatchObject({
      filename: 'día.mp4',
      filetype: 'video/mp4',
      album: 'Été',
    });
    expect(await storedFiles(phone)).toEqual({});
  });

  test('@tus/server gets an empty file, and its refusal of a large one is passed on', async () => {
    const { url, stored } = await tusServer();
    const path = put(join(tempDir(), 'file'), '');
    expectContent(stored(await phone.android.upload(path, url, { format: 'tus' }).result), Buffer.alloc(0));
    truncateSync(path, 100_000_001);
    await expect(phone.android.upload(path, url, { format: 'tus' }).result).rejects.toMatchObject({
      status: 413,
      body: expect.stringContaining('Maximum size'),
    });
  });

  test.each([
    ['the file has changed', 'changed', (path) => writeFileSync(path, Buffer.from(video).reverse())],
    [
      'the server has lost the upload',
      'unproven',
      (_, store) => readdirSync(store).map((name) => rmSync(join(store, name))),
    ],
  ])('tus starts again when %s', async (_, restartReason, meddle) => {
    const { relay, url, store, stored } = await tusServer(5_000_000);
    const path = put(join(tempDir(), 'video.mp4'), video);
    const first = phone.android.upload(path, url, { format: 'tus' });
    await relay.silence();
    first.cancel({ keepPartial: true });
    await expect(first.result).rejects.toMatchObject({ code: 'CANCELLED' });
    relay.cut();
    meddle(path, store);
    const second = phone.android.upload(path, url, { format: 'tus' });
    expectContent(stored(await second.result), readFileSync(path));
    expect(second.getSnapshot().restartReason).toBe(restartReason);
  });

  test('a cancelled tus upload is removed from the server', async () => {
    const { relay, url, store } = await tusServer(5_000_000);
    const task = phone.android.upload(source, url, { format: 'tus' });
    await relay.silence();
    task.pause();
    await phone.android.listTransfers();
    relay.cut();
    task.cancel();
    await expect(task.result).rejects.toMatchObject({ code: 'CANCELLED' });
    await expect.poll(() => readdirSync(store)).toEqual([]);
    expect(await storedFiles(phone)).toEqual({});
  });

  test('fileferry share --write takes a file by PUT, and by tus through a cut', async () => {
    const box = join(tempDir(), 'box');
    mkdirSync(box);
    const share = app.project.fileferry(['share', box, '--write', '--port', String(await freePort())]);
    const link = new URL(await share.nextLine());
    const small = join(dir, 'site/small.bin');
    await phone.android.upload(small, `${link}/raw.bin`, { method: 'PUT' }).result;

    const relay = await startRelay(Number(link.port), 10_000_000);
    link.port = String(relay.port);
    const task = phone.android.upload(source, link, { format: 'tus', background: true });
    await relay.silence();
    relay.cut();
    await task.result;
    expect(task.getSnapshot().resumedFrom).toBeGreaterThan(5_000_000);
    expect(readdirSync(box).sort()).toEqual(['raw.bin', 'video.mp4']);
    expectContent(join(box, 'raw.bin'), readFileSync(small));
    expectContent(join(box, 'video.mp4'), video);
  });

  // Last, as it holds for the rest of the process.
  test('where cleartext is forbidden, http fails at once with the cause and https works', async () => {
    await phone.control('transfers.forbidCleartext');
    const relay = await startRelay(port);
    const refusal = {
      code: 'INVALID_URL',
      message: expect.stringContaining('network security configuration'),
    };
    const url = `http://127.0.0.1:${relay.port}/small.bin`;
    await expect(phone.android.download(url, { dir: tempDir() }).result).rejects.toMatchObject(refusal);
    await expect(phone.android.upload(source, url).result).rejects.toMatchObject(refusal);
    expect(relay.connections).toBe(0);
    await phone.android.download(url.replace('http', 'https'), { dir: tempDir() }).result;
  });
});
