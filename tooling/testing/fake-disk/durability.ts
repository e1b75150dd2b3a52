import fs from 'node:fs';
import { join } from 'node:path';

/** A tree as a power cut left it: a file's content in base64, a link's target, or a folder's entries. */
export type DiskImage =
  { content: string; mode: number } | { target: string } | { entries: [string, DiskImage][] };

interface Inode {
  /** Keeps the inode's number from being used again, and reads a file that has lost its names. */
  descriptor: number;
  isFolder: boolean;
  syncedContent: Buffer;
  syncedNames: Names;
}

type Names = [name: string, entry: Inode | { target: string }][];

interface DurabilityModel {
  /** Call it as a sync starts. The function that it returns records what was there then as durable. */
  synced(descriptor: number): () => void;
  settle(): void;
  images(): DiskImage[];
  /** How many descriptors the model itself holds. */
  size(): number;
  close(): void;
}

const pathOf = (descriptor: number): string => `/proc/self/fd/${descriptor}`;

/** Follows what has been synced below `root`. It needs Linux's `/proc`. */
export function createDurabilityModel(root: string): DurabilityModel {
  const inodes = new Map<number, Inode>();

  function inodeAt(path: string): Inode {
    const descriptor = fs.openSync(path, 'r');
    const stats = fs.fstatSync(descriptor);
    const known = inodes.get(stats.ino);
    if (known) fs.closeSync(descriptor);
    const inode = known ?? {
      descriptor,
      isFolder: stats.isDirectory(),
      syncedContent: Buffer.alloc(0),
      syncedNames: [],
    };
    inodes.set(stats.ino, inode);
    return inode;
  }

  function namesIn({ descriptor }: Inode): Names {
    return fs.readdirSync(pathOf(descriptor), { withFileTypes: true }).flatMap((entry): Names => {
      const path = join(pathOf(descriptor), entry.name);
      try {
        return [[entry.name, entry.isSymbolicLink() ? { target: fs.readlinkSync(path) } : inodeAt(path)]];
      } catch (error) {
        // A call on another thread has just removed it.
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
        throw error;
      }
    });
  }

  function capture(inode: Inode): () => void {
    const now = inode.isFolder
      ? { syncedNames: namesIn(inode) }
      : { syncedContent: fs.readFileSync(pathOf(inode.descriptor)) };
    return () => void Object.assign(inode, now);
  }

  function settle(inode: Inode): void {
    capture(inode)();
    for (const [, entry] of inode.syncedNames) if ('descriptor' in entry) settle(entry);
  }

  function imageOf(entry: Names[number][1], names: (folder: Inode) => Names): DiskImage {
    if ('target' in entry) return entry;
    if (entry.isFolder)
      return { entries: names(entry).map(([name, child]) => [name, imageOf(child, names)]) };
    return { content: entry.syncedContent.toString('base64'), mode: fs.fstatSync(entry.descriptor).mode };
  }

  return {
    synced: (descriptor) => capture(inodeAt(pathOf(descriptor))),
    settle: () => settle(inodeAt(root)),
    images: () =>
      [(folder: Inode) => folder.syncedNames, namesIn].map((names) => imageOf(inodeAt(root), names)),
    size: () => inodes.size,
    close() {
      for (const { descriptor } of inodes.values()) fs.closeSync(descriptor);
    },
  };
}

/** Writes an image to `path`, and returns that. */
export function restoreImage(image: DiskImage, path: string): string {
  if ('target' in image) fs.symlinkSync(image.target, path);
  else if ('content' in image)
    fs.writeFileSync(path, image.content, { encoding: 'base64', mode: image.mode });
  else {
    fs.mkdirSync(path, { recursive: true });
    for (const [name, child] of image.entries) restoreImage(child, join(path, name));
  }
  return path;
}
