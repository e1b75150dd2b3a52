import type { ExcludeRules } from '@fileferry/paths/exclude';
import type { Command } from 'commander';

/** The flags that say what to leave out of a folder. */
export interface ExclusionFlags {
  /** Undefined when the user has not said. */
  hidden?: boolean;
  exclude?: string[];
  gitignore?: boolean;
}

/** Adds those flags to a command. */
export function addExclusionFlags(command: Command): Command {
  return command
    .option('--hidden', "include a folder's hidden entries without a warning")
    .option('--no-hidden', 'leave out names that start with a dot, such as .env')
    .option(
      '--exclude <pattern>',
      'leave out what this .gitignore line matches; repeatable',
      (line, lines: string[] = []) => [...lines, line],
    )
    .option('--gitignore', 'leave out .git and what Git ignores');
}

/** The rules that the flags stand for, if any. */
export function rulesOf({ hidden, exclude, gitignore }: ExclusionFlags): ExcludeRules | undefined {
  const rules = {
    ...(hidden === false && { hidden: true }),
    ...(exclude && { patterns: exclude }),
    ...(gitignore && { gitignore }),
  };
  return Object.keys(rules).length > 0 ? rules : undefined;
}
