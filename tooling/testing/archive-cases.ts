import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type SampleEntry, tarBytes, zipBytes } from './archive-bytes.ts';

/** A folder's content by path: a file's text, `-> target` for a link, and null for a folder. */
export type TreeListing = Record<string, string | null>;

/** An archive, and what every extractor must make of it: a tree, or an error and an untouched folder. */
export interface ArchiveCase {
  title: string;
  format: 'zip' | 'tar' | 'tar.gz';
  bytes: Buffer;
  options?: { strip?: number; maxBytes?: number; maxEntries?: number };
  tree?: TreeListing;
  /** The `code` of `@fileferry/archive`'s error. */
  error?: 'UNSAFE_PATH' | 'CORRUPT' | 'TOO_LARGE' | 'WRONG_FORMAT' | 'UNSUPPORTED';
}

type Expectation = Pick<ArchiveCase, 'options' | 'tree' | 'error'>;

/** Lists a folder without following links. */
export function listTree(dir: string, prefix = ''): TreeListing {
  const listing: TreeListing = {};
  for (const name of readdirSync(dir)) {
    const path = join(dir, name);
    const stats = lstatSync(path);
    if (stats.isDirectory())
      Object.assign(listing, { [prefix + name]: null }, listTree(path, `${prefix}${name}/`));
    else
      listing[prefix + name] = stats.isSymbolicLink()
        ? `-> ${readlinkSync(path)}`
        : readFileSync(path, 'utf8');
  }
  return listing;
}

const file = (name: string, text = 'data'): SampleEntry => ({ name, text });
const link = (name: string, linkTo: string): SampleEntry => ({ name, linkTo });

function zip(title: string, bytes: Buffer, expected: Expectation): ArchiveCase {
  return { title, format: 'zip', bytes, ...expected };
}

function tar(title: string, bytes: Buffer, expected: Expectation): ArchiveCase {
  return { title, format: 'tar', bytes, ...expected };
}

function inEachFormat(title: string, entries: SampleEntry[], expected: Expectation): ArchiveCase[] {
  const plain = tarBytes(entries);
  return [
    zip(title, zipBytes(entries), expected),
    tar(title, plain, expected),
    { title, format: 'tar.gz', bytes: gzipSync(plain), ...expected },
  ];
}

function flipped(bytes: Buffer, at: number): Buffer {
  const copy = Buffer.from(bytes);
  return copy.fill(copy.readUInt8(at) ^ 1, at, at + 1);
}

const plain = [file('lib/x')];
const plainTree = { lib: null, 'lib/x': 'data' };
const two = [file('a'), file('b')];
// Its hundredth byte is a slash, where the short form of the name is cut.
const longFolder = 'd'.repeat(99);
const gzipped = gzipSync(tarBytes(two));
const unsafe = { error: 'UNSAFE_PATH' } as const;
const damaged = { error: 'CORRUPT' } as const;

/** The archives that every extractor is tried on. */
export const archiveCases: ArchiveCase[] = [
  ...inEachFormat('nothing', [], { tree: {} }),
  ...inEachFormat(
    'empty, hidden and foreign names',
    [{ name: 'empty/' }, file('.gitignore'), file('фото/😀', '')],
    {
      tree: { empty: null, '.gitignore': 'data', фото: null, 'фото/😀': '' },
    },
  ),
  ...inEachFormat('a long name', [file(`${longFolder}/x`)], {
    tree: { [longFolder]: null, [`${longFolder}/x`]: 'data' },
  }),
  ...inEachFormat('a "/" entry', [{ name: '/' }, ...plain], { tree: plainTree }),
  ...inEachFormat('the same entry twice', [...plain, ...plain], { tree: plainTree }),
  ...inEachFormat(
    'inner links',
    [...plain, link('bin/a', './../lib/x'), link('b', 'bin/../lib'), link('c', 'A::B')],
    {
      tree: { ...plainTree, bin: null, 'bin/a': '-> ./../lib/x', b: '-> bin/../lib', c: '-> A::B' },
    },
  ),
  ...inEachFormat('strip', [{ name: 'top/' }, file('top/lib/x'), file('beside')], {
    options: { strip: 1 },
    tree: plainTree,
  }),
  ...inEachFormat('strip counts "./"', [file('./lib/x')], { options: { strip: 1 }, tree: plainTree }),
  ...inEachFormat('a name that climbs', [...plain, file('a/../../out')], unsafe),
  ...inEachFormat('an absolute name', [...plain, file('/nonexistent/out')], unsafe),
  ...inEachFormat('a link that climbs out', [...plain, link('lib/l', '../..')], unsafe),
  ...inEachFormat('an absolute link', [link('l', '/nonexistent')], unsafe),
  ...inEachFormat('a link that climbs from a link', [link('a/up', '..'), link('l', 'a/up/..')], unsafe),
  ...inEachFormat('a link that strip leads out', [link('top/l', '../x')], {
    options: { strip: 1 },
    ...unsafe,
  }),
  ...inEachFormat('a file below a link', [{ name: 'a/' }, link('l', 'a'), file('l/through')], unsafe),
  ...inEachFormat('too many bytes', two, { options: { maxBytes: 7 }, error: 'TOO_LARGE' }),
  ...inEachFormat('too many entries', two, { options: { maxEntries: 1 }, error: 'TOO_LARGE' }),
  ...inEachFormat('just within the limits', two, {
    options: { maxBytes: 8, maxEntries: 2 },
    tree: { a: 'data', b: 'data' },
  }),
  zip('a script before it', Buffer.concat([Buffer.from('#!/bin/sh\nexit 0\n'), zipBytes(plain)]), {
    tree: plainTree,
  }),
  zip('backslashes', zipBytes([file('lib\\x')]), { tree: plainTree }),
  zip('backslashes that climb', zipBytes([file('..\\out')]), unsafe),
  zip('a changed byte', flipped(zipBytes(two), 42), damaged),
  zip('cut short', zipBytes(two).subarray(0, -30), damaged),
  zip('a web page', Buffer.from('<html>Sign in</html>'), { error: 'WRONG_FORMAT' }),
  tar('a later entry replaces an earlier', tarBytes([file('lib/x', 'old'), ...plain]), { tree: plainTree }),
  tar('a backslash in a name', tarBytes([file('a\\x2db')]), { tree: { 'a\\x2db': 'data' } }),
  tar('a hard link', tarBytes([file('top/a'), { ...link('top/b', 'top/a'), type: '1' }]), {
    options: { strip: 1 },
    tree: { a: 'data', b: 'data' },
  }),
  tar('a hard link that climbs', tarBytes([{ ...link('b', '../a'), type: '1' }]), unsafe),
  tar(
    'a hard link that moves a link out',
    tarBytes([link('a/l', '..'), { ...link('l', 'a/l'), type: '1' }]),
    unsafe,
  ),
  tar('cut inside a file', tarBytes(two).subarray(0, 514), damaged),
  tar('cut between two entries', tarBytes(two).subarray(0, 1024), damaged),
  tar('a changed header', flipped(tarBytes(two), 1024), damaged),
  tar('a header of zeros', tarBytes(two).fill(0, 1024, 1536), damaged),
  { title: 'a wrong checksum', format: 'tar.gz', bytes: flipped(gzipped, gzipped.length - 8), ...damaged },
  { title: 'cut short', format: 'tar.gz', bytes: gzipped.subarray(0, -4), ...damaged },
  { title: 'no tar inside', format: 'tar.gz', bytes: gzipSync('a,b\n'), error: 'WRONG_FORMAT' },
];
