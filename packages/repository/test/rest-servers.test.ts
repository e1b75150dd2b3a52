import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createRestRemote } from '../src/rest.ts';
import { against, scripted } from './http-server.ts';
import { ids, manual, openPosts } from './setup.ts';

const one = { id: 1, title: 'old', version: 1 };
const stored = [200, [one]];
const unchanged = [200, { items: [], deleted: [] }];
const cut = (response) => response.destroy();

describe('a listing', () => {
  const [a, b] = [[{ id: 1 }], [{ id: 2 }]];
  test.each([
    [
      'a proxied host',
      { results: a, next: 'http://app:8000/posts?page=2' },
      { results: b, next: null },
      '?page=2',
    ],
    ['JSON:API', { data: a, links: { next: '?page[number]=2' } }, { data: b, links: {} }, '?page[number]=2'],
    ['Laravel', { data: a, next_page_url: '/posts?page=2', total: 2 }, { data: b, total: 2 }, '?page=2'],
    [
      'HAL',
      { _embedded: { posts: a }, _links: { next: { href: '?p=1' } } },
      { _embedded: { posts: b } },
      '?p=1',
    ],
    ['OData', { value: a, '@odata.nextLink': '?$skip=1' }, { value: b }, '?$skip=1'],
    ['Spring', { content: a, number: 0, totalPages: 2 }, { content: b, number: 1, totalPages: 2 }, '?page=1'],
    ['an offset', { items: a, offset: 0, total: 2 }, { items: b, offset: 1, total: 2 }, '?offset=1'],
    ['a skip', { data: a, skip: 0, limit: 1, total: 2 }, { data: b, skip: 1, total: 2 }, '?skip=1'],
    [
      'Feathers',
      { total: 2, limit: 1, skip: 0, data: a },
      { total: 2, limit: 1, skip: 1, data: b },
      '?%24skip=1',
    ],
    ['a token', { items: a, nextPageToken: 'x y' }, { items: b }, '?pageToken=x%20y'],
  ])('in the shape of %s is read to its end', async (_, first, second, query) => {
    const { posts, lines } = await against([
      [200, first],
      [200, second],
    ]);
    await posts.refresh();
    expect([ids(await posts.list()), lines()[1]]).toEqual([[1, 2], `GET /posts${query}`]);
  });

  test.each([
    ['a total', [[200, { items: b, total: 2 }]], /part of the list/],
    ['a total in a header', [[200, b, { 'x-total-count': '2' }]], /part of the list/],
    ['a Content-Range', [[200, b, { 'content-range': '0-0/2' }]], /part of the list/],
    ['a cursor of an unknown kind', [[200, { results: b, cursor: 'c' }]], /part of the list/],
    ['has_more', [[200, { data: b, has_more: true }]], /part of the list/],
    [
      'a page parameter that is ignored',
      Array(2).fill([200, { items: b, page: 1, totalPages: 2 }]),
      /repeats/,
    ],
    [
      'a row that moved up a page',
      [
        [200, { results: b, count: 3, next: '?p=2' }],
        [200, { results: a, count: 2 }],
      ],
      /2 of 3/,
    ],
    [
      'a row on two pages',
      [
        [200, { results: b, count: 2, next: '?p=2' }],
        [200, { results: b, count: 2 }],
      ],
      /1 of 2/,
    ],
  ])('that is shown to be incomplete by %s is not stored', async (_, replies, message) => {
    const { posts } = await against([stored, ...replies]);
    await posts.refresh();
    await expect(posts.refresh()).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringMatching(message),
    });
    expect(await posts.list()).toEqual([one]);
  });

  describe('whose url has a query', () => {
    async function pullAt(query, ...replies) {
      const { origin, lines } = await scripted(...replies);
      const posts = await openPosts({ remote: createRestRemote({ url: `${origin}/posts?${query}` }) });
      await posts.refresh();
      return { shown: ids(await posts.list()), lines: lines() };
    }
    const ofNine = { 'x-total-count': '9' };

    test.each([
      '_limit=1',
      'limit=1&offset=4',
      '$top=1',
      '_start=3&_end=4',
      '_start=8&_limit=5',
      '_page=3&_limit=4',
    ])('holds the part that %s asks for', async (query) =>
      expect((await pullAt(query, [200, a, ofNine])).shown).toEqual([1]),
    );

    test.each([
      'limit=2',
      '_page=1&_limit=1',
      'per_page=1',
      '_start=7&_limit=5',
      '_start=3&_end=5',
      'limit=',
    ])('is refused if it is less than %s asks for', (query) =>
      expect(pullAt(query, [200, a, ofNine])).rejects.toThrow(/part of the list/),
    );

    test('is counted from the page at which it starts', async () => {
      const pages = [
        [200, a, { ...ofNine, link: '<?more>; rel="next"' }],
        [200, b, ofNine],
      ];
      expect((await pullAt('_page=8&_limit=1', ...pages)).shown).toEqual([1, 2]);
      await expect(pullAt('_page=7&_limit=1', ...pages)).rejects.toThrow(/2 of 3/);
    });

    test('is continued with `$skip` if the query is in the style of Feathers', async () => {
      const pages = [a, b].map((data, skip) => [200, { total: 2, data, limit: 1, skip }]);
      expect((await pullAt('$skip=0&$limit=1', ...pages)).lines[1]).toBe('GET /posts?$limit=1&%24skip=1');
    });
  });

  test('is counted inside the envelope that `select` opens', async () => {
    const rest = { select: (body) => body.data.rows };
    const { posts } = await against([[200, { data: { rows: a, total: 2 } }]], { rest });
    await expect(posts.refresh()).rejects.toThrow(/part of the list/);
  });

  test('is paged behind a `select` that filters, unless that keeps one page on purpose', async () => {
    const pages = [
      [200, { posts: a, count: 2, next: '?p=2' }],
      [200, { posts: b, count: 2 }],
    ];
    const filtered = await against(pages, {
      rest: { select: (body) => body.posts.filter(({ id }) => id > 1) },
    });
    const first = await against(pages, { rest: { select: (body) => ({ items: body.posts, next: null }) } });
    for (const { posts } of [filtered, first]) await posts.refresh();
    expect([await filtered.posts.list(), await first.posts.list()]).toEqual([b, a]);
  });
});

describe('a 404', () => {
  test.each([
    [
      'the item is there, and takes a PATCH',
      [
        [200, one],
        [200, { ...one, title: 'new' }],
      ],
      [],
    ],
    ['the item is there, but no route writes it', [[200, one], [404]], ['refused']],
    ['only the list has the item', [[404], stored, [404]], ['refused']],
    ['the collection is missing too', [[404], [404]], ['pending']],
  ])('to an edit is not believed when %s', async (_, replies, outbox) => {
    const { posts } = await against([stored, [404], ...replies, unchanged], { onConflict: 'server-wins' });
    await posts.refresh();
    await posts.put({ ...one, title: 'new' });
    await posts.sync().catch(() => {});
    expect([(await posts.get(1)).title, (await posts.outbox()).map(({ status }) => status)]).toEqual([
      'new',
      outbox,
    ]);
  });

  test.each([
    [[[200, one]], ['refused']],
    [[[404], [200, []]], []],
  ])('to a deletion, followed by %j, leaves %j', async (replies, outbox) => {
    const { posts } = await against([stored, [404], ...replies, unchanged]);
    await posts.refresh();
    await posts.delete(1);
    await posts.sync();
    expect((await posts.outbox()).map(({ status }) => status)).toEqual(outbox);
  });
});

describe('a write that a phone redirects into a GET', () => {
  /** React Native on Android ignores `redirect`, and its responses tell of one only by their `url`. */
  async function phoneFetch(url, init) {
    let reply = await fetch(url, { ...init, redirect: 'manual' });
    if (reply.status === 301) reply = await fetch(new URL(reply.headers.get('location'), url));
    return { status: reply.status, url: reply.url, headers: reply.headers, text: () => reply.text() };
  }

  test.each([
    ['/v2/posts/1', [], 1],
    ['/posts/1/', [[204]], 0],
  ])('of %s is not taken as accepted', async (location, replies, unsent) => {
    const script = [stored, [301, '', { location }], [200, one], ...replies, unchanged];
    const { posts, lines } = await against(script, { rest: { fetch: phoneFetch } });
    await posts.refresh();
    await posts.put({ ...one, title: 'new' });
    await posts.sync().catch(() => {});
    expect([(await posts.outbox()).length, lines().includes('PUT /posts/1/')]).toEqual([
      unsent,
      unsent === 0,
    ]);
  });
});

describe('after a lost reply', () => {
  async function editTwice(current, last) {
    const script = [stored, cut, [412], [200, current], last, unchanged];
    const onConflict = vi.fn(({ server }) => server);
    const options = { rest: { etagOf: (post) => post.version }, retry: { minDelayMs: 1 }, onConflict };
    const { posts, requests } = await against(script, options);
    await posts.refresh();
    for (const title of ['first', 'second']) await posts.put({ ...one, title });
    await posts.sync();
    return { onConflict, last: requests[4] };
  }

  test.each([{}, { updated: 'today', tag: 'theirs' }])(
    'a write does not conflict with itself (%j)',
    async (more) => {
      const saved = { ...one, ...more, title: 'second', version: 3 };
      const { onConflict, last } = await editTwice({ ...one, ...more, title: 'first', version: 2 }, [
        200,
        saved,
      ]);
      expect([onConflict.mock.calls, last.headers['if-match']]).toEqual([[], '"2"']);
      expect(JSON.parse(last.body)).toMatchObject({ ...more, title: 'second' });
    },
  );

  test("someone else's edit of the same field is still a conflict", async () => {
    const { onConflict } = await editTwice({ ...one, title: 'theirs', version: 3 }, unchanged);
    expect(onConflict).toHaveBeenCalledOnce();
  });
});

test("PATCH sends what each edit changed, and so does not undo someone else's", async () => {
  const script = [stored, [200, { ...one, title: 'a', version: 9 }], [204], unchanged];
  const { posts, requests } = await against(script, { rest: { method: 'PATCH' } });
  await posts.refresh();
  for (const title of ['a', 'b']) await posts.put({ ...one, title });
  await posts.sync();
  expect(requests.slice(1, 3).map(({ body }) => body)).toEqual(['{"title":"a"}', '{"title":"b"}']);
});

test.each([
  ['a receipt', [201, { id: 7 }]],
  ['an envelope', [201, { data: { id: 7, title: 'a' } }]],
  ['a Location', [201, '', { location: '/posts/7' }]],
])('a new key is learnt from %s', async (_, created) => {
  const { posts, requests, lines } = await against([created, [204], unchanged], {
    rest: { serverKeys: true },
  });
  for (const title of ['a', 'b']) await posts.put({ id: 'draft', title });
  await posts.sync();
  expect([lines().slice(0, 2), requests[0].body]).toEqual([['POST /posts', 'PUT /posts/7'], '{"title":"a"}']);
  expect(await posts.list()).toEqual([{ id: 7, title: 'b' }]);
});

test('a url that ends in a slash gives items none where the server wants none', async () => {
  const { origin, lines } = await scripted([200, one], [204], [204], unchanged);
  const posts = await openPosts({ remote: createRestRemote({ url: `${origin}/posts/` }) });
  for (const id of [1, 2]) await posts.put({ id });
  await posts.sync();
  expect(lines()).toEqual(['GET /posts/1', 'PUT /posts/1', 'PUT /posts/2', 'GET /posts/']);
});

test('statusOf reinterprets a reply, at the address that itemUrl gives', async () => {
  const rest = {
    statusOf: ({ body }) => (body?.error ? 422 : undefined),
    itemUrl: (key) => `/post?id=${key}`,
  };
  const { posts, lines } = await against([[200, { error: 'Too long.' }], unchanged], { rest });
  await posts.put({ id: 1 });
  await posts.sync();
  expect(lines()[0]).toBe('PUT /post?id=1');
  expect(await posts.outbox()).toMatchObject([
    { status: 'refused', error: expect.stringContaining('Too long.') },
  ]);
});

test('an empty list is checked with the token that got it, and kept out if the check fails', async () => {
  let token = 0;
  const rest = { headers: () => ({ authorization: String(++token) }), loginCheck: { url: '/me' } };
  const { posts, requests } = await against([stored, [200], [200, []], [401], [200, []], [503]], { rest });
  await posts.refresh();
  await expect(posts.refresh()).rejects.toMatchObject({ loginExpired: true });
  await expect(posts.refresh()).rejects.toMatchObject({ loginExpired: false, status: 503 });
  expect(requests.map(({ headers }) => headers.authorization).join('')).toBe('112233');
  expect(await posts.list()).toEqual([one]);
});

test("a write whose headers outlast clear() is not sent with the next user's", async () => {
  const login = manual();
  const headers = () => login.call({});
  const fetch = vi.fn();
  const posts = await openPosts({
    remote: createRestRemote({ url: 'http://127.0.0.1/posts', headers, fetch }),
  });
  await posts.put({ id: 1 });
  const outcome = posts.sync().catch((error) => error.code);
  const asked = await login.next();
  await posts.clear({ discardUnsent: true });
  asked.resolve({ authorization: 'next' });
  await posts.close();
  expect([await outcome, fetch.mock.calls]).toEqual(['CANCELLED', []]);
});

test("a relative url is the page's", async () => {
  const { origin, lines } = await scripted(stored);
  vi.stubGlobal('location', { href: `${origin}/app/index.html` });
  onTestFinished(() => vi.unstubAllGlobals());
  await (await openPosts({ remote: createRestRemote({ url: 'api/posts' }) })).refresh();
  expect(lines()).toEqual(['GET /app/api/posts']);
});
