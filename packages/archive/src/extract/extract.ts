import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { type ByteReader, createByteReader } from '../byte-reader.ts';
import { type ByteSource, chunksOf } from '../chunks.ts';
import type { Chunks } from '../codec.ts';
import { ArchiveError } from '../errors.ts';
import { checkSize } from '../limits.ts';
import { openRandomAccess, requirePath, translateFileError } from '../node/file.ts';
import { LARGE_CHUNK_BYTES } from '../node/zlib-codec.ts';
import type { RandomAccess } from '../zip/source.ts';
import { withoutRoot } from './confine.ts';
import { flushTree } from './flush.ts';
import { addZip } from './from-zip.ts';
import { createJobProgress, type Job } from './job.ts';
import type { ExtractOptions, ExtractResult } from './options.ts';
import { withStaging } from './place.ts';
import { createTree } from './tree.ts';
import { untilStopped } from './until-stopped.ts';

/** What a ZIP may hold besides its content: headers, its list of entries and a program before it. */
const ZIP_OVERHEAD_BYTES = 128 * 1024 ** 2;

/** Lets `fill` build the tree out of sight, and puts it in place only if that succeeds. */
async function run(
  dir: string,
  options: ExtractOptions,
  fill: (job: Job, spareFile: string) => Promise<void>,
): Promise<ExtractResult> {
  const { strip = 0, overwrite = false, signal } = options;
  requirePath('the folder to extract into', dir);
  if (!Number.isInteger(strip) || strip < 0) {
    throw new ArchiveError('INVALID_ARGUMENT', `strip must be a whole number, 0 or more, not ${strip}.`);
  }
  signal?.throwIfAborted();
  const progress = createJobProgress(options);
  try {
    const result = await withStaging(resolve(dir), async ({ root, spareFile, place }) => {
      const tree = createTree(root);
      const relativeName = (name: string): string => {
        const relative = withoutRoot(name, options.makeRelative === true);
        if (relative !== name) tree.noteAbsolute(name);
        return relative;
      };
      await fill({ options, strip, tree, progress, relativeName }, spareFile);
      const finished = await tree.finish();
      await flushTree(root, finished, signal);
      signal?.throwIfAborted();
      await place(overwrite, finished.lateModes);
      return finished.result;
    });
    progress.finish();
    return result;
  } finally {
    progress.stop();
  }
}

async function withFile<Result>(
  file: string,
  use: (source: RandomAccess) => Promise<Result>,
): Promise<Result> {
  const source = await openRandomAccess(file);
  return use(source).finally(source.close);
}

async function* inOrder(source: RandomAccess): Chunks {
  for (let at = 0; at < source.size; at += LARGE_CHUNK_BYTES) yield await source.read(at, LARGE_CHUNK_BYTES);
}

async function addTar(input: ByteReader, packedBytes: () => number, job: Job): Promise<boolean> {
  return (await import('./from-tar.ts')).addTar(input, packedBytes, job);
}

/** A ZIP is known by its end, so it is what remains when the start is not a tar's. */
function addZipOrRefuse(source: RandomAccess, job: Job): Promise<void> {
  return addZip(source, job).catch((error) => {
    if (!(error instanceof ArchiveError) || error.code !== 'WRONG_FORMAT') throw error;
    throw new ArchiveError('WRONG_FORMAT', 'This is not a ZIP or a tar. Check what the file really holds.');
  });
}

async function addFile(source: RandomAccess, job: Job): Promise<void> {
  if (!(await addTar(createByteReader(inOrder(source)), () => source.size, job)))
    await addZipOrRefuse(source, job);
}

async function addStream(chunks: Chunks, job: Job, spareFile: string): Promise<void> {
  let bytes = 0;
  async function* counted(): Chunks {
    for await (const chunk of chunks) {
      bytes += chunk.length;
      checkSize(bytes - ZIP_OVERHEAD_BYTES, job.options);
      yield chunk;
    }
  }
  const input = createByteReader(counted());
  if (await addTar(input, () => bytes, job)) return;
  await writeFile(spareFile, input.rest());
  await withFile(spareFile, (source) => addZipOrRefuse(source, job));
}

function extractFile(
  file: string,
  dir: string,
  options: ExtractOptions,
  add: typeof addZip,
): Promise<ExtractResult> {
  return run(dir, options, (job) => withFile(file, (source) => add(source, job))).catch((error) => {
    throw translateFileError(error);
  });
}

async function extractStream(
  source: ByteSource,
  dir: string,
  options: ExtractOptions,
): Promise<ExtractResult> {
  const ended = new AbortController();
  const stopped = options.signal ? AbortSignal.any([options.signal, ended.signal]) : ended.signal;
  let sourceError: unknown;
  const chunks = untilStopped(chunksOf(source, stopped), stopped, (error) => {
    sourceError = error;
  });
  try {
    return await run(dir, options, (job, spareFile) => addStream(chunks, job, spareFile));
  } catch (error) {
    throw error === sourceError ? error : translateFileError(error);
  } finally {
    ended.abort();
  }
}

/**
 * Extracts a ZIP or a tar (plain, gzip, bzip2 or zstd) into `dir`, whole or not at all. The format goes by the content.
 * Nothing appears in `dir` until the source has ended and every entry has passed, and nothing is written outside it.
 *
 * @param source The archive's path, or its bytes.
 */
export async function extract(
  source: ByteSource,
  dir: string,
  options: ExtractOptions = {},
): Promise<ExtractResult> {
  if (typeof source !== 'string') return extractStream(source, dir, options);
  return extractFile(source, dir, options, addFile);
}

/** Like `extract`, for a file that must be a ZIP. */
export function extractZip(file: string, dir: string, options: ExtractOptions = {}): Promise<ExtractResult> {
  return extractFile(file, dir, options, addZip);
}
