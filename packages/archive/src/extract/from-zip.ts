import { ANY_SLASH } from '../entry-path.ts';
import { ArchiveError, avoidable, quoted } from '../errors.ts';
import { zlibCodec } from '../node/zlib-codec.ts';
import type { DirectoryRecord } from '../zip/directory.ts';
import { readDirectory } from '../zip/directory.ts';
import { collect, readEntry, requireReadable } from '../zip/read-entry.ts';
import type { RandomAccess } from '../zip/source.ts';
import { MAX_PATH_LENGTH, targetPath } from './confine.ts';
import { inParallel } from './in-parallel.ts';
import type { Job } from './job.ts';
import type { Attributes } from './write-file.ts';

/** As many as Node's thread pool runs at once. */
const PARALLEL_ENTRIES = 4;

function attributesOf({ info: { kind, mode, modified }, isReadOnly }: DirectoryRecord): Attributes {
  const usual = kind === 'directory' ? 0o777 : isReadOnly ? 0o444 : 0o666;
  return { mode: mode ?? usual, isModeExact: mode !== undefined, modified };
}

function isSame(a: DirectoryRecord, b: DirectoryRecord): boolean {
  return a.info.kind === b.info.kind && a.info.size === b.info.size && a.crc === b.crc;
}

/** Checks every entry before anything is written, and settles which of those with one name counts. */
function plan(
  records: DirectoryRecord[],
  { strip, options, tree, relativeName }: Job,
): Map<string, DirectoryRecord> {
  const planned = new Map<string, DirectoryRecord>();
  for (const record of records) {
    const { name, kind, size } = record.info;
    const path = targetPath(relativeName(name), ANY_SLASH, strip);
    if (path === '' && kind !== 'directory' && strip > 0) tree.noteStripped(name);
    if (path === '' && (kind === 'directory' || strip > 0)) continue;
    if (path === '') throw new ArchiveError('UNSAFE_PATH', `The entry ${quoted(name)} has no usable name.`);
    if (kind === 'directory') {
      planned.set(`${path}/`, record);
      continue;
    }
    requireReadable(record, zlibCodec);
    if (kind === 'symlink' && size > MAX_PATH_LENGTH) {
      throw new ArchiveError('UNSAFE_PATH', `The link ${quoted(path)} has a target too long to be a path.`);
    }
    const earlier = planned.get(path);
    if (earlier && !isSame(earlier, record) && !options.overwrite) {
      throw avoidable(
        'overwrite',
        `The archive holds ${quoted(path)} twice.`,
        'Set overwrite to keep the last.',
      );
    }
    planned.set(path, record);
  }
  return planned;
}

/** Writes a ZIP's entries into the job's tree. */
export async function addZip(source: RandomAccess, job: Job): Promise<void> {
  const { tree, progress } = job;
  const records = await readDirectory(source, job.options);
  const planned = [...plan(records, job)];
  progress.expect(
    planned.reduce((sum, [, { info }]) => sum + (info.kind === 'directory' ? 0 : info.size), 0),
  );

  async function add(path: string, record: DirectoryRecord): Promise<void> {
    const { kind, modified } = record.info;
    if (kind === 'directory') return tree.addFolder(path.slice(0, -1), attributesOf(record));
    const content = progress.watch(readEntry(source, record, zlibCodec));
    if (kind === 'file') return tree.addFile(path, attributesOf(record), content);
    // The link takes its place in the list now, so that the order does not depend on which read ends first.
    tree.addSymlink(path, '', modified);
    tree.addSymlink(path, new TextDecoder().decode(await collect(content)), modified);
  }

  await inParallel(planned, PARALLEL_ENTRIES, (entry) => add(...entry));
}
