import { basename } from 'node:path';
import { saveFile } from '@fileferry/disk/node';
import { isObject } from '../arguments.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import type { Marks } from './tree.ts';
import { isRemoteFile, readVersioned, storable } from './versioned.ts';

const VERSION = 1;

/** What a download with `ifChanged` saved, kept beside it for the next one. */
export interface Receipt {
  /** A digest of the link, and of the options that decide what is saved. */
  request: string;
  /** What the server said of that version. */
  file: RemoteFile;
  /** A digest of the name that the server suggested. */
  wanted: string;
  /** The name that it was saved under. */
  name: string;
  bytes: number;
  contentType: string | undefined;
  marks: Marks;
}

function isReceipt(value: Partial<Receipt>): value is Receipt {
  const { request, file, name, bytes, marks } = value;
  const isName = typeof name === 'string' && name === basename(name) && !/^\.{0,2}$/.test(name);
  const hasMarks = isObject(marks) && typeof marks[''] === 'string';
  return (
    typeof request === 'string' && isRemoteFile(file) && isName && Number.isSafeInteger(bytes) && hasMarks
  );
}

/** Reads the receipt at `path`. One that is damaged counts as none, which costs only a download. */
export async function readReceipt(path: string): Promise<Receipt | undefined> {
  const receipt = await readVersioned(path, VERSION, isReceipt);
  return receipt === 'damaged' ? undefined : receipt;
}

/** Replaces the receipt at `path` in one step. */
export function writeReceipt(path: string, receipt: Receipt): Promise<void> {
  const text = JSON.stringify({ version: VERSION, ...receipt, file: storable(receipt.file) });
  return saveFile(path, text, { followLinks: false, durable: false });
}
