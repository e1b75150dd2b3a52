import ignore, { type Ignore } from 'ignore';
import { PathError, quote } from '../errors.ts';
import { ignoreLines } from './ignore-file.ts';
import { gitFolderOf, isRepositoryTop, namesInRepository, type ReadFile } from './repository.ts';

/** What to leave out of a folder. An entry is out when any of the rules says so, or when its folder is out. */
export interface ExcludeRules {
  /** Names that start with a dot. */
  hidden?: boolean;
  /** Lines as in a `.gitignore` at the top of the folder, such as `*.log` or `/build/`. */
  patterns?: readonly string[];
  /** `.git`, and what `.gitignore` and `.git/info/exclude` files name, up to the top of the repository. */
  gitignore?: boolean;
  /** With `gitignore`: the lines of Git's global ignore file, which every other ignore file overrules. */
  globalIgnore?: readonly string[];
}

/** Whether the entry at a relative, `/`-separated path is left out. */
export type Exclusion = (path: string, kind: 'file' | 'folder') => Promise<boolean>;

/** True for out, false for let back in by a `!` line, and undefined when no line is about the entry. */
type Verdict = (names: string[], isFolder: boolean, ignorecase: boolean) => boolean | undefined;

function assertRules(rules: ExcludeRules): void {
  const refuse = (problem: string): never => {
    throw new PathError(
      'INVALID_PATH',
      `${problem}. Pass { hidden: true, patterns: ['*.log'], gitignore: true }.`,
    );
  };
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules))
    refuse('The rules are not an object');
  const { hidden = false, gitignore = false, patterns = [], globalIgnore = [], ...others } = rules;
  for (const name of Object.keys(others)) refuse(`There is no rule ${quote(name)}`);
  if (typeof hidden !== 'boolean' || typeof gitignore !== 'boolean') {
    refuse('hidden and gitignore must be true or false');
  }
  for (const [name, lines] of Object.entries({ patterns, globalIgnore })) {
    if (!Array.isArray(lines) || lines.some((line) => typeof line !== 'string' || /[\r\n]/.test(line))) {
      refuse(`${name} must be an array of strings, each of one line`);
    }
  }
  if (globalIgnore.length > 0 && !gitignore) refuse('globalIgnore needs gitignore');
}

function verdictOf(lines: readonly string[]): Verdict {
  if (lines.length === 0) return () => undefined;
  const matchers = (ignorecase: boolean): { own: Ignore; byDepth: Ignore[] } => ({
    own: ignore({ ignorecase }).add(lines.map((line) => line.normalize())),
    byDepth: [],
  });
  const [exact, folded] = [matchers(false), matchers(true)];
  return (names, isFolder, ignorecase) => {
    const { own, byDepth } = ignorecase ? folded : exact;
    // The library would judge the folders above too, which a deeper file may have let back in.
    const above = (): string[] => names.slice(1).map((_, index) => `!/${'*/'.repeat(index + 1)}`);
    byDepth[names.length] ??= ignore({ allowRelativePaths: true }).add(own).add(above());
    const result = byDepth[names.length]?.test(names.join('/').normalize() + (isFolder ? '/' : ''));
    return result?.ignored || (result?.unignored ? false : undefined);
  };
}

/**
 * Matches paths in one folder against `rules`. Given the folder's `realPath`, it also asks `readFile` for paths that
 * start with `../`, to find the ignore files above it. Each is read once, so make a new one to see changes. Throws
 * `INVALID_PATH` for malformed rules; an error in reading an ignore file passes through.
 */
export function createExclusion(rules: ExcludeRules, readFile: ReadFile, realPath?: string): Exclusion {
  assertRules(rules);
  // Shells complete a name to `./name`, which Git would match with nothing.
  const byPatterns = verdictOf((rules.patterns ?? []).map((line) => line.replace(/^(!?)\.\//, '$1/')));
  const byGlobal = verdictOf(rules.globalIgnore ?? []);
  const byFolder = new Map<string, Promise<Verdict>>();
  const tops = new Map<string, Promise<boolean>>();
  let findingAbove: Promise<string[]> | undefined;

  async function readRules(folder: string): Promise<Verdict> {
    const [local, shared] = [
      await readFile(`${await gitFolderOf(folder, readFile, realPath)}info/exclude`),
      await readFile(`${folder}.gitignore`),
    ];
    return verdictOf([...ignoreLines(local), ...ignoreLines(shared)]);
  }

  async function isIgnoredByGit(names: string[], isFolder: boolean, ignorecase: boolean): Promise<boolean> {
    if (names.at(-1)?.toLowerCase() === '.git') return true;
    if (realPath !== undefined) findingAbove ??= namesInRepository(realPath, readFile);
    const above = (await findingAbove) ?? [];
    for (let depth = names.length - 1; depth >= -above.length; depth--) {
      const folder = depth < 0 ? '../'.repeat(-depth) : [...names.slice(0, depth), ''].join('/');
      const reading = byFolder.get(folder) ?? readRules(folder);
      byFolder.set(folder, reading);
      const below = [...above, ...names].slice(above.length + depth);
      const verdict = (await reading)(below, isFolder, ignorecase);
      if (verdict !== undefined) return verdict;
      // A repository inside the folder follows the global lines from its own top.
      if (depth <= 0 || !byGlobal(below, isFolder, ignorecase)) continue;
      if (!tops.has(folder)) tops.set(folder, isRepositoryTop(folder, readFile));
      if (await tops.get(folder)) return true;
    }
    return byGlobal([...above, ...names], isFolder, ignorecase) ?? false;
  }

  return async (path, kind) => {
    const all = path.split('/').filter((name) => name !== '' && name !== '.');
    if (rules.hidden && all.some((name) => name.startsWith('.'))) return true;
    for (let count = 1; count <= all.length; count++) {
      const [names, isFolder] = [all.slice(0, count), count < all.length || kind === 'folder'];
      // Some disks ignore case. Doing only that would let a `!` line bring back more than it names.
      for (const ignorecase of [false, true]) {
        if (byPatterns(names, isFolder, ignorecase)) return true;
        if (rules.gitignore && (await isIgnoredByGit(names, isFolder, ignorecase))) return true;
      }
    }
    return false;
  };
}
