import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { createGrants, createMemoryStore } from '@fileferry/grants';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { describe, expect, test } from 'vitest';
import { ROOT } from './files.ts';
import { ask, cutShort, MOUNTS, open, setUpGateway, statusOf } from './http.ts';

const big = seededBytes(24_000_000);
const BROWSER = { headers: { accept: 'text/html,*/*' } };

test("a chat app's preview and a browser's guess get nothing and spend nothing", async () => {
  const { url } = await (await setUpGateway()).link('docs/a.txt', { maxUses: 1 });
  for (const headers of [
    { 'user-agent': 'TelegramBot (like TwitterBot)' },
    { 'user-agent': 'WhatsApp/2.23.20.0 A' },
    { 'user-agent': 'Slackbot-LinkExpanding 1.0 (+https://api.slack.com/robots)' },
    { 'user-agent': 'Mozilla/5.0 (compatible; Discordbot/2.0; +https://discordapp.com)' },
    { 'user-agent': 'Mozilla/5.0 (Macintosh) Safari/601.2.4 facebookexternalhit/1.1 Facebot Twitterbot/1.0' },
    { 'user-agent': 'Mozilla/5.0 (Windows NT 6.1; WOW64) SkypeUriPreview Preview/0.5' },
    ...[
      'WhatsApp',
      'Viber',
      'Valve/Steam HTTP Client 1.0 (SteamChatURLLookup)',
      'GroupMeBot/1.0',
      'Mozilla/5.0 (compatible; KeybaseBot; +https://keybase.io)',
      'Mozilla/5.0 (compatible; SnapURLPreview/1.0; +https://www.snapchat.com)',
      'Chatwork LinkPreview v1',
      'ClickUpLinkUnfurler/1.0 (+https://clickup.com)',
      'Discourse Forum Onebox v3.3.0.beta1-dev',
    ].map((agent) => ({ 'user-agent': agent })),
    { 'sec-purpose': 'prefetch;prerender' },
  ]) {
    expect(await ask(url, { headers })).toMatchObject({
      status: 403,
      text: 'No preview. Open the link in a browser.\n',
    });
  }
  const inApp =
    'Mozilla/5.0 (Linux; Android 13; CUBOT P80; wv) Chrome/120.0 Mobile [FB_IAB/FB4A] Telegram-Android/11.2';
  expect((await ask(url, { headers: { 'user-agent': inApp } })).text).toBe('alpha');
});

test.each([
  ['Q1 résumé.pdf', '/Q1%20r%C3%A9sum%C3%A9.pdf'],
  ['../a?b', '/a_b'],
])('a file shown as %s is also at an address that ends in its name', async (name, end) => {
  const { link, origin } = await setUpGateway();
  const { url, namedUrl } = await link(`docs/a.txt?displayName=${encodeURIComponent(name)}`);
  expect(origin + namedUrl).toBe(url + end);
  expect([(await ask(url + end)).text, await statusOf(`${url}/a.txt`)]).toEqual(['alpha', 404]);
});

test('a page is for browsers only, spends nothing, and has no preview while uses are counted', async () => {
  const { link } = await setUpGateway({ tree: { 'docs/<b>.png': 'png' } });
  const [free, limited] = await Promise.all(
    [undefined, 1].map((maxUses) => link('docs/<b>.png', { page: true, maxUses, expiresInMs: 300_000 })),
  );
  expect((await ask(free.url, BROWSER)).text).toMatch(/3 B.*Expires in 5 minutes.*<img/s);
  const { text } = await ask(limited.url, BROWSER);
  expect([text.includes('<img'), text.includes('<b>')]).toEqual([false, false]);
  const download = new URL(/class="button" href="(.*?)"/.exec(text)[1], limited.url).href;
  expect([(await ask(download, BROWSER)).text, (await ask(free.url)).text]).toEqual(['png', 'png']);
  expect((await ask((await link('docs/a.txt')).url, BROWSER)).text).toBe('alpha');
});

test('a link is revoked by any of its addresses', async () => {
  const { link, gateway } = await setUpGateway();
  const mounted = ({ token }) => `https://example.com/${'f'.repeat(40)}/${token}/a.txt?download`;
  for (const nameOf of [({ url }) => url, ({ token }) => token, mounted]) {
    const made = await link('docs/a.txt');
    expect([await gateway.links.revoke(nameOf(made)), await gateway.links.revoke(nameOf(made))]).toEqual([
      true,
      false,
    ]);
  }
});

describe.each(Object.keys(MOUNTS))('mounted in %s', (mount) => {
  test.each(['links', 'grants'])('a download cannot finish once %s.revoke has returned', async (by) => {
    const { link, gateway, grants } = await setUpGateway({ mount, tree: { big } });
    const { url, id } = await link('big');
    const response = await open(url);
    await (by === 'links' ? gateway.links.revoke(id) : grants.revoke({ uri: ROOT }));
    await expect(buffer(response)).rejects.toThrow();
  });
});

test('a request that found its link just before the revoke gets nothing', async () => {
  const { gateway, files, origin } = await setUpGateway();
  const real = `${ROOT}/docs/a.txt`;
  gateway.register({
    authority: 'slow',
    query: async (uri) => ({ ...(await files.query(real)), uri }),
    openFile: () => gateway.links.revoke(link.id).then(() => files.openFile(real, 'r')),
  });
  const link = await gateway.links.create({ uri: 'content://slow/a' });
  await expect(ask(origin + link.url)).rejects.toThrow();
});

test('a download is reported once, however many ranges or tries it took', async () => {
  const { link, gateway, events } = await setUpGateway({ tree: { big } });
  const downloads = [];
  gateway.onDownload((event) => downloads.push(event));
  const { url, id } = await link('big');
  const part = (start, end) => ask(url, { headers: { range: `bytes=${start}-${end - 1}` } });
  await part(0, 1);
  await Promise.all([3, 2, 1, 0].map((n) => part(n * 6e6, (n + 1) * 6e6)));
  await expect.poll(() => downloads).toHaveLength(1);
  await Promise.all([ask(url), ask(url)]);
  await expect.poll(() => events).toHaveLength(7);
  await part((await cutShort(url)).length, big.length);
  await expect.poll(() => events).toHaveLength(9);
  await part(0, 5);
  await gateway.close();
  await setImmediate();
  const whole = { linkId: id, name: 'big', bytes: big.length, whole: true };
  expect(downloads).toEqual([whole, whole, whole, whole, { ...whole, bytes: 5, whole: false }]);
});

test('whenEnded waits for the last download, sees a revoke from elsewhere, and can be aborted', async () => {
  const store = createMemoryStore();
  const { link, gateway, events } = await setUpGateway({ tree: { big }, grants: createGrants({ store }) });
  const [limited, other] = [await link('big', { maxUses: 1 }), await link('big')];
  const response = await open(limited.url);
  const eventsAtEnd = gateway.links.whenEnded(limited.id).then(() => [...events]);
  await expect(gateway.links.whenEnded(other.id, { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
  await createGrants({ store }).revoke({ id: other.id });
  await gateway.links.whenEnded(other.id);
  response.resume();
  expect(await eventsAtEnd).toMatchObject([{ whole: true }]);
});
