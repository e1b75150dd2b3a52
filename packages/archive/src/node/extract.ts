import { randomUUID } from 'node:crypto';
import { mkdir, open, rename, rm, symlink } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { createProgressMeter, type Progress } from '@fileferry/streams';
import type { Chunks } from '../codec.ts';
import { ArchiveError, quoted } from '../errors.ts';
import {
  type DirectoryRecord,
  type ReadZipOptions,
  readDirectory,
  type ZipEntryInfo,
} from '../zip/directory.ts';
import { collect, readEntry } from '../zip/read-entry.ts';
import { openRandomAccess, requirePath, translateFileError } from './file.ts';
import { lstatIfPresent, moveInto } from './move-into.ts';
import { checkLinkTarget, type ExtractionPlan, MAX_PATH_LENGTH, planExtraction } from './plan.ts';
import { zlibCodec } from './zlib-codec.ts';

/** As many as Node's thread pool runs at once. */
const PARALLEL_FILES = 4;

/** How to extract. */
export interface ExtractOptions extends ReadZipOptions {
  /** Replace files that exist already. Default false: they make the extraction fail. */
  overwrite?: boolean | undefined;
  signal?: AbortSignal | undefined;
  /** Receives progress in unpacked bytes. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** What was extracted. */
export interface ExtractResult {
  /** The path of each file and link below the target folder, with `/` between folders. */
  files: string[];
  /** Their size together. */
  bytes: number;
}

async function writeFile(file: string, info: ZipEntryInfo, content: Chunks): Promise<void> {
  // The owner keeps access whatever the archive says, and the umask still applies.
  const handle = await open(file, 'wx', (info.mode ?? 0o666) | 0o600);
  try {
    for await (const chunk of content) await handle.writeFile(chunk);
    await handle.utimes(info.modified, info.modified);
  } finally {
    await handle.close();
  }
}

async function writeTree(
  dir: string,
  plan: ExtractionPlan,
  read: (record: DirectoryRecord) => Chunks,
): Promise<void> {
  for (const folder of plan.folders) await mkdir(join(dir, folder), { recursive: true });

  const waiting = [...plan.leaves].filter(([, record]) => record.info.kind === 'file').reverse();
  const failures: unknown[] = [];
  async function work(): Promise<void> {
    for (let next = waiting.pop(); next && failures.length === 0; next = waiting.pop()) {
      const [path, record] = next;
      await writeFile(join(dir, path), record.info, read(record)).catch((error) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_FILES }, work));
  if (failures.length > 0) throw failures[0];

  // Links come last, so that no file can be written through one.
  for (const [path, record] of plan.leaves) {
    if (record.info.kind !== 'symlink') continue;
    if (record.info.size > MAX_PATH_LENGTH) {
      throw new ArchiveError('UNSAFE_PATH', `The link ${quoted(path)} has a target too long to be a path.`);
    }
    const target = new TextDecoder().decode(await collect(read(record)));
    checkLinkTarget(path, target);
    await symlink(target, join(dir, path));
  }
}

/** Lets `fill` write into a hidden folder, and moves the result to `dir` only if it succeeds. */
async function staged(
  dir: string,
  overwrite: boolean,
  fill: (staging: string) => Promise<void>,
): Promise<void> {
  const exists = (await lstatIfPresent(dir)) !== undefined;
  const staging = join(exists ? dir : dirname(dir), `.unzip-${randomUUID()}`);
  await mkdir(staging, { recursive: true });
  try {
    await fill(staging);
    await (exists ? moveInto(staging, dir, overwrite) : rename(staging, dir));
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

/**
 * Extracts a ZIP file into `dir`. Nothing appears there until every entry has been checked,
 * and no entry can be written outside it.
 */
export async function extractZip(
  file: string,
  dir: string,
  options: ExtractOptions = {},
): Promise<ExtractResult> {
  const { overwrite = false, signal, onProgress = () => {} } = options;
  requirePath('the folder to extract into', dir);
  signal?.throwIfAborted();
  const source = await openRandomAccess(file);
  try {
    const plan = planExtraction(await readDirectory(source, options), overwrite);
    const bytes = [...plan.leaves.values()].reduce((sum, record) => sum + record.info.size, 0);
    const meter = createProgressMeter({ total: bytes, onProgress });
    async function* read(record: DirectoryRecord): Chunks {
      signal?.throwIfAborted();
      for await (const chunk of readEntry(source, record, zlibCodec)) {
        signal?.throwIfAborted();
        yield chunk;
        meter.add(chunk.length);
      }
    }
    try {
      await staged(resolve(dir), overwrite, (staging) => writeTree(staging, plan, read));
      meter.finish();
    } finally {
      meter.stop();
    }
    return { files: [...plan.leaves.keys()], bytes };
  } catch (error) {
    throw translateFileError(error);
  } finally {
    await source.close();
  }
}
