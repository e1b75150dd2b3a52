import { CommanderError } from 'commander';
import { printJson, printNote } from './terminal/output.ts';

/** A failure that a command found itself. The code `USAGE` exits with 2, any other with 1. */
export class CliError extends Error {
  override readonly name = 'CliError';
  readonly code: string;

  constructor(code: string, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** A failure as `--json` prints it. */
export function describeFailure(error: unknown): { code: string; message: string } {
  const message = error instanceof Error ? error.message : String(error);
  const code =
    error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : 'FAILED';
  return { code, message };
}

/** Tells the user what went wrong, and returns the exit status. A stack shows only with `FILEFERRY_DEBUG`. */
export function reportFailure(error: unknown, json: boolean): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;

  const { code, message } = describeFailure(error);
  if (json) printJson({ error: { code, message } });
  for (const line of `fileferry: ${message}`.split('\n')) printNote(line);
  if (process.env.FILEFERRY_DEBUG) console.error(error);
  return code === 'USAGE' ? 2 : 1;
}
