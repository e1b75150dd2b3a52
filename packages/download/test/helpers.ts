import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { issueCertificate } from '@fileferry/tooling/servers/certificates';
import { type Script, startScriptedServer } from '@fileferry/tooling/servers/scripted-server';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';

export const files = {
  v1: seededBytes(200_000, 'v1'),
  v2: seededBytes(200_000, 'v2'),
  big: seededBytes(4_000_000, 'big'),
  big2: seededBytes(4_000_000, 'big2'),
};

/** A scripted server, a URL on it and an empty folder to download into. */
export async function setUp(replies: Script['replies'], more: Partial<Script> = {}) {
  const server = await startScriptedServer({ ...more, files: { ...files, ...more.files }, replies });
  const dir = tempDir();
  return { server, url: `${server.origin}/file.bin`, dir, to: join(dir, 'out') };
}

export const hashOf = (path: string) => sha256(readFileSync(path));

/** The path of the file in `dir` whose name ends with `suffix`. */
export const fileIn = (dir: string, suffix: string) =>
  join(dir, readdirSync(dir).find((name) => name.endsWith(suffix)) ?? `no ${suffix}`);

/** Resolves with the first snapshot that passes the test. */
export function until<T>(
  store: { getSnapshot(): T; subscribe(listener: (snapshot: T) => void): () => void },
  test: (snapshot: T) => unknown,
) {
  return new Promise<T>((resolve) => {
    const check = (snapshot: T) => test(snapshot) && resolve(snapshot);
    store.subscribe(check);
    check(store.getSnapshot());
  });
}

/** A self-signed certificate for 127.0.0.1. */
export function makeCertificate() {
  const { key: keyFile, cert: certFile } = issueCertificate(tempDir(), 'test', { hosts: 'IP:127.0.0.1' });
  return { keyFile, certFile, key: readFileSync(keyFile, 'utf8'), cert: readFileSync(certFile, 'utf8') };
}

/** Copies a sample of a stored format into `dir`. */
export const copySample = (name: string, dir: string) =>
  cpSync(new URL(`../../../tooling/formats/${name}`, import.meta.url), dir, { recursive: true });

/** The file of those samples. */
export const sampleText = Buffer.from('The first half, and then the second half.\n');
