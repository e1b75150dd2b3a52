import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { interceptFileCalls } from '@fileferry/tooling/testing/fake-disk/intercept';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, it, onTestFinished } from 'vitest';
import { makeFolder, saveFile, updateFile } from '../src/node.ts';
import { contentsOf, modeOf } from './helpers.ts';

/** The one folder that a process may use. Like Node 22's `--permission`, it can also forbid calls by descriptor. */
function sandbox(refusal, forbiddenCalls = []) {
  const root = tempDir();
  const allowed = join(root, 'home/app');
  mkdirSync(allowed, { recursive: true });
  const { stop } = interceptFileCalls(root, {
    before({ name, args: [subject] }) {
      const isOutside = typeof subject === 'string' && !subject.startsWith(allowed);
      if (isOutside || forbiddenCalls.includes(name)) throw Object.assign(new Error('Restricted'), refusal);
    },
    synced: () => () => {},
  });
  onTestFinished(stop);
  return allowed;
}

describe.each([
  ['Node', { code: 'ERR_ACCESS_DENIED' }],
  ['Deno', { name: 'NotCapable' }],
])("where %s's permissions allow one folder", (_, refusal) => {
  it('makes folders and files in it', async () => {
    const dir = sandbox(refusal);
    await makeFolder(join(dir, 'a/b'));
    await saveFile(join(dir, 'a/b/saved'), '1');
    await updateFile(join(dir, 'c/updated'), () => '2');
    expect(contentsOf(dir)).toEqual({ [join('a/b/saved')]: '1', [join('c/updated')]: '2' });
  });

  it('passes the refusal on for another folder', async () => {
    await expect(saveFile(join(sandbox(refusal), '../a'), '1')).rejects.toMatchObject(refusal);
  });
});

it("keeps a file's mode where Node's permissions forbid fchmod", async () => {
  const file = join(sandbox({ code: 'ERR_ACCESS_DENIED' }, ['fchmod', 'fchown']), 'a');
  process.permission = {};
  onTestFinished(() => void delete process.permission);
  writeFileSync(file, 'old');
  chmodSync(file, 0o664);
  await saveFile(file, 'saved');
  await updateFile(file, () => 'updated');
  expect(modeOf(file)).toBe(0o664);
});
