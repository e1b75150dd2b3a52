import { basename, join } from 'node:path';
import { entriesOf, mentions, readCode } from './files.ts';
import type { SourceSet } from './modules.ts';

/** A Java or Kotlin file, with its comments blanked out. */
export interface CodeFile {
  path: string;
  text: string;
  mentions(word: string): boolean;
}

const MAX_DEPTH = 30;

function listFiles(dir: string, depth = 0): string[] {
  return entriesOf(dir).flatMap((entry) => {
    if (entry.isDirectory()) return depth < MAX_DEPTH ? listFiles(join(dir, entry.name), depth + 1) : [];
    return /\.(?:java|kt)$/.test(entry.name) ? [join(dir, entry.name)] : [];
  });
}

/** The Java and Kotlin of a project. Each folder is read once, however many variants have it. */
export class Code {
  readonly #folders = new Map<string, CodeFile[]>();

  filesOf(sourceSets: SourceSet[]): CodeFile[] {
    return [...new Set(sourceSets.flatMap(({ code }) => code))].flatMap((folder) => {
      const files = this.#folders.get(folder) ?? listFiles(folder).map(lazily);
      this.#folders.set(folder, files);
      return files;
    });
  }

  /** The file that declares a class, by its full name. Kotlin lets that file have any name and any folder. */
  findClass(name: string, sourceSets: SourceSet[]): CodeFile | undefined {
    const [, pkg, simple] = /^([\w.]+)\.(\w+)$/.exec(name) ?? [];
    if (!pkg || !simple) return undefined;
    const folder = join(...pkg.split('.'));
    const heading = new RegExp(`\\b(?:class|object|interface)\\s+${simple}\\b`);
    return this.filesOf(sourceSets)
      .filter(({ path }) => path.includes(folder) || basename(path) === `${simple}.kt`)
      .find(({ text }) => heading.test(text) && (packageOf(text) ?? pkg) === pkg);
  }
}

/** Most files are only searched for one word, so their text is not kept. */
function lazily(path: string): CodeFile {
  let text: string | undefined;
  const words = new Map<string, boolean>();
  return {
    path,
    get text() {
      text ??= readCode(path) ?? '';
      return text;
    },
    mentions(word) {
      if (!words.has(word)) words.set(word, mentions(path, word));
      return words.get(word) === true;
    },
  };
}

function packageOf(text: string): string | undefined {
  return /^[ \t]*package\s+([\w.]+)/m.exec(text)?.[1];
}

/** The full name of a class as a file spells it. */
export function qualify(name: string, { text }: CodeFile): string {
  if (name.includes('.')) return name;
  return (
    new RegExp(`^[ \\t]*import\\s+(?:static\\s+)?([\\w.]+\\.${name})\\b(?!\\.)`, 'm').exec(text)?.[1] ??
    `${packageOf(text)}.${name}`
  );
}
