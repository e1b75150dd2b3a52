import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { DownloadErrorCode, RestartReason, TransferOptions } from '@fileferry/download';
import { describe, expect, it } from 'vitest';
import type { ScriptedReply } from '../servers/scripted-reply.ts';
import { type RecordedRequest, startScriptedServer } from '../servers/scripted-server.ts';
import { seededBytes, sha256 } from '../testing/seeded-bytes.ts';
import { tempDir } from '../testing/temp-dir.ts';

/** One case of `tooling/servers/cases/*.json`. */
interface DownloadCase {
  title: string;
  /** The URL's path. Default `/file.bin`. */
  path?: string;
  /** `sha256` names one of `FILES`, and so does each `{name}` after an algorithm in `integrity`. */
  options?: TransferOptions;
  /** The path of an earlier call to the same destination, which is cut short and not retried. */
  earlierPath?: string;
  replies: ScriptedReply[];
  expect: {
    /** Which of `FILES` is saved. Without it the download must fail and leave the destination alone. */
    saved?: string;
    /** The name it is saved under. A case that has one downloads into a folder. */
    name?: string;
    error?: { code: DownloadErrorCode; status?: number };
    restartReason?: RestartReason;
    /** Which of `FILES` has the size that progress ends at. */
    counted?: string;
    requestCount?: number;
    /** The first requests. A header is a regular expression for its whole value, or null for absent. */
    requests?: ExpectedRequest[];
  };
}

interface ExpectedRequest extends Partial<Omit<RecordedRequest, 'headers'>> {
  headers?: Record<string, string | null>;
}

/** Runs one download to its end. Rejects with the `DownloadError`; `snapshot` is the task's last. */
export type Downloader = (
  url: string,
  options: TransferOptions & ({ to: string } | { dir: string }),
) => Promise<{ path: string; snapshot: { bytes: number; restartReason?: RestartReason | undefined } }>;

const text = Buffer.from(seededBytes(150_000, 'text').toString('hex'));
const FILES: Record<string, Buffer> = {
  v1: seededBytes(200_000, 'v1'),
  v2: seededBytes(200_000, 'v2'),
  longer: seededBytes(250_000, 'longer'),
  shorter: seededBytes(30_000, 'shorter'),
  empty: Buffer.alloc(0),
  text,
  'text.gz': gzipSync(text),
  'text.gz.gz': gzipSync(gzipSync(text)),
  'cut.gz': gzipSync(text).subarray(0, 100_000),
};

function file(name: string): Buffer {
  const bytes = FILES[name];
  if (!bytes) throw new Error(`No file is named ${name}`);
  return bytes;
}

function withDigests(integrity: string): string {
  return integrity.replace(
    /(\w+)-\{(.+?)\}/g,
    (_, algorithm, name) => `${algorithm}-${createHash(algorithm).update(file(name)).digest('base64')}`,
  );
}

function expectRequest(
  actual: RecordedRequest | undefined,
  { headers = {}, ...rest }: ExpectedRequest,
): void {
  expect(actual).toMatchObject(rest);
  for (const [name, pattern] of Object.entries(headers)) {
    if (pattern === null) expect(actual?.headers).not.toHaveProperty(name);
    else expect(actual?.headers[name], name).toMatch(new RegExp(`^(?:${pattern})$`));
  }
}

async function runCase(download: Downloader, testCase: DownloadCase): Promise<void> {
  const { path = '/file.bin', options = {}, replies, expect: expected } = testCase;
  const server = await startScriptedServer({ files: FILES, replies });
  const dir = tempDir();
  const to = join(dir, 'destination');
  writeFileSync(to, 'the old file');

  const given = {
    retryDelayMs: 1,
    ...options,
    ...(options.sha256 ? { sha256: sha256(file(options.sha256)) } : {}),
    ...(options.integrity ? { integrity: withDigests(options.integrity) } : {}),
    ...(expected.name ? { dir } : { to }),
  };
  if (testCase.earlierPath !== undefined) {
    const earlier = download(server.origin + testCase.earlierPath, { ...given, retries: 0 });
    await expect(earlier).rejects.toMatchObject({ code: 'NETWORK' });
  }
  const outcome = download(server.origin + path, given);

  if (expected.saved === undefined) {
    await expect(outcome).rejects.toMatchObject({ name: 'DownloadError', ...expected.error });
    expect(readFileSync(to, 'utf8')).toBe('the old file');
  } else {
    const { path: saved, snapshot } = await outcome;
    expect(sha256(readFileSync(saved))).toBe(sha256(file(expected.saved)));
    expect(basename(saved)).toBe(expected.name ?? 'destination');
    expect(new Set(readdirSync(dir))).toEqual(new Set(['destination', basename(saved)]));
    expect(snapshot.restartReason).toBe(expected.restartReason);
    expect(snapshot.bytes).toBe(file(expected.counted ?? expected.saved).length);
  }
  if (expected.requestCount !== undefined) expect(server.requests).toHaveLength(expected.requestCount);
  for (const [index, request] of (expected.requests ?? []).entries()) {
    expectRequest(server.requests[index], request);
  }
}

/** The scripted cases that every downloader passes, whatever it is written in. */
export function describeDownloadContract(title: string, download: Downloader): void {
  const folder = new URL('../servers/cases/', import.meta.url);
  for (const name of readdirSync(folder)) {
    const cases: DownloadCase[] = JSON.parse(readFileSync(new URL(name, folder), 'utf8'));
    describe(`${title}: ${basename(name, '.json')}`, () => {
      for (const testCase of cases) it(testCase.title, () => runCase(download, testCase));
    });
  }
}
