import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Intent } from '@fileferry/intents';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect } from 'vitest';
import type { Device } from './device.ts';

/** How `OtherAppProvider.java` serves a file. */
interface Quirks {
  name?: string;
  type?: string;
  cursor?: 'none' | 'empty' | 'throws' | 'other-columns' | 'null-values';
  /** The modes that it opens in, separated by commas. `none` denies access. */
  modes?: string;
}

/** Writes a file, with its folders, and returns its path. */
export function put(path: string, content: string | Uint8Array = 'content'): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Too large to be copied before a test can stop it, yet it takes no room on disk. */
export function hugeFile(path = `${tempDir()}/huge`): string {
  truncateSync(put(path), 2 ** 40);
  return path;
}

/** A file behind another app's provider. Its URI has escapes that do not survive being decoded. */
export function foreignFile(
  content: string | Uint8Array,
  quirks: Quirks = {},
): { uri: string; path: string } {
  const path = put(join(tempDir(), 'a&b%20c'), content);
  const query = Object.entries({ file: path, ...quirks }).map(
    ([key, value]) => `${key}=${encodeURIComponent(value)}`,
  );
  return { uri: `content://com.other.files/item?${query.join('&')}`, path };
}

/** The URI that the system's picker gives for a file or a folder, of local storage or of `CloudDocuments.java`. */
export function documentUri(
  kind: 'document' | 'tree',
  path: string,
  provider: 'documents' | 'cloud' = 'documents',
): string {
  return `content://com.other.${provider}/${kind}/${encodeURIComponent(path)}`;
}

/** Waits until the app has started `count` activities in all, and returns the last one's intent. */
export async function openedIntent(device: Device, count = 1): Promise<Required<Intent>> {
  await expect.poll(() => device.control('opened')).toHaveLength(count);
  return (await device.control<Required<Intent>[]>('opened')).at(-1) as Required<Intent>;
}

/** What a receiver of `uri` reads through the ContentResolver. */
export async function readAsReceiver(device: Device, uri: string): Promise<Buffer> {
  return Buffer.from(await device.control<string>('read', { uri }), 'base64');
}

/** Waits for the permission dialog, answers it, and returns what it asked for. */
export async function answerDialog(
  device: Device,
  answer: { grant?: string[]; rationale?: boolean; interrupted?: boolean },
): Promise<string[]> {
  await expect.poll(() => device.control('permissionDialog')).toBeDefined();
  const asked = await device.control<string[]>('permissionDialog');
  await device.control('answerPermissions', answer);
  return asked;
}
