// This also runs in a phone's WebView, so it uses nothing of Node.
import type { DownloadErrorCode, RestartReason, TransferOptions } from '@fileferry/download';
import { describe, expect, it } from 'vitest';
import type { PlayedScript, RecordedRequest, Script } from '../servers/script-player.ts';
import type { ScriptedReply } from '../servers/scripted-reply.ts';
import { type Bytes, digest, type Files, makeFiles, sha256 } from './download-files.ts';

/** One case of `tooling/servers/cases/*.json`. */
export interface DownloadCase {
  title: string;
  /** The URL's path. Default `/file.bin`. */
  path?: string;
  /** `sha256` names one of the files, and so does each `{name}` after an algorithm in `integrity`. */
  options?: TransferOptions;
  /** The path of an earlier call to the same destination, which is cut short and not retried. */
  earlierPath?: string;
  replies: ScriptedReply[];
  expect: {
    /** Which of the files is saved. Without it the download must fail and leave the destination alone. */
    saved?: string;
    /** The name it is saved under. A case that has one downloads into a folder. */
    name?: string;
    error?: { code: DownloadErrorCode; status?: number };
    restartReason?: RestartReason;
    /** Which of the files has the size that progress ends at. */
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

/** The machine that the cases run on. What it starts and makes goes when the running test ends. */
export interface DownloadRig {
  startServer(script: Script): Promise<PlayedScript>;
  makeFolder(): Promise<string>;
  writeText(path: string, text: string): Promise<unknown>;
  readBytes(path: string): Promise<Bytes>;
  list(folder: string): Promise<string[]>;
}

const OLD_FILE = 'the old file';

async function withDigests(integrity: string, file: (name: string) => Bytes): Promise<string> {
  let filled = integrity;
  for (const [whole, bits = '', name = ''] of integrity.matchAll(/sha(\d+)-\{(.+?)\}/g)) {
    filled = filled.replace(
      whole,
      `sha${bits}-${btoa(String.fromCharCode(...(await digest(`SHA-${bits}`, file(name)))))}`,
    );
  }
  return filled;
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

async function runCase(
  download: Downloader,
  rig: DownloadRig,
  files: Files,
  testCase: DownloadCase,
): Promise<void> {
  const { path = '/file.bin', options = {}, replies, expect: expected } = testCase;
  const server = await rig.startServer({ files, replies });
  const dir = await rig.makeFolder();
  const to = `${dir}/destination`;
  await rig.writeText(to, OLD_FILE);

  function file(name: string): Bytes {
    const bytes = files[name];
    if (!bytes) throw new Error(`No file is named ${name}`);
    return bytes;
  }

  const given = {
    retryDelayMs: 1,
    ...options,
    ...(options.sha256 ? { sha256: await sha256(file(options.sha256)) } : {}),
    ...(options.integrity ? { integrity: await withDigests(options.integrity, file) } : {}),
    ...(expected.name ? { dir } : { to }),
  };
  if (testCase.earlierPath !== undefined) {
    const earlier = download(server.origin + testCase.earlierPath, { ...given, retries: 0 });
    await expect(earlier).rejects.toMatchObject({ code: 'NETWORK' });
  }
  const outcome = download(server.origin + path, given);

  if (expected.saved === undefined) {
    await expect(outcome).rejects.toMatchObject({ name: 'DownloadError', ...expected.error });
    expect(new TextDecoder().decode(await rig.readBytes(to))).toBe(OLD_FILE);
  } else {
    const { path: saved, snapshot } = await outcome;
    const name = saved.split('/').at(-1);
    expect(await sha256(await rig.readBytes(saved))).toBe(await sha256(file(expected.saved)));
    expect(name).toBe(expected.name ?? 'destination');
    expect(new Set(await rig.list(dir))).toEqual(new Set(['destination', name]));
    expect(snapshot.restartReason).toBe(expected.restartReason);
    expect(snapshot.bytes).toBe(file(expected.counted ?? expected.saved).length);
  }
  if (expected.requestCount !== undefined) expect(server.requests).toHaveLength(expected.requestCount);
  for (const [index, request] of (expected.requests ?? []).entries()) {
    expectRequest(server.requests[index], request);
  }
}

/** Declares the cases of each group as tests of one downloader. */
export function describeDownloadCases(
  title: string,
  groups: [name: string, cases: DownloadCase[]][],
  download: Downloader,
  rig: DownloadRig,
): void {
  const files = makeFiles();
  for (const [name, cases] of groups) {
    describe(`${title}: ${name}`, () => {
      for (const testCase of cases)
        it(testCase.title, async () => runCase(download, rig, await files, testCase));
    });
  }
}
