import { startScriptedServer } from '@fileferry/tooling/servers/scripted-server';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, it, vi } from 'vitest';
import { download } from '../src/node.ts';
import { files, hashOf, setUp } from './helpers.ts';

const moved = vi.hoisted(() =>
  vi.fn(() => {
    throw new Error('Cannot find module');
  }),
);
vi.mock('undici/lib/dispatcher/agent.js', moved);
vi.mock('undici/lib/dispatcher/env-http-proxy-agent.js', moved);

it('works with an undici that has moved its inner modules', async () => {
  const { url, to } = await setUp([{ file: 'v1' }]);
  await download(url, { to, proxy: false }).result;
  expect([hashOf(to), moved.mock.calls.length]).toEqual([sha256(files.v1), 1]);

  const proxy = await startScriptedServer({ files, replies: [{ file: 'v2' }] });
  await download(url, { to, proxy: proxy.origin }).result;
  expect(hashOf(to)).toBe(sha256(files.v2));
  expect(moved.mock.calls.length).toBeGreaterThan(1);
});
