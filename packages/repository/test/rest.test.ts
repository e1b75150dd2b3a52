import fc from 'fast-check';
import jsonServer from 'json-server';
import { describe, expect, test } from 'vitest';
import { nextLink, resolveUrl } from '../src/rest/links.ts';
import { createRestRemote } from '../src/rest.ts';
import { against, listen, scripted } from './http-server.ts';
import { ids, openPosts } from './setup.ts';

const stored = [200, [{ id: 1, version: 1 }]];
const unchanged = [200, { items: [], deleted: [] }];

describe('pulling', () => {
  test('sends the ETag back, with a fresh token each time, and keeps the data on a 304', async () => {
    let token = 0;
    const headers = async () => ({ Authorization: `Bearer ${++token}` });
    const { posts, requests } = await against([[200, [{ id: 1 }], { etag: 'W/"a"' }], [304]], {
      rest: { headers },
    });
    await posts.refresh();
    await posts.refresh();
    expect(requests[1].headers).toMatchObject({ 'if-none-match': 'W/"a"', authorization: 'Bearer 2' });
    expect(await posts.list()).toEqual([{ id: 1 }]);
  });

  test('follows links, also one that appears behind an unchanged first page', async () => {
    const link = { link: '</posts?page=1>; rel="first", <?page=2>; rel="next"' };
    const first = [200, [{ id: 2 }], { ...link, etag: '"a"' }];
    const last = [200, [{ id: 1 }], { etag: '"b"' }];
    const { posts, requests, lines } = await against([
      [200, [{ id: 2 }], { etag: '"a"' }],
      [304, '', link],
      first,
      last,
      first,
      last,
    ]);
    for (const _ of [1, 2, 3]) await posts.refresh();
    expect(ids(await posts.list())).toEqual([2, 1]);
    expect(lines().slice(4)).toEqual(['GET /posts', 'GET /posts?page=2']);
    expect(requests[4].headers['if-none-match']).toBeUndefined();
  });

  test('reads a feed by its cursor, and starts afresh when the cursor has expired', async () => {
    const replies = [
      [200, { items: [{ id: 1 }, { id: 2 }], cursor: 'a&b', more: true }],
      [200, { items: [], deleted: [2], cursor: 7 }],
      [410],
      [200, { items: [{ id: 3 }], cursor: 8, more: true }],
      [200, { items: [{ id: 4 }], cursor: 9 }],
      [200, []],
    ];
    const { posts, lines } = await against(replies, { rest: { cursorParam: 'since' } });
    for (const expected of [[1], [3, 4], [3, 4]]) {
      await posts.refresh();
      expect(ids(await posts.list())).toEqual(expected);
    }
    expect(lines().map((line) => line.slice(10))).toEqual([
      '',
      '?since=a%26b',
      '?since=7',
      '',
      '?since=8',
      '?since=9',
    ]);
  });

  test('finds a list anywhere in the body', async () => {
    const options = { key: undefined, rest: { select: (body) => body.message } };
    const { posts } = await against([[200, { message: ['b.jpg', 'a.jpg'], status: 'success' }]], options);
    await posts.refresh();
    expect(await posts.list()).toEqual(['b.jpg', 'a.jpg']);
  });

  const json = '[\r\n{"id":"é€"}]';
  test.each([
    ['a byte-order mark', Buffer.from(`\uFEFF${json}`), 'iso-8859-1'],
    ['UTF-16', Buffer.from(`\uFEFF${json}`, 'utf16le'), 'utf-8'],
    ['big-endian UTF-16 without a mark', Buffer.from(json, 'utf16le').swap16(), 'utf-16'],
    ['windows-1252', Buffer.from(json.replace('€', '\x80'), 'latin1'), 'windows-1252'],
  ])('reads JSON in %s', async (_, bytes, charset) => {
    const { posts } = await against([
      [200, bytes, { 'content-type': `application/json; charset=${charset}` }],
    ]);
    await posts.refresh();
    expect(await posts.list()).toEqual([{ id: 'é€' }]);
  });

  const cut = (response) =>
    response.writeHead(200, { 'content-length': 99 }).write('[]', () => response.destroy());
  const endless = (response) => response.write(' '.repeat(2000));
  test.each([
    ['a cut connection', cut, 'REMOTE_FAILED', /GET .*\/posts failed/],
    ['cut JSON', [200, '[{"id":2},'], 'BAD_RESPONSE', /complete JSON/],
    ['another shape', [200, { posts: [] }], 'BAD_RESPONSE', /`select`/],
    ['undeclared Latin-1', [200, Buffer.from('[{"id":"é"}]', 'latin1')], 'BAD_RESPONSE', /not valid utf-8/],
    ['a server error', [500, 'a\x1b[2J\nb'], 'REMOTE_FAILED', /500: a \[2J b$/],
    ['a body past the limit', endless, 'TOO_LARGE', /1000 bytes/],
    [
      'a length past the limit',
      (response) => response.writeHead(200, { 'content-length': 1e9 }).write('['),
      'TOO_LARGE',
      /maxBytes/,
    ],
  ])('%s leaves stored data whole', async (_, reply, code, message) => {
    const { posts } = await against([stored, reply], { rest: { maxBytes: 1000 } });
    await posts.refresh();
    await expect(posts.refresh()).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
    expect(ids(await posts.list())).toEqual([1]);
  });

  test('takes its headers to no other origin, by link or by redirect', async () => {
    const other = await scripted(stored);
    const replies = [
      [200, [], { link: `<${other.origin}/posts>; rel=next` }],
      [302, '', { location: other.origin }],
    ];
    const { posts } = await against(replies, { rest: { headers: { 'x-api-key': 'secret' } } });
    await expect(posts.refresh()).rejects.toThrow(/another origin/);
    await expect(posts.refresh()).rejects.toThrow(/a redirect/);
    expect(other.requests).toEqual([]);
  });

  test.each([
    [{ 'retry-after': '120' }],
    [{ 'retry-after': 'Sat, 01 Jan 2000 00:02:00 GMT', date: 'Sat, 01 Jan 2000 00:00:00 GMT' }],
  ])('leaves the server alone after %j', async (headers) => {
    const { posts, requests } = await against([[429, '', headers]]);
    await expect(posts.refresh()).rejects.toMatchObject({ status: 429, retryAfterMs: 120_000 });
    await expect(posts.refresh()).rejects.toThrow(/asked for a pause/);
    expect(requests).toHaveLength(1);
  });
});

describe('pushing', () => {
  const etagOf = (post) => post.version;

  const written = { id: 1, version: 2, title: 'first' };
  test.each([
    ['the same ETag', [204, '', { etag: '"2"' }], [200, { ...written, at: 5 }, { etag: '"2"' }], '"2"'],
    ['only a new version', [200, { ok: true }], [200, written], '"2"'],
    ["someone else's edit", [204], [200, { ...written, version: 3, title: 'theirs' }], '"1"'],
    ['a failure', [204], [503], '"1"'],
  ])('reads an item back that the reply left out, and finds %s', async (_, accepted, current, ifMatch) => {
    const { posts, requests } = await against([stored, accepted, current, [400], unchanged], {
      rest: { etagOf },
    });
    await posts.refresh();
    for (const title of ['first', 'second']) await posts.put({ id: 1, version: 1, title });
    await posts.sync();
    expect(requests.slice(1, 4).map(({ line, headers }) => [line, headers['if-match']])).toEqual([
      ['PUT /posts/1', '"1"'],
      ['GET /posts/1', undefined],
      ['PUT /posts/1', ifMatch],
    ]);
  });

  test('repeats the Idempotency-Key through passing failures', async () => {
    const failures = [
      (response) => response.destroy(),
      [503],
      [401],
      [409, '', { 'retry-after': '0' }],
      [303, '', { location: '/' }],
      [200, '<!DOCTYPE html>Sign in'],
    ];
    const { posts, requests } = await against([...failures, [201, { id: 'a/b c' }], unchanged], {
      retry: { attempts: 7, minDelayMs: 1 },
    });
    await posts.put({ id: 'a/b c', title: 'é' });
    const [{ id }] = await posts.outbox();
    await posts.sync();
    const sent = {
      line: 'PUT /posts/a%2Fb%20c',
      body: '{"id":"a/b c","title":"é"}',
      headers: { 'idempotency-key': id },
    };
    expect(requests.slice(0, -1)).toMatchObject(Array(7).fill(sent));
    expect([await posts.list(), await posts.outbox()]).toEqual([[{ id: 'a/b c', title: 'é' }], []]);
  });

  test("sends If-Match, and takes a 412 to the handler with the server's item", async () => {
    const theirs = { id: 1, version: 2, body: 'theirs' };
    const merged = { ...theirs, title: 'mine' };
    const { posts, requests } = await against(
      [stored, [412], [200, theirs], [200, { ...merged, version: 3 }], [204], [201, { id: 2 }], unchanged],
      {
        rest: { etagOf },
        onConflict: ({ local, server }) => ({ ...server, title: local.title }),
      },
    );
    await posts.refresh();
    await posts.put({ id: 1, version: 1, title: 'mine' });
    const deleteOnceMerged = posts.watchItem(1).subscribe(({ data }) => {
      if (data?.version === 3) void Promise.all([posts.delete(1), posts.put({ id: 2 })]);
    });
    await posts.sync();
    deleteOnceMerged();
    expect(
      requests
        .slice(1, -1)
        .map(({ line, headers }) => [line, headers['if-match'] ?? headers['if-none-match']]),
    ).toEqual([
      ['PUT /posts/1', '"1"'],
      ['GET /posts/1', undefined],
      ['PUT /posts/1', '"2"'],
      ['DELETE /posts/1', '"3"'],
      ['PUT /posts/2', '*'],
    ]);
    expect(JSON.parse(requests[3].body)).toEqual(merged);
  });

  test.each([
    [1, [[422, 'The title is too long.']], /422: The title is too long/],
    [
      1,
      [
        [409, 'That name is taken.'],
        [200, { id: 1, version: 1 }],
      ],
      /name is taken/,
    ],
    [2, [[409, 'That name is taken.'], [404]], /name is taken/],
    ['..', [], /cannot be part of a URL/],
  ])('keeps a write to %s that is answered %j as refused', async (id, replies, error) => {
    const { posts } = await against([stored, ...replies, unchanged], { onConflict: 'server-wins' });
    await posts.refresh();
    await posts.put({ id, title: 'mine' });
    await posts.sync();
    expect(await posts.outbox()).toMatchObject([{ status: 'refused', error: expect.stringMatching(error) }]);
  });
});

test('works with a fetch that has no streams, as in React Native', async () => {
  const withoutStreams = async (url, init) => {
    const response = await fetch(url, init);
    const { status, ok, headers } = response;
    return { status, ok, headers, url: '', text: () => response.text() };
  };
  const { posts } = await against([stored, [200, ' '.repeat(99)]], {
    rest: { fetch: withoutStreams, maxBytes: 50 },
  });
  await posts.refresh();
  await expect(posts.refresh()).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect(ids(await posts.list())).toEqual([1]);
});

describe('against json-server', () => {
  async function start(query = '') {
    const router = jsonServer.router({ posts: [1, 2, 3, 4, 5].map((id) => ({ id, title: `post ${id}` })) });
    const statuses = [];
    const app = jsonServer.create().use((_, response, next) => {
      response.on('finish', () => statuses.push(response.statusCode));
      next();
    });
    const remote = createRestRemote({ url: `${await listen(app.use(router))}/posts${query}` });
    return { remote, statuses, served: () => router.db.getState().posts };
  }

  test.each(['', '?_page=1&_limit=2'])(
    'two clients create, edit and delete through /posts%s',
    async (query) => {
      const { remote, served } = await start(query);
      const [one, two] = [
        await openPosts({ remote }),
        await openPosts({ remote, onConflict: 'client-wins' }),
      ];
      await Promise.all([one.refresh(), two.refresh()]);
      await one.put({ id: 'new', title: 'created' });
      await one.put({ id: 1, title: 'edited' });
      await one.delete(2);
      await one.delete(3);
      await two.delete(2);
      await two.put({ id: 3, title: 'kept after all' });
      for (const client of [one, two, one]) await client.sync();
      expect(served().map((post) => post.title)).toEqual([
        'edited',
        'post 4',
        'post 5',
        'created',
        'kept after all',
      ]);
      expect([await one.list(), await two.list()]).toEqual([served(), served()]);
    },
  );

  test('a repeated create makes one item, and an unchanged list costs a 304', async () => {
    const { remote, served, statuses } = await start();
    const write = { id: 'once', op: 'put', key: 6, item: { id: 6 }, base: undefined };
    for (const _ of [1, 2]) await remote.push(write, { signal: new AbortController().signal });
    const posts = await openPosts({ remote });
    for (const _ of [1, 2]) await posts.refresh();
    expect([ids(served()), statuses]).toEqual([
      [1, 2, 3, 4, 5, 6],
      [404, 201, 200, 200, 304],
    ]);
  });
});

test('links resolve as they do in a browser', () => {
  const part = fc.stringMatching(/^[a-z\d,;=_-]{1,5}$/);
  const path = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
  const base = fc.tuple(
    fc.constantFrom('http://a.test', 'https://a.test:8/', 'http://a.test/b/c'),
    fc.constantFrom('', '?q=/1'),
  );
  const link = fc.tuple(fc.constantFrom('', '/', '?', '../', '//b.test/', 'https://b.test/'), path);
  fc.assert(
    fc.property(base, link, (baseParts, linkParts) => {
      const [base, link] = [baseParts.join(''), linkParts.join('')];
      const header = `<x>; title="a, <y>; rel=next"; rel=prev, <${link}> ; REL="last Next"`;
      expect(new URL(resolveUrl(nextLink(header), base)).href).toBe(new URL(link, base).href);
    }),
  );
});

test.each(['/posts', 'ftp://127.0.0.1/posts', 'http://user:secret@127.0.0.1/'])(
  'the url %s is refused',
  (url) => {
    expect(() => createRestRemote({ url })).toThrow(/url must start with/);
  },
);
