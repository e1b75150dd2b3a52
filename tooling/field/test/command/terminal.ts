import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, onTestFinished } from 'vitest';
import type { Project } from '../../src/project.ts';

/** Runs the command in tmux, on a screen of 80 by 24 that stays when the command has ended. */
export function startInTerminal(project: Project, args: string[], cwd: string) {
  const env = { ...project.env, LC_ALL: 'C.UTF-8', FILEFERRY_HOME: tempDir() };
  const socket = join(tempDir(), 'tmux');
  const tmux = (...words: string[]) =>
    execFileSync('tmux', ['-u', '-S', socket, '-f', '/dev/null', ...words], { env, encoding: 'utf8' });
  const script = '"$@"; echo "exit $?"; cat';
  tmux(
    'new',
    '-d',
    '-x',
    '80',
    '-y',
    '24',
    '-c',
    cwd,
    'sh',
    '-c',
    script,
    'sh',
    process.execPath,
    project.command,
    ...args,
  );
  onTestFinished(() => void tmux('kill-server'));
  const screen = () => tmux('capture-pane', '-p', '-J');
  return {
    type: (text: string) => tmux('send-keys', text, 'Enter'),
    /** How many rows have left the top of the screen. */
    scrolledOff: () => Number(tmux('display', '-p', '#{history_size}')),
    /** The screen, once it shows `pattern`. */
    async showing(pattern: RegExp) {
      let seen = '';
      const look = () => {
        seen = screen();
        return seen;
      };
      await expect.poll(look, { timeout: 90_000, interval: 200 }).toMatch(pattern);
      return seen;
    },
  };
}
