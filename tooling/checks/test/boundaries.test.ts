import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { forbiddenImports, nodeModulesReached } from '../src/imports.ts';
import { libraries, portableEntries, readPackage } from '../src/workspace.ts';

const MAY_IMPORT = {
  disk: [],
  streams: [],
  xml: [],
  sqlite: ['disk'],
  paths: ['xml'],
  archive: ['disk', 'streams', 'paths'],
  download: ['streams', 'archive', 'paths'],
  grants: ['paths', 'sqlite'],
  provider: ['streams', 'archive', 'paths', 'grants'],
  intents: ['paths', 'xml'],
  doctor: ['xml', 'paths', 'intents'],
  preferences: ['xml'],
  repository: ['sqlite'],
  nearby: ['streams', 'paths'],
  // All of its entries are portable, so the last test keeps it to the portable entries of these.
  android: libraries.map(({ id }) => id).filter((id) => id !== 'android'),
};

test.each(libraries)('$id imports and depends on only what it may', (pkg) => {
  // The Node code of any package may use `disk`.
  const allowed = [...MAY_IMPORT[pkg.id], 'disk'];
  expect(forbiddenImports(pkg, allowed)).toEqual([]);
  const declared = Object.keys({ ...pkg.manifest.dependencies, ...pkg.manifest.peerDependencies });
  const ours = declared.filter((name) => name.startsWith('@fileferry/')).map((name) => name.split('/')[1]);
  expect(allowed).toEqual(expect.arrayContaining(ours));
});

test.each(['cli', 'demo'])('the %s uses public entries only', (id) => {
  // The phone's self-check is there to run the contract suites, which are not published.
  const selfCheck =
    /^src\/phone\/check\/\w+\.ts imports @fileferry\/tooling\/(contracts\/|servers\/script-player$)/;
  const found = forbiddenImports(readPackage('apps', id), Object.keys(MAY_IMPORT));
  expect(found.filter((line) => !selfCheck.test(line))).toEqual([]);
});

test.each(portableEntries)('$specifier reaches no Node module', ({ source }) => {
  expect(nodeModulesReached(source)).toEqual([]);
});

test('the checks notice each way of crossing a boundary', () => {
  const dir = tempDir();
  mkdirSync(join(dir, 'src'));
  const crossings = ['@fileferry/grants', '@fileferry/streams/stages', '../../xml/src/index.js'];
  const lines = [...crossings, '@fileferry/streams/node'].map((specifier) => `await import('${specifier}');`);
  writeFileSync(join(dir, 'src/index.ts'), lines.join('\n'));
  expect(forbiddenImports({ dir }, ['streams'])).toEqual(
    crossings.map((name) => `src/index.ts imports ${name}`),
  );
  expect(nodeModulesReached(join(dir, 'src/index.ts'))).toContainEqual(
    expect.stringContaining('node:stream'),
  );
});
