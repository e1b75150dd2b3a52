import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { createGrants } from '@fileferry/grants';
import { createResolver } from '@fileferry/provider';
import { createFileProvider } from '@fileferry/provider/node';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOf, ROOT, setUpFiles, textOf } from './files.ts';

async function setUp() {
  const place = setUpFiles();
  const grants = createGrants();
  await grants.grant({ to: 'bob', uri: `${ROOT}/docs`, prefix: true, access: 'read-write' });
  return { ...place, grants, bob: createResolver({ grants, providers: [place.files] }).as('bob') };
}

const ATTEMPTS = [
  (client, uri) => client.query(uri),
  (client, uri) => client.openFile(uri, 'r'),
  (client, uri) => client.openFile(uri, 'wt'),
  (client, uri) => client.writeFile(uri, bytesOf('x')),
  (client, uri) => client.delete(uri),
];

async function expectAllRefused(client, uri, code) {
  for (const attempt of ATTEMPTS) await expect(attempt(client, uri)).rejects.toMatchObject({ code });
}

function expectUntouched(folder) {
  expect(readdirSync(folder)).toEqual(['secret.txt']);
  expect(readFileSync(`${folder}/secret.txt`, 'utf8')).toBe('SECRET');
}

test.each([
  ['a sibling of the grant', '../docs-private', 'DENIED'],
  ['a sibling of the root', '../../root-private', 'OUTSIDE_ROOT'],
])('no symlink leads to %s', async (_, target, code) => {
  const { bob, path } = await setUp();
  symlinkSync(target, path('docs/folder'));
  symlinkSync(`${target}/new.txt`, path('docs/dangling'));
  rmSync(path('docs/a.txt'));
  symlinkSync(`${target}/secret.txt`, path('docs/a.txt'));
  for (const name of ['a.txt', 'dangling', 'folder/secret.txt', 'folder/new.txt']) {
    await expectAllRefused(bob, `${ROOT}/docs/${name}`, code);
  }
  expect(await bob.list(`${ROOT}/docs`)).toEqual([]);
  expectUntouched(path(`docs/${target}`));
});

test('a symlink within the grant works', async () => {
  const { bob, path } = await setUp();
  symlinkSync('a.txt', path('docs/alias'));
  expect(textOf(await bob.readFile(`${ROOT}/docs/alias`))).toBe('alpha');
  expect(await bob.list(`${ROOT}/docs`)).toMatchObject([
    { displayName: 'a.txt' },
    { displayName: 'alias', size: 5 },
  ]);
});

test.each([
  ['reading', (files, uri, caller) => files.openFile(`${uri}/secret.txt`, 'r', caller)],
  ['truncating', (files, uri, caller) => files.openFile(`${uri}/secret.txt`, 'wt', caller)],
  ['creating', (files, uri, caller) => files.openFile(`${uri}/new.txt`, 'w', caller)],
  ['replacing', (files, uri, caller) => files.replace(`${uri}/secret.txt`, [], {}, caller)],
  ['deleting', (files, uri, caller) => files.delete(`${uri}/secret.txt`, caller)],
  ['describing', (files, uri, caller) => files.query(`${uri}/secret.txt`, caller)],
  ['listing', (files, uri, caller) => files.list(uri, caller)],
])('a folder that becomes a symlink between the check and %s is refused', async (_, attempt) => {
  const { files, path } = await setUp();
  symlinkSync('docs', path('alias'));
  // The provider asks this after it has resolved the path and before it uses it.
  async function mayReach() {
    renameSync(path('docs'), path('moved'));
    symlinkSync('../root-private', path('docs'));
    return true;
  }
  await expect(attempt(files, `${ROOT}/alias`, { who: 'bob', mayReach })).rejects.toMatchObject({
    code: 'OUTSIDE_ROOT',
  });
  expectUntouched(path('../root-private'));
});

test('no spelling of a path reaches a secret', async () => {
  const { bob } = await setUp();
  const step = fc.constantFrom('..', '%2e%2e', '.%2E', '%252e%252e', '.', '', 'docs', 'a.txt', '%00');
  const slash = fc.constantFrom('/', '%2f', '%5c', '\\');
  const target = fc.constantFrom(
    'docs-private/secret.txt',
    'root-private%2Fsecret.txt',
    'docs/a.txt',
    'a.txt',
  );
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(step, slash), { maxLength: 4 }), target, async (steps, end) => {
      const outcome = await bob
        .readFile(`${ROOT}/docs/${steps.flat().join('')}${end}`)
        .then(textOf, ({ name }) => name);
      outcomes.add(outcome);
      expect(outcome).not.toBe('SECRET');
    }),
    { numRuns: 1000 },
  );
  expect(outcomes).toEqual(new Set(['alpha', 'ProviderError']));
});

test('a FIFO and a device are refused without waiting', async () => {
  const { bob, path } = await setUp();
  execFileSync('mkfifo', [path('docs/pipe')]);
  await expectAllRefused(bob, `${ROOT}/docs/pipe`, 'NOT_A_FILE');
  expect(await bob.list(`${ROOT}/docs`)).toHaveLength(1);
  const devices = createFileProvider({ authority: 'app', roots: [{ name: 'dev', dir: '/dev' }] });
  await expect(devices.openFile('content://app/dev/zero', 'r')).rejects.toMatchObject({ code: 'NOT_A_FILE' });
});
