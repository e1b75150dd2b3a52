// What a user gets: packed tarballs, installed by npm into empty projects outside the checkout.
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { runInNewContext } from 'node:vm';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { startProcess } from '@fileferry/tooling/testing/process';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createProject, pack, run, userEnvironment } from '../src/consumer.ts';
import { asCommonJs, examplesIn } from '../src/examples.ts';
import { cli, libraries, portableEntries, withDependencies } from '../src/workspace.ts';

const scratch = mkdtempSync(join(tmpdir(), 'fileferry-installed-'));
const tarballs = new Map();
const sample = seededBytes(200_000);
const origin = createServer((_request, response) => response.end(sample));
const originUrl = () => `http://127.0.0.1:${origin.address().port}/`;
const readmeOf = (pkg) => join(pkg.dir, 'README.md');
const programsIn = (page) => examplesIn(page).filter(({ language }) => language === 'js');

beforeAll(async () => {
  await once(origin.listen(0, '127.0.0.1'), 'listening');
  await Promise.all([...libraries, cli].map(async (pkg) => tarballs.set(pkg, await pack(pkg, scratch))));
});

afterAll(() => {
  origin.close();
  rmSync(scratch, { recursive: true, force: true });
});

function runExample(project: string, code: string, fileName = 'example.js') {
  const cwd = mkdtempSync(join(project, 'run-'));
  writeFileSync(join(cwd, fileName), code.replaceAll('https://example.com/', originUrl()));
  // The example's own data folders land in the scratch folder, not in the real home.
  return run('env', [`HOME=${cwd}`, process.execPath, fileName], cwd, 60_000);
}

describe.each([...libraries, cli])('the $id tarball', (pkg) => {
  test('is described, passes publint and holds only what users need', async () => {
    expect(pkg.manifest).toMatchObject({
      description: expect.any(String),
      keywords: expect.any(Array),
      license: 'MIT',
      engines: { node: '>=20.19' },
    });
    const tarball = new Uint8Array(readFileSync(tarballs.get(pkg))).buffer;
    expect((await publint({ pack: { tarball }, level: 'warning' })).messages).toEqual([]);
    const files = (await run('tar', ['-tzf', tarballs.get(pkg)], scratch)).split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
    expect(
      files.filter((file) => /^package\/src\/|\/(test|target)\/|\.test\.|\.map$|tsconfig/.test(file)),
    ).toEqual([]);
  });
});

describe.concurrent.each(libraries)('$id, installed alone', (pkg) => {
  test('has right types', async ({ expect }) => {
    const analysis = await checkPackage(createPackageFromTarballData(readFileSync(tarballs.get(pkg))), {
      entrypoints: pkg.entries.map(({ specifier }) => specifier.replace(pkg.manifest.name, '.')),
    });
    // ESM only: the next test shows that `require()` loads it.
    const problems = analysis.problems.filter(({ resolutionKind }) => resolutionKind !== 'node16-cjs');
    expect(problems).toEqual([]);
  });

  test("runs its README's example by import and by require()", async ({ expect }) => {
    const install = examplesIn(readmeOf(pkg)).find(({ language }) => language === 'sh').code;
    const names = [...install.matchAll(/^npm install ([^#\n]+)/gm)].flatMap(([, line]) =>
      line.trim().split(' '),
    );
    const specs = names.flatMap((name) => {
      const ours = libraries.find(({ manifest }) => manifest.name === name);
      return ours ? withDependencies(ours).map((each) => tarballs.get(each)) : [name];
    });
    const project = await createProject(scratch, [...new Set(specs)]);
    const [{ code }] = programsIn(readmeOf(pkg));
    expect(await runExample(project, code)).not.toBe('');
    expect(await runExample(project, asCommonJs(code), 'example.cjs')).not.toBe('');
  });
});

describe('all packages in one project', () => {
  const docs = readdirSync(join(repoRoot, 'docs'), { recursive: true }).filter((name) =>
    name.endsWith('.md'),
  );
  const pages = [
    join(repoRoot, 'README.md'),
    ...docs.map((name) => join(repoRoot, 'docs', name)),
    ...[...libraries, cli].map(readmeOf),
  ];
  const examples = pages.flatMap((page) =>
    examplesIn(page).map((example) => ({ ...example, place: `${relative(repoRoot, page)}:${example.line}` })),
  );
  let project: string;

  beforeAll(async () => {
    const { extras } = JSON.parse(
      readFileSync(new URL('../example-dependencies.json', import.meta.url), 'utf8'),
    );
    project = await createProject(scratch, [...libraries.map((pkg) => tarballs.get(pkg)), ...extras]);
  });

  test.concurrent.for(examples.filter(({ language }) => language === 'js'))(
    '$place runs',
    async ({ code }, { expect }) => {
      await expect(runExample(project, code)).resolves.toEqual(expect.any(String));
    },
  );

  test('examples that need a host type-check', async () => {
    const files = examples
      .filter(({ language }) => /^tsx?$/.test(language))
      .map(({ place, code, language }) => {
        const name = `${place.replace(/\W/g, '-')}.${language}`;
        writeFileSync(join(project, name), `${code}\nexport {};\n`);
        return name;
      });
    const flags =
      '--noEmit --strict --skipLibCheck --target es2022 --module preserve --jsx react-jsx --types node';
    expect(await run('npx', ['tsc', ...flags.split(' '), ...files], project)).toBe('');
  });

  test('Metro bundles the portable entries, which load with no Node or Web API', async () => {
    // The two host adapters import their host, so the Android suites bundle them inside a real app.
    const specifiers = portableEntries
      .map((e) => e.specifier)
      .filter((name) => !/capacitor|react-native/.test(name));
    const lines = specifiers.map(
      (name) => `loaded.push(Object.keys(require('${name}')).length > 0 && '${name}');`,
    );
    writeFileSync(join(project, 'entry.js'), lines.join('\n'));
    copyFileSync(new URL('../src/metro-build.cjs', import.meta.url), join(project, 'metro-build.cjs'));
    await run(process.execPath, ['metro-build.cjs'], project);
    const loaded = [];
    runInNewContext(readFileSync(join(project, 'bundle.js'), 'utf8'), { loaded });
    expect(loaded).toEqual(specifiers);
  });
});

test.for([
  { from: 'its tarball', spec: () => tarballs.get(cli), scripts: false },
  { from: 'git', spec: () => `git+file://${repoRoot}`, scripts: true },
])('fileferry installed from $from gets, shares and revokes', async ({ spec, scripts }) => {
  const cwd = await createProject(scratch, [spec()], { scripts });
  const options = { cwd, env: { ...userEnvironment(), NODE_PATH: '', FILEFERRY_HOME: join(cwd, 'home') } };
  const fileferry = (...args) => startProcess(join(cwd, 'node_modules/.bin/fileferry'), args, options);
  expect(await fileferry('get', `${originUrl()}a.bin`).result).toMatchObject({ code: 0 });
  const { id, url } = JSON.parse(await fileferry('share', 'a.bin', '--port', '0', '--json').nextLine());
  expect(sample.equals(Buffer.from(await (await fetch(url)).arrayBuffer()))).toBe(true);
  expect(await fileferry('revoke', id).result).toMatchObject({ code: 0 });
  expect(
    await fetch(url).then(
      ({ ok }) => ok,
      () => false,
    ),
  ).toBe(false);
});
