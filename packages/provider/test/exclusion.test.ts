import { mkdirSync, readdirSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { scratchPath } from '@fileferry/disk/node';
import { expect, test } from 'vitest';
import { ask, setUpGateway, statusOf } from './http.ts';
import { upload } from './tus.ts';

const tree = {
  'docs/.env': 'SECRET',
  'docs/.git/config': 'SECRET',
  'docs/.gitignore': 'dist/\n.e*',
  'docs/dist/app.js': 'SECRET',
  'docs/src/.gitignore': '*.key',
  'docs/src/b.key': 'SECRET',
  'docs/src/b.log': 'log',
};

/** The paths that can be reached by walking the listings. */
async function listed(url) {
  const { entries } = JSON.parse((await ask(`${url}?json`)).text);
  const below = async ({ name, kind }) =>
    kind === 'file' ? [name] : (await listed(`${url}/${name}`)).map((path) => `${name}/${path}`);
  return (await Promise.all(entries.map(below))).flat().sort();
}

test.each([
  [{ hidden: true }, ['a.txt', 'dist/app.js', 'src/b.key', 'src/b.log']],
  [{ patterns: ['.*', '/src', 'DIST/'] }, ['a.txt']],
  [{ gitignore: true }, ['.gitignore', 'a.txt', 'src/.gitignore', 'src/b.log']],
])('%j holds for listings, the ZIP and direct requests', async (exclude, shown) => {
  const { link, gateway } = await setUpGateway({ tree });
  const { url } = await link('docs', { exclude });
  expect(await gateway.links.list()).toMatchObject([{ exclude }]);
  expect(await listed(url)).toEqual(shown);
  const zip = (await ask(`${url}?zip`)).text;
  for (const path of Object.keys(tree).map((name) => name.slice('docs/'.length))) {
    const isShown = shown.includes(path);
    expect([path, await statusOf(`${url}/${path}`)]).toEqual([path, isShown ? 200 : 404]);
    expect([path, zip.includes(path)]).toEqual([path, isShown]);
  }
  expect(await statusOf(`${url}/.git?zip`)).toBe(404);
});

test('no symlink or other spelling leads to what is excluded, and a new rule counts at once', async () => {
  const { link, path } = await setUpGateway({ tree });
  symlinkSync('.env', path('docs/env'));
  symlinkSync('dist', path('docs/built'));
  const { url } = await link('docs', { exclude: { gitignore: true } });
  for (const below of [
    'env',
    'built',
    'built/app.js',
    '%2eenv',
    'src/..%2F.env',
    'dist%2Fapp.js',
    '/.env/',
  ]) {
    expect([below, await statusOf(`${url}/${below}`)]).toEqual([below, 404]);
  }
  writeFileSync(path('docs/src/.gitignore'), '*');
  expect(await listed(url)).toEqual(['.gitignore', 'a.txt']);
});

test("a folder inside a repository follows the repository's rules, also from above the root", async () => {
  const { link, path } = await setUpGateway({
    tree: { 'docs/app/a.pem': 'SECRET', 'docs/app/b': '', 'docs/app/c': '' },
  });
  mkdirSync(path('.git/info'), { recursive: true });
  writeFileSync(path('.git/HEAD'), 'ref: refs/heads/main');
  writeFileSync(path('.git/info/exclude'), '/docs/app/b');
  writeFileSync(path('.gitignore'), '*.pem');
  const { url } = await link('docs/app', { exclude: { gitignore: true } });
  expect([await listed(url), await statusOf(`${url}/a.pem`)]).toEqual([['c'], 404]);
  expect((await ask(`${url}?zip`)).text).not.toContain('a.pem');
});

test.each([
  ['.git', '../kept'],
  ['.git/info', '../../kept/info'],
  ['.git/info/exclude', '../../../kept/info/exclude'],
  ['.gitignore', '../kept/info/exclude'],
])('the rules count when %s is a symlink that leads out of the link', async (name, target) => {
  const { link, path } = await setUpGateway({ tree: { 'docs/app/a.pem': 'SECRET', 'docs/app/b': '' } });
  for (const folder of ['docs/app', 'docs']) {
    mkdirSync(dirname(path(`${folder}/${name}`)), { recursive: true });
    mkdirSync(path(`${folder}/../kept/info`), { recursive: true });
    writeFileSync(path(`${folder}/../kept/info/exclude`), '*.pem');
    symlinkSync(target, path(`${folder}/${name}`));
    const { url } = await link(folder, { exclude: { gitignore: true } });
    const app = url + 'docs/app'.slice(folder.length);
    expect([folder, await listed(app), await statusOf(`${app}/a.pem`)]).toEqual([folder, ['b'], 404]);
    expect(await statusOf(`${url}/${name}`)).toBe(404);
    unlinkSync(path(`${folder}/${name}`));
  }
});

test('a visitor can write neither what is excluded nor the rules', async () => {
  const { link, path } = await setUpGateway({ tree });
  symlinkSync('.gitignore', path('docs/rules'));
  const { url } = await link('docs', { access: 'read-write', exclude: { gitignore: true } });
  for (const name of ['.env', 'src/new.key', '.git/hooks', '.gitignore', 'src/.GitIgnore', 'rules']) {
    const statuses = [
      await statusOf(`${url}/${name}`, { method: 'PUT', body: 'x' }),
      (await upload(url, name, 'x')).status,
    ];
    expect([name, statuses]).toEqual([name, [403, 403]]);
  }
  expect((await upload(url, 'src/new.txt', 'x')).status).toBe(204);
});

test.each([
  ['docs/app/.gitignore', 'rules'],
  ['docs/.gitignore', 'app/rules'],
])('visitors cannot lift the rules of %s through the file that it leads to', async (name, target) => {
  const tree = {
    'docs/.git/HEAD': 'ref',
    'docs/app/rules': '*.key',
    'docs/app/a.key': 'secret',
    'docs/app/b': 'b',
  };
  const { link, path, events } = await setUpGateway({ tree });
  symlinkSync(target, path(name));
  const statuses = async (access, more = {}) => {
    const { url } = await link('docs/app', { access, exclude: { gitignore: true, ...more } });
    const put = await statusOf(`${url}/rules`, { method: 'PUT', body: '' });
    return [put, await statusOf(`${url}/a.key`), await statusOf(`${url}/b`)];
  };
  expect(await statuses('read-write')).toEqual([500, 500, 500]);
  expect(events[0].error.message).toMatch(/leads to rules, which visitors could replace/);
  expect(await statuses('read-write', { patterns: ['/rules'] })).toEqual([403, 404, 200]);
  expect(await statuses('read')).toEqual([405, 404, 200]);
});

test('a .gitignore that cannot be used closes the link instead of opening it', async () => {
  const { link, events } = await setUpGateway({ tree: { 'docs/.gitignore': '#'.repeat(2 ** 20 + 1) } });
  expect(await statusOf(`${(await link('docs', { exclude: { gitignore: true } })).url}/a.txt`)).toBe(500);
  expect(events).toMatchObject([{ error: { code: 'TOO_LARGE' } }]);
});

test('scratch files of any release are never listed, zipped or served', async () => {
  const names = [
    '.token.14344e8c.part',
    '.token.14344e8c.part.json',
    '.token.14344e8c.part.dir/x',
    scratchPath(''),
  ];
  const { link, path } = await setUpGateway({
    tree: Object.fromEntries(names.map((name) => [`docs/${name}`, 'x'])),
  });
  const { url } = await link('docs');
  expect([readdirSync(path('docs')).length, await listed(url)]).toEqual([5, ['a.txt']]);
  expect((await ask(`${url}?zip`)).text).not.toContain('.part');
  for (const name of names) expect(await statusOf(`${url}/${name}`)).toBe(404);
});

test.each([
  ['docs', { exclude: { hiden: true } }, 'no rule "hiden"'],
  ['docs', { exclude: ['*.log'] }, 'not an object'],
  ['docs/a.txt', { exclude: { hidden: true } }, 'needs a link to a folder'],
  ['docs', { createFolders: true }, 'access write'],
  ['docs', { page: 'no' }, 'true or false'],
  ['docs', { password: '' }, 'password must be'],
])('a link to %s with %j is refused', async (name, options, message) => {
  const { link } = await setUpGateway();
  await expect(link(name, options)).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(message),
  });
});
