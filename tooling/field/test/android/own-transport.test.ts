import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { expect, test } from 'vitest';
import { examplesIn } from '../../../checks/src/examples.ts';
import { install, outputOf } from '../../src/project.ts';

const [example] = examplesIn(join(repoRoot, 'docs/android-hosts.md'));

test('under Jest, an app’s code runs on the manual’s transport', async () => {
  const project = await install(['@fileferry/android', 'jest@29.7.0', '@babel/preset-env@7.28.5']);
  const files = {
    'jest.config.json': JSON.stringify({
      transform: {
        '\\.js$': ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }],
      },
      transformIgnorePatterns: ['/node_modules/(?!(@fileferry|@noble|mime)/)'],
    }),
    'pretend-android.js': example.code,
    'notes.js': `import { createAndroid } from '@fileferry/android/react-native';
      export const android = createAndroid();
      export const pathOf = async (name) => (await android.getFolders()).files + '/' + name;`,
    'notes.test.js': `import { android, pathOf } from './notes.js';
      jest.mock('@fileferry/android/react-native', () => require('./pretend-android.js'));
      test('notes', async () => {
        const path = await pathOf('a.txt');
        expect(await android.exists(path)).toBe(false);
        await android.writeText(path, 'one');
        await android.writeText(path, ' two', { append: true });
        expect([await android.exists(path), await android.readText(path)]).toEqual([true, 'one two']);
        await expect(android.readText(path + 'x')).rejects.toMatchObject({ name: 'AndroidError', code: 'NOT_FOUND' });
        await expect(android.capturePhoto()).rejects.toMatchObject({ code: 'UNSUPPORTED' });
      });`,
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(project.dir, name), content);
  const report = await outputOf(project.node('node_modules/jest/bin/jest.js', ['--json', '--no-cache']));
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});
