import { constants, fdatasync, fsync } from 'node:fs';
import { type FileHandle, lstat, open, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { isScratchName } from '@fileferry/disk';
import { scratchPath, sweepDrafts } from '@fileferry/disk/node';
import { ProviderError } from '../../errors.ts';
import type { FileProvider } from '../../files/file-provider.ts';
import { errnoOf, failFor } from '../../files/fs-errors.ts';
import { WARY } from '../../files/open-file.ts';
import { inPinnedFolder } from '../../files/pinning.ts';
import { StagedFile } from '../../files/staged-file.ts';
import type { Registry } from '../../registry.ts';
import type { LinkGrant } from '../links/link-grant.ts';
import { UPLOAD_LIFE_MS } from './open-uploads.ts';

/** The bytes that have arrived for the unfinished uploads of one link, each in a scratch file. */
export interface Parts {
  create(id: string, mode: number | undefined): Promise<void>;
  /** Undefined when the file is gone. */
  sizeOf(id: string): Promise<number | undefined>;
  append(id: string, chunks: AsyncIterable<Uint8Array>): Promise<void>;
  /** Flushes a part, and lends it to `work`, which may take the file away. */
  hand<T>(id: string, work: (content: StagedFile) => Promise<T>): Promise<T>;
  remove(id: string): Promise<void>;
  /** Removes what any link has left in the folder for longer than it could be resumed. */
  removeAbandoned(): Promise<void>;
  /** Whether the disk takes names with these characters. True when that cannot be known. */
  canHold(characters: string): Promise<boolean>;
}

const SUFFIX = '.upload';
const WRITE_BUFFER_BYTES = 1024 * 1024;
/** Flushing as it arrives leaves little to wait for at the end. */
const FLUSH_EVERY_BYTES = 32 * 1024 * 1024;

async function writeAll(file: FileHandle, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  let flushing = Promise.resolve();
  let isFlushing = false;
  async function* flushed(): AsyncGenerator<Uint8Array> {
    let unflushed = 0;
    for await (const chunk of chunks) {
      unflushed += chunk.length;
      if (unflushed > FLUSH_EVERY_BYTES && !isFlushing) {
        [unflushed, isFlushing] = [0, true];
        // By descriptor, as Yarn's Plug'n'Play gives handles that cannot flush.
        flushing = promisify(fdatasync)(file.fd).then(() => {
          isFlushing = false;
        });
        // One that fails is the last, and is thrown at the end.
        flushing.catch(() => {});
      }
      yield chunk;
    }
    await flushing;
  }
  await pipeline(flushed(), file.createWriteStream({ highWaterMark: WRITE_BUFFER_BYTES }));
}

/** The parts of a link: beside its files, so that finishing is a rename, or else in the temporary folder. */
export async function partsOf(registry: Registry, link: LinkGrant): Promise<Parts> {
  const provider: Partial<FileProvider> = registry.providerOf(link.uri);
  const own = await provider.getFileForUri?.(link.uri);
  if (own !== undefined && (await provider.query?.(link.uri))?.uri !== link.uri) {
    throw new ProviderError('OUTSIDE_ROOT', `${link.uri} has become a symlink.`);
  }
  const folder = own === undefined ? undefined : link.prefix ? own : dirname(own);
  const inFolder = <T>(work: (dir: string) => Promise<T>): Promise<T> =>
    (folder === undefined ? work(tmpdir()) : inPinnedFolder(folder, link.uri, work)).catch(failFor(link.uri));
  const at = <T>(id: string, work: (path: string) => Promise<T>): Promise<T> =>
    inFolder((dir) => work(scratchPath(dir, `${link.id} ${id}`) + SUFFIX));

  async function canCreate(path: string): Promise<boolean> {
    const file = await open(path, 'wx').catch(() => undefined);
    if (file) await file.close().then(() => rm(path, { force: true }));
    return file !== undefined;
  }

  return {
    create: (id, mode = 0o666) =>
      at(id, async (path) => (await open(path, 'wx', folder === undefined ? 0o600 : mode | 0o600)).close()),
    sizeOf: (id) =>
      at(id, (path) =>
        lstat(path).then(
          (stats) => (stats.isFile() ? stats.size : undefined),
          (error) => (errnoOf(error) === 'ENOENT' ? undefined : Promise.reject(error)),
        ),
      ),
    append: (id, chunks) =>
      at(id, async (path) =>
        writeAll(await open(path, constants.O_WRONLY | constants.O_APPEND | WARY), chunks),
      ),
    hand: (id, work) =>
      at(id, async (path) => {
        const file = await open(path, constants.O_WRONLY | WARY);
        await promisify(fsync)(file.fd).finally(() => file.close());
        return work(new StagedFile(path));
      }),
    remove: (id) => at(id, (path) => rm(path, { force: true })),
    removeAbandoned: () =>
      inFolder(async (dir) => {
        await sweepDrafts(dir);
        for (const name of await readdir(dir)) {
          if (!name.endsWith(SUFFIX) || !isScratchName(name)) continue;
          const stats = await lstat(join(dir, name)).catch(() => undefined);
          if (stats && Date.now() - stats.mtimeMs > UPLOAD_LIFE_MS)
            await rm(join(dir, name), { force: true });
        }
      }),
    canHold: async (characters) =>
      folder === undefined ||
      inFolder(
        async (dir) =>
          (await canCreate(scratchPath(dir) + characters)) || !(await canCreate(scratchPath(dir))),
      ),
  };
}
