import { createGrants, createMemoryStore } from '@fileferry/grants';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ask, MOUNTS, setUpGateway, statusOf } from './http.ts';
import { create } from './tus.ts';

const password = 'pâss: word';
const login = (text, encoding = 'utf8') => ({
  headers: { authorization: `Basic ${Buffer.from(`anyone:${text}`, encoding).toString('base64')}` },
});

describe.each(Object.keys(MOUNTS))('mounted in %s', (mount) => {
  test('a form leads back to the address, with a cookie that opens only that link', async () => {
    const { link } = await setUpGateway({ mount });
    const [mine, other] = [await link('docs', { password }), await link('docs', { password })];
    const [target, headers] = [`${mine.url}/a.txt?x`, { accept: 'text/html' }];
    const form = await ask(target, { headers });
    expect([form.status, form.headers['www-authenticate']]).toEqual([401, 'Form']);
    const action = new URL(/action="(.*?)"/.exec(form.text)[1], target).href;
    const submit = (text) =>
      ask(action, {
        method: 'POST',
        headers,
        body: String(new URLSearchParams({ password: text, next: '/a.txt?x' })),
      });
    expect((await submit('wrong')).text).toContain('That is not the password');
    const unlocked = await submit(password);
    expect(new URL(unlocked.headers.location, action).href).toBe(target);
    const withCookie = { headers: { cookie: `a=b; ${unlocked.headers['set-cookie'][0].split(';')[0]}` } };
    expect([(await ask(target, withCookie)).text, await statusOf(other.url, withCookie)]).toEqual([
      'alpha',
      401,
    ]);
  });
});

test('without the password nothing is told, stored or spent', async () => {
  const store = createMemoryStore();
  const { link, gateway } = await setUpGateway({ grants: createGrants({ store }) });
  const { url } = await link('docs/a.txt', { password, access: 'read-write', maxUses: 3 });
  const answers = [
    ...(await Promise.all(['', '/a.txt', '/b.txt', '?upload'].map((rest) => ask(url + rest)))),
    await ask(url, { method: 'HEAD' }),
    await ask(url, { method: 'PUT', body: 'x' }),
    await create(url, 'a', 1),
    await ask(url, login('wrong')),
  ];
  expect(answers.map(({ status }) => status)).toEqual(Array(8).fill(401));
  expect(JSON.stringify(answers.map(({ text, headers }) => [text, headers]))).not.toContain('a.txt');
  expect(await gateway.links.list()).toMatchObject([{ usesLeft: 3, hasPassword: true }]);
  expect(JSON.stringify(await store.find({ by: 'all' }))).not.toContain(password);
  for (const options of [login(password.normalize('NFD')), login(password, 'latin1')]) {
    expect((await ask(url, options)).text).toBe('alpha');
  }
});

test('right tries are free; wrong ones are limited, on all gateways and even when they come at once', async () => {
  const store = createMemoryStore();
  const { link, files } = await setUpGateway({ grants: createGrants({ store }) });
  const second = await setUpGateway({ grants: createGrants({ store }), providers: [files] });
  const { url, token } = await link('docs/a.txt', { password });
  const urls = [url, `${second.origin}/${token}`];
  const burst = (text) =>
    Promise.all(Array.from({ length: 14 }, (_, n) => statusOf(urls[n % 2], login(text))));
  expect(await burst(password)).toEqual(Array(14).fill(200));
  expect((await burst('wrong')).sort()).toEqual([...Array(10).fill(401), ...Array(4).fill(429)]);

  const { status, headers } = await ask(url, login(password));
  expect(status).toBe(429);
  vi.setSystemTime(Date.now() + headers['retry-after'] * 1000);
  onTestFinished(() => void vi.useRealTimers());
  expect(await statusOf(url, login(password))).toBe(200);
});
