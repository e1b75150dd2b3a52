import {
  chmodSync,
  closeSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  openSync,
  unlinkSync,
  utimesSync,
} from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { tryHardLink, trySymlink } from '@fileferry/disk/node';
import type { Chunks } from '../codec.ts';
import { ArchiveError, quoted } from '../errors.ts';
import { codeOf } from '../node/file.ts';
import { checkLinkTarget } from './confine.ts';
import { createUnderLocalName } from './local-name.ts';
import type { ExtractResult, ExtractWarning } from './options.ts';
import { type Attributes, fillFile, ifSupported } from './write-file.ts';

interface Symlink {
  target: string;
  modified: Date;
}

/** A file or link. `local` is its path on disk below the root, once it is there. */
interface Leaf {
  local?: string | undefined;
  size: number;
  link?: Symlink;
}

/** A tree whose entries have all been written. */
export interface FinishedTree {
  result: ExtractResult;
  /** The paths on disk of all but the symbolic links. */
  written: { files: string[]; folders: string[] };
  /** Modes that would keep the owner from moving a folder, and so are still to be set. Deepest first. */
  lateModes: [local: string, mode: number][];
}

/** Builds an archive's entries in a new folder. Paths come from `targetPath`; a repeated one replaces the earlier. */
export interface Tree {
  addFolder(path: string, attributes: Attributes): void;
  addFile(path: string, attributes: Attributes, content: Chunks): Promise<void>;
  addSymlink(path: string, target: string, modified: Date): void;
  /** Gives an earlier entry a second name. `onCopy` hears first how many bytes that takes, if it takes any. */
  addHardLink(path: string, original: string, onCopy: (bytes: number) => void): Promise<void>;
  leaveOut(path: string, reason: string): void;
  /** Hears of a file that `strip` left no name. That is worth a warning only if no file is left at all. */
  noteStripped(name: string): void;
  /** Hears of a name that was made relative. One warning stands for all. */
  noteAbsolute(name: string): void;
  finish(): Promise<FinishedTree>;
}

function notAFolder(path: string): ArchiveError {
  return new ArchiveError(
    'UNSAFE_PATH',
    `The archive has entries inside ${quoted(path)}, which is not a folder.`,
  );
}

/** Makes a folder. One that the disk takes for the same, as `Docs` for `docs`, serves as well. */
function makeOrShareFolder(path: string): void {
  try {
    mkdirSync(path);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST' || !lstatSync(path).isDirectory()) throw error;
  }
}

/** Calls are synchronous because thousands of small files would spend most of their time in the thread pool. */
export function createTree(root: string): Tree {
  mkdirSync(root);
  const allowedByUmask = lstatSync(root).mode & 0o777;
  const folders = new Map([['', '']]);
  const folderAttributes = new Map<string, Attributes>();
  const leaves = new Map<string, Leaf>();
  const warnings: ExtractWarning[] = [];
  let firstStripped: string | undefined;
  let hasAbsolute = false;

  function create<Made>(path: string, make: (file: string) => Made): { local: string; made: Made } {
    const parent = parentOf(path);
    const wanted = path.slice(path.lastIndexOf('/') + 1);
    const { name, made } = createUnderLocalName(wanted, (candidate) => make(join(root, parent, candidate)));
    const local = parent ? `${parent}/${name}` : name;
    if (name !== wanted) {
      const message = `${quoted(path)} was saved as ${quoted(local)}, as this disk cannot give it its own name.`;
      warnings.push({ code: 'RENAMED', name: path, message });
    }
    return { local, made };
  }

  function folderAt(path: string): string {
    let local = folders.get(path);
    if (local !== undefined) return local;
    if (leaves.has(path)) throw notAFolder(path);
    local = create(path, makeOrShareFolder).local;
    folders.set(path, local);
    return local;
  }

  function parentOf(path: string): string {
    return folderAt(path.slice(0, Math.max(path.lastIndexOf('/'), 0)));
  }

  function claim(path: string, leaf: Leaf): Leaf {
    if (folders.has(path)) throw notAFolder(path);
    const earlier = leaves.get(path)?.local;
    if (earlier !== undefined) unlinkSync(join(root, earlier));
    parentOf(path);
    leaves.set(path, leaf);
    return leaf;
  }

  function leaveOut(path: string, reason: string): void {
    warnings.push({ code: 'LEFT_OUT', name: path, message: `${quoted(path)} was left out: ${reason}.` });
  }

  /** An empty file finds the name for a link, and then gives way. */
  function freeName(path: string): string {
    const { local } = create(path, (file) => closeSync(openSync(file, 'wx')));
    unlinkSync(join(root, local));
    return local;
  }

  async function writeSymlink(path: string, { target, modified }: Symlink): Promise<string | undefined> {
    checkLinkTarget(path, target, (folder) => folders.has(folder));
    const local = freeName(path);
    const file = join(root, local);
    // Wine reports success without making one.
    if ((await trySymlink(target, file)) && lstatSync(file, { throwIfNoEntry: false })) {
      ifSupported(() => lutimesSync(file, modified, modified));
      return local;
    }
    leaveOut(path, `it is a link to ${quoted(target)}, and none can be made here`);
    return undefined;
  }

  function finishFolders(): FinishedTree['lateModes'] {
    const lateModes: FinishedTree['lateModes'] = [];
    for (const [local, { mode, isModeExact, modified }] of folderAttributes) {
      const wanted = isModeExact ? mode : mode & allowedByUmask;
      if ((wanted | 0o700) !== allowedByUmask)
        ifSupported(() => chmodSync(join(root, local), wanted | 0o700));
      if ((wanted & 0o700) !== 0o700) lateModes.push([local, wanted]);
      ifSupported(() => utimesSync(join(root, local), modified, modified));
    }
    return lateModes.sort(([a], [b]) => b.length - a.length);
  }

  return {
    leaveOut,
    noteStripped(name) {
      firstStripped ??= name;
    },
    noteAbsolute(name) {
      if (hasAbsolute) return;
      hasAbsolute = true;
      const message = `Absolute names such as ${quoted(name)} lost their leading slash or drive, to stay inside the folder.`;
      warnings.push({ code: 'RENAMED', name, message });
    },
    addFolder(path, attributes) {
      // Some old npm packages have folders that can be listed and not entered.
      const entering = attributes.mode & 0o100 ? 0 : (attributes.mode & 0o444) >> 2;
      folderAttributes.set(folderAt(path), { ...attributes, mode: attributes.mode | entering | 0o500 });
    },
    async addFile(path, attributes, content) {
      const leaf = claim(path, { size: 0 });
      const mode = attributes.mode | 0o400;
      const { local, made: fd } = create(path, (file) => openSync(file, 'wx', mode));
      leaf.local = local;
      leaf.size = await fillFile(fd, { ...attributes, mode }, content);
    },
    addSymlink(path, target, modified) {
      claim(path, { size: Buffer.byteLength(target), link: { target, modified } });
    },
    async addHardLink(path, original, onCopy) {
      const source = leaves.get(original);
      if (!source) return leaveOut(path, 'it is another name for a file that was not extracted');
      if (path === original) return;
      if (source.link) return void claim(path, { ...source });
      const leaf = claim(path, { size: source.size });
      leaf.local = freeName(path);
      const [from, to] = [join(root, source.local as string), join(root, leaf.local)];
      if (await tryHardLink(from, to)) return;
      onCopy(source.size);
      await copyFile(from, to);
    },
    async finish() {
      if (firstStripped !== undefined && leaves.size === 0) {
        leaveOut(firstStripped, 'like every other file, it has no name left. Strip fewer folders');
      }
      // Links come last, so that nothing is ever written through one.
      for (const [path, leaf] of leaves) if (leaf.link) leaf.local = await writeSymlink(path, leaf.link);
      const kept = [...leaves.values()].filter((leaf) => leaf.local !== undefined);
      const files = kept.map((leaf) => leaf.local as string);
      const bytes = kept.reduce((sum, leaf) => sum + leaf.size, 0);
      return {
        result: { files, bytes, ...(warnings.length > 0 && { warnings }) },
        written: { files: files.filter((_, at) => !kept[at]?.link), folders: [...folders.values()] },
        lateModes: finishFolders(),
      };
    },
  };
}
