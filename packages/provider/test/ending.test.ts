import { readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { ask, setUpGateway } from './http.ts';
import { create, patch } from './tus.ts';

const login = { authorization: `Basic ${btoa(':right')}` };

test.each([
  ['a new upload', {}, (url) => () => create(url, 'b.txt', 1)],
  [
    'a piece of an upload',
    {},
    async (url) => {
      const made = await create(url, 'b.txt', 1);
      return () => patch(made.url, 0, 'x');
    },
  ],
  ['the right password', { password: 'right' }, (url) => () => ask(`${url}/a.txt`, { headers: login })],
  ['a counted download', { maxUses: 2 }, (url) => () => ask(`${url}/a.txt`)],
])('%s that a revoke overtakes gets the 404 of an ended link', async (_, options, prepare) => {
  const { link, grants, gateway, path, events } = await setUpGateway();
  const { url, id } = await link('docs', { access: 'read-write', ...options });
  const send = await prepare(url);
  const { updateNotes } = grants;
  const overtaken = vi.spyOn(grants, 'updateNotes').mockImplementationOnce(async (...call) => {
    await gateway.links.revoke(id);
    return updateNotes(...call);
  });
  const { status, text } = await send();
  expect(overtaken).toHaveBeenCalled();
  expect([status, text]).toEqual([404, (await ask(url)).text]);
  expect([readdirSync(path('docs')), events]).toEqual([['a.txt'], []]);
});
