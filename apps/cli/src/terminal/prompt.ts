import { createInterface, type Interface } from 'node:readline';
import { CliError } from '../failure.ts';
import { printable } from './text.ts';

/** Asks on stderr and reads the answers from stdin, a line each. */
export interface Prompter {
  /** The trimmed answer; undefined when the input has ended or `signal` aborts. */
  ask(question: string, signal: AbortSignal): Promise<string | undefined>;
  close(): void;
}

/** Piped answers wait for their questions. On a terminal, a stray "y" typed earlier answers nothing. */
export function createPrompter(): Prompter {
  const { stdin, stderr } = process;
  const early: string[] = [];
  let waiting: ((answer: string | undefined) => void) | undefined;
  let hasEnded = false;
  const lines: Interface = createInterface({ input: stdin, terminal: false })
    .on('line', (line) => {
      if (waiting) waiting(line.trim());
      else if (!stdin.isTTY) early.push(line.trim());
    })
    .on('close', () => {
      hasEnded = true;
      waiting?.(undefined);
    });

  return {
    ask: (question, signal) =>
      new Promise((resolve) => {
        const giveUp = (): void => answer(undefined);
        function answer(line: string | undefined): void {
          waiting = undefined;
          signal.removeEventListener('abort', giveUp);
          // A terminal has echoed the Enter key itself.
          if (line === undefined || !stdin.isTTY) stderr.write('\n');
          resolve(line);
        }
        stderr.write(`${printable(question)} `);
        if (signal.aborted) return giveUp();
        if (early.length > 0 || hasEnded) return answer(early.shift());
        waiting = answer;
        signal.addEventListener('abort', giveUp);
      }),
    close() {
      lines.close();
      // A pipe that is merely paused would keep the process alive.
      stdin.unref?.();
    },
  };
}

/** Asks for a password without showing it. From a pipe it takes the first line. */
export async function askSecret(question: string): Promise<string> {
  const { stdin, stderr } = process;
  // With no output, readline edits the line and echoes nothing.
  const lines = createInterface({ input: stdin, terminal: stdin.isTTY === true });
  if (stdin.isTTY) stderr.write(`${printable(question)} `);
  try {
    return await new Promise<string>((resolve, reject) => {
      lines.once('line', resolve);
      lines.once('SIGINT', () => reject(new CliError('INTERRUPTED', 'Interrupted.')));
      lines.once('close', () => reject(new CliError('USAGE', 'No password was given.')));
    });
  } finally {
    if (stdin.isTTY) stderr.write('\n');
    lines.close();
    stdin.unref?.();
  }
}
