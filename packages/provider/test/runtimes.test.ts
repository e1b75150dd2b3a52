import { readFileSync, statSync } from 'node:fs';
import { useYarnHandles } from '@fileferry/tooling/testing/yarn-handles';
import { expect, test, vi } from 'vitest';
import { ask, setUpGateway } from './http.ts';
import { upload } from './tus.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  function existsSync(path) {
    if (!String(path).startsWith('/proc/')) return fs.existsSync(path);
    throw Object.assign(new Error('Access to this API has been restricted'), { code: 'ERR_ACCESS_DENIED' });
  }
  return { ...fs, existsSync };
});

test("a file is served and taken where Node's permissions forbid /proc", async () => {
  const { link, path } = await setUpGateway();
  const { url } = await link('docs', { access: 'read-write' });
  expect((await ask(`${url}/b.txt`, { method: 'PUT', body: 'new' })).status).toBe(201);
  expect(readFileSync(path('docs/b.txt'), 'utf8')).toBe('new');
  expect(await ask(`${url}/b.txt`)).toMatchObject({ status: 200, text: 'new' });
});

test("a large resumable upload arrives under Yarn's Plug'n'Play", async () => {
  await useYarnHandles();
  const { link, path } = await setUpGateway();
  const { url } = await link('docs', { access: 'write' });
  const body = Buffer.alloc(33 * 1024 * 1024);
  expect((await upload(url, 'large', body)).status).toBe(204);
  expect(statSync(path('docs/large')).size).toBe(body.length);
});
