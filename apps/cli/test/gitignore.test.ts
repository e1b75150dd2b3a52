import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { runCli, startCli } from './cli.ts';

const NAMES = ['.env', 'example.env', 'local.txt', 'top.txt', 'app/top.txt', 'app/.env', 'app/local.txt'];
const GLOBAL = '# Mine\n*.env\n/top.txt\n';

function write(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
}

function setUpUser(files) {
  const cwd = tempDir();
  write(cwd, files);
  return { cwd, env: { HOME: cwd, XDG_CONFIG_HOME: '', GIT_CONFIG_NOSYSTEM: '1' } };
}

describeWithTools(['git'], '--gitignore', () => {
  test.each([
    ['repo', '', { '.config/git/ignore': GLOBAL }],
    [
      'worktree',
      'app/',
      { '.gitconfig': '[core]\nexcludesFile = ~/mine', mine: `\uFEFF${GLOBAL}`.replaceAll('\n', '\r\n') },
    ],
  ])('in a %s, at "%s", leaves out what git check-ignore names', async (top, folder, settings) => {
    const user = setUpUser(settings);
    const options = { cwd: user.cwd, env: user.env, encoding: 'utf8' };
    const git = (line) => execFileSync(requireTool('git'), line.split(' '), options);
    git('init --quiet repo');
    git('-C repo -c user.name=a -c user.email=a@example.com commit --quiet --allow-empty -m first');
    git('-C repo worktree add --quiet ../worktree');
    write(user.cwd, { 'repo/.git/info/exclude': 'local.txt' });
    write(join(user.cwd, top), {
      ...Object.fromEntries(NAMES.map((name) => [name, ''])),
      '.gitignore': '!example.env',
    });
    const shared = NAMES.filter((name) => name.startsWith(folder));
    const ignored = spawnSync(requireTool('git'), ['-C', top, 'check-ignore', ...shared], options)
      .stdout.trim()
      .split('\n');
    expect(ignored).toEqual(expect.arrayContaining(['app/.env', 'app/local.txt']));

    const server = startCli(['share', join(top, folder), '--gitignore', '--json'], user);
    const { url } = JSON.parse(await server.nextLine());
    const statuses = await Promise.all(
      shared.map(async (name) => (await fetch(`${url}/${name.slice(folder.length)}`)).status),
    );
    expect(statuses).toEqual(shared.map((name) => (ignored.includes(name) ? 404 : 200)));
  });

  test("shares nothing when Git's settings cannot be read", async () => {
    const result = await runCli(['share', '.', '--gitignore'], setUpUser({ '.gitconfig': '[core' }));
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('bad config line') });
  });
});
