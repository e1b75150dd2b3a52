// A difference here is a change to what users were promised. If it only adds, accept it with `vitest run -u`.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createApiReporter } from '../src/api-report.ts';
import { cli, libraries } from '../src/workspace.ts';

const report = createApiReporter();

test.each(libraries)('$id exports what its report says, each with a doc comment', async (pkg) => {
  const { text, undocumented } = report(pkg);
  await expect(text).toMatchFileSnapshot(`../api/${pkg.id}.md`);
  expect(undocumented).toEqual([]);
});

test('the command has the flags that its report says', async () => {
  const help = (...command: string[]) =>
    execFileSync(process.execPath, [join(cli.dir, 'dist/main.js'), ...command, '--help'], {
      encoding: 'utf8',
    });
  const commands = [
    ...help()
      .split('Commands:')[1]
      .split('\n\n')[0]
      .matchAll(/^ {2}(\w+)/gm),
  ].map(([, name]) => name);
  const pages = [help(), ...commands.filter((name) => name !== 'help').map((name) => help(name))];
  await expect(pages.map((page) => `\`\`\`\n${page}\`\`\`\n`).join('\n')).toMatchFileSnapshot(
    '../api/cli.md',
  );
});
