/** Gives the content at a relative path, or undefined when there is no such file. */
export type ReadFile = (path: string) => Promise<Uint8Array | undefined> | Uint8Array | undefined;

const namesOf = (path: string, isWindows: boolean): string[] =>
  path
    .split(isWindows ? /[\\/]/ : '/')
    .filter((name, index) => name !== '' && !(isWindows && index === 0 && name.endsWith(':')));

/** Git too looks further when it may not read a `.git`, and a reader may refuse one for being a folder. */
async function tryToRead(readFile: ReadFile, path: string): Promise<string | undefined> {
  try {
    const bytes = await readFile(path);
    return bytes && new TextDecoder().decode(bytes).trim();
  } catch {
    return undefined;
  }
}

/** Whether `folder`, which is empty or ends in a slash, is the top of a repository. */
export async function isRepositoryTop(folder: string, readFile: ReadFile): Promise<boolean> {
  // In a worktree or submodule, `.git` is a file.
  for (const mark of ['.git/HEAD', '.git']) {
    if ((await tryToRead(readFile, folder + mark)) !== undefined) return true;
  }
  return false;
}

/** The names that lead from the top of its repository down to a folder. None when it is in no repository. */
export async function namesInRepository(realPath: string, readFile: ReadFile): Promise<string[]> {
  const names = namesOf(realPath, !realPath.startsWith('/'));
  for (let up = 0; up <= names.length; up++) {
    if (await isRepositoryTop('../'.repeat(up), readFile)) return names.slice(names.length - up);
  }
  return [];
}

/** Where `folder` has its `info/exclude`. For a worktree or submodule, that is where its `.git` file leads. */
export async function gitFolderOf(folder: string, readFile: ReadFile, realPath?: string): Promise<string> {
  const pointer = realPath && (await tryToRead(readFile, `${folder}.git`));
  if (!realPath || !pointer?.startsWith('gitdir: ')) return `${folder}.git/`;
  const isWindows = !realPath.startsWith('/');
  const top = namesOf(realPath, isWindows);
  function follow(from: string[], path: string): string[] {
    const names = /^([a-z]:)?\//i.test(path) ? [] : [...from];
    for (const name of namesOf(path, isWindows)) {
      if (name === '..') names.pop();
      else if (name !== '.') names.push(name);
    }
    return names;
  }
  const fromTop = (names: string[]): string => '../'.repeat(top.length) + [...names, ''].join('/');
  const own = follow(follow(top, folder), pointer.slice('gitdir: '.length));
  return fromTop(follow(own, (await tryToRead(readFile, `${fromTop(own)}commondir`)) ?? ''));
}
