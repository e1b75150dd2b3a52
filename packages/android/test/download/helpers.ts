import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DownloadSnapshot, DownloadTask } from '@fileferry/download';
import type { ScriptedReply } from '@fileferry/tooling/servers/scripted-reply';
import { type Script, startScriptedServer } from '@fileferry/tooling/servers/scripted-server';
import { startProcess } from '@fileferry/tooling/testing/process';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect } from 'vitest';
import { buildCore, jdkTool } from '../device/build.ts';

export const files = { v1: seededBytes(200_000, 'v1'), v2: seededBytes(200_000, 'v2') };

/** Sends 70,000 bytes of `v1`, then holds the connection open. */
export const STALL: ScriptedReply = { file: 'v1', stallAfter: 70_000 };

/** A server with this script, and an empty folder to download into. */
export async function serve(replies: Script['replies'], script: Partial<Script> = {}) {
  const server = await startScriptedServer({ files, replies, ...script });
  const dir = tempDir();
  return { server, dir, url: `${server.origin}/file.bin`, to: join(dir, 'file.bin') };
}

export function expectContent(path: string, bytes: Buffer): void {
  expect(sha256(readFileSync(path))).toBe(sha256(bytes));
}

/** Resolves once the task's snapshot has these fields. */
export async function reaches(task: DownloadTask, fields: Partial<DownloadSnapshot>): Promise<void> {
  await expect.poll(task.getSnapshot).toMatchObject(fields);
}

/** Runs `DownloadProcess.java`. */
export async function downloadInOwnJvm(args: object, jvmOptions: string[] = []) {
  const light = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-Xshare:auto'];
  const main = ['-cp', await buildCore(), 'dev.fileferry.download.DownloadProcess', JSON.stringify(args)];
  const jvm = startProcess(jdkTool('java'), [...light, ...jvmOptions, ...main]);
  return {
    kill: jvm.kill,
    /** The next line that `wanted` accepts. */
    async until(wanted: (line: Record<string, unknown>) => unknown) {
      for (;;) {
        const line = JSON.parse(await jvm.nextLine());
        if (wanted(line)) return line;
      }
    },
  };
}
