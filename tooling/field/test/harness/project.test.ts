import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { install, outputOf } from '../../src/project.ts';

test('a project runs the packed package and sees nothing of the workspace', async () => {
  const project = await install(['@fileferry/xml'], { programs: new URL('programs', import.meta.url) });
  expect(JSON.parse(await outputOf(project.node('where.js')))).toEqual({
    root: 'a',
    from: `${pathToFileURL(project.dir)}/node_modules/@fileferry/xml/dist/index.js`,
    found: false,
  });
});
