import { readFileSync } from 'node:fs';
import { createGrants } from '@fileferry/grants';
import { createResolver, openBytes } from '@fileferry/provider';
import { createPublicFileProvider } from '@fileferry/provider/node';
import { expect, test } from 'vitest';
import { bytesOf, ROOT, setUpFiles, textOf } from './files.ts';

const uri = `${ROOT}/docs/a.txt`;

function setUp() {
  const place = setUpFiles({ 'docs/b.txt': 'beta' });
  const grants = createGrants();
  const resolver = createResolver({ grants, providers: [place.files] });
  return { ...place, grants, resolver, bob: resolver.as('bob') };
}

const CALLS = {
  query: (client) => client.query(uri),
  list: (client) => client.list(`${ROOT}/docs`),
  readFile: (client) => client.readFile(uri),
  writeFile: (client) => client.writeFile(uri, bytesOf('x')),
  ...Object.fromEntries(
    ['r', 'w', 'wt', 'wa', 'rw', 'rwt'].map((mode) => [
      mode,
      async (client) => (await client.openFile(uri, mode)).close(),
    ]),
  ),
  delete: (client) => client.delete(uri),
};

async function allowedCalls(client) {
  const allowed = [];
  for (const [name, call] of Object.entries(CALLS)) {
    await call(client).then(
      () => allowed.push(name),
      (error) => expect(error.code).toBe('DENIED'),
    );
  }
  return allowed;
}

test.each([
  ['read', ['query', 'list', 'readFile', 'r']],
  ['write', ['writeFile', 'w', 'wt', 'wa', 'delete']],
  ['read-write', Object.keys(CALLS)],
])('%s allows %j, until it is revoked', async (access, expected) => {
  const { grants, bob } = setUp();
  const { id } = await grants.grant({ to: 'bob', uri: `${ROOT}/docs`, prefix: true, access });
  expect(await allowedCalls(bob)).toEqual(expected);
  await grants.revoke({ id });
  expect(await allowedCalls(bob)).toEqual([]);
});

test('the type is told only to who may read, and the display name comes through', async () => {
  const { grants, bob } = setUp();
  expect(await bob.getType(uri)).toBe('application/octet-stream');
  await grants.grant({ to: 'bob', uri, access: 'read' });
  expect(await bob.getType(uri)).toBe('text/plain');
  expect(await bob.query(`${uri}?displayName=Notes`)).toMatchObject({ displayName: 'Notes', size: 5 });
});

test('a listing holds only what the caller may read', async () => {
  const { grants, bob } = setUp();
  for (const granted of [`${ROOT}/docs`, uri])
    await grants.grant({ to: 'bob', uri: granted, access: 'read' });
  expect(await bob.list(`${ROOT}/docs`)).toMatchObject([{ displayName: 'a.txt' }]);
});

test('only a call that gets content spends a use, and a used-up grant truncates nothing', async () => {
  const { grants, bob, path } = setUp();
  await grants.grant({ to: 'bob', uri: `${ROOT}/docs`, prefix: true, access: 'read-write', maxUses: 1 });
  await bob.query(uri);
  await expect(bob.readFile(`${ROOT}/docs/none`)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(bob.readFile(uri, { maxBytes: 4 })).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect(textOf(await bob.readFile(uri))).toBe('alpha');
  await expect(bob.openFile(uri, 'w')).rejects.toMatchObject({ code: 'DENIED' });
  expect(readFileSync(path('docs/a.txt'), 'utf8')).toBe('alpha');
});

test('routes to a provider of your own, once for each authority', async () => {
  const { grants, resolver, bob } = setUp();
  const open = (uri) => openBytes(bytesOf(uri), { uri, displayName: 'echo' });
  const echo = {
    authority: 'echo',
    query: async (uri) => open(uri).info,
    openFile: async (uri) => open(uri),
  };
  const unregister = resolver.register(echo);
  expect(() => resolver.register({ ...echo })).toThrow(
    expect.objectContaining({ code: 'DUPLICATE_AUTHORITY' }),
  );
  await grants.grant({ to: 'bob', uri: 'content://echo/a', prefix: true, access: 'read-write' });
  expect(textOf(await bob.readFile('content://echo/b/../a/%78'))).toBe('content://echo/a/x');
  await expect(bob.delete('content://echo/a')).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  unregister();
  await expect(bob.readFile('content://echo/a')).rejects.toMatchObject({ code: 'NO_PROVIDER' });
});

test('a public provider needs no grant to read, and no grant makes it write', async () => {
  const { grants, resolver, bob, dir } = setUp();
  resolver.register(createPublicFileProvider({ authority: 'open', roots: [{ name: 'files', dir }] }));
  const open = 'content://open/files/docs/a.txt';
  expect(textOf(await bob.readFile(open))).toBe('alpha');
  await grants.grant({ to: 'bob', uri: open, access: 'write' });
  await expect(bob.openFile(open, 'w')).rejects.toMatchObject({ code: 'UNSUPPORTED' });
});

test('content that is not bytes, and a call that the mode forbids, are named as such', async () => {
  const { files } = setUpFiles();
  const [grants, uri] = [createGrants(), `${ROOT}/docs/a.txt`];
  await grants.grant({ to: 'bob', uri, access: 'read-write' });
  const bob = createResolver({ grants, providers: [files] }).as('bob');
  const [reading, appending] = [await bob.openFile(uri, 'r'), await bob.openFile(uri, 'wa')];
  for (const content of ['text', null, new ArrayBuffer(3), new Uint16Array(3)]) {
    await expect(bob.writeFile(uri, content)).rejects.toThrow('Pass bytes');
    await expect(appending.write(content)).rejects.toThrow('Pass bytes');
  }
  await expect(reading.write(bytesOf('x'))).rejects.toThrow('is not open for that');
  await expect(appending.read(new Uint8Array(1), 0)).rejects.toThrow('is not open for that');
  await Promise.all([reading.close(), appending.close()]);
  expect(textOf(await bob.readFile(uri))).toBe('alpha');
});

test('a resolver without grants, and a provider without its methods, are refused at once', () => {
  expect(() => createResolver({})).toThrow('createGrants()');
  expect(() => createResolver({ grants: createGrants() }).register({ authority: 'x' })).toThrow('openFile()');
});
