import type { Command } from 'commander';

/** Each adds one command's flags and help. A command's work is loaded only when it runs. */
export const commands: ((program: Command) => void)[] = [
  // One line a command.
];
