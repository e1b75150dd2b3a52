import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { makeFolder, saveFile } from '@fileferry/disk/node';
import { NearbyError, systemCode, wrapError } from '../errors.ts';
import { requireText } from '../validate.ts';
import { createIdentity, type Identity, identityFrom } from './identity.ts';

const FORMAT_VERSION = 1;

/** JSON starts with an ASCII character, so a zero among its first bytes gives UTF-16 away even without a BOM. */
function decodeJson(bytes: Uint8Array): string {
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  return new TextDecoder(isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8').decode(bytes);
}

function parseIdentity(file: string, bytes: Uint8Array): Identity {
  function damaged(why: string, cause?: unknown): NearbyError {
    const message = `${file} ${why}. Restore it, or delete it to get a new fingerprint.`;
    return new NearbyError('DAMAGED', message, { cause });
  }
  let stored: { version?: unknown; certificate: string; privateKey: string } | null;
  try {
    stored = JSON.parse(decodeJson(bytes));
  } catch {
    // The parser's error is dropped, since it can quote a piece of the private key.
    throw damaged(bytes.length === 0 ? 'is empty' : 'is not valid JSON');
  }
  if (typeof stored?.version === 'number' && stored.version > FORMAT_VERSION) {
    const message = `${file} has format version ${stored.version}, which is newer than this release. Upgrade fileferry.`;
    throw new NearbyError('NEWER_FORMAT', message);
  }
  if (stored?.version !== FORMAT_VERSION) throw damaged('has no valid version number');
  try {
    return identityFrom(stored.certificate, stored.privateKey);
  } catch (error) {
    throw damaged('does not hold a certificate and its key', error);
  }
}

async function readIdentity(file: string): Promise<Identity | undefined> {
  try {
    return parseIdentity(file, await readFile(file));
  } catch (error) {
    if (systemCode(error) === 'ENOENT') return undefined;
    throw wrapError('READ_FAILED', `Cannot read the identity ${file}`, error);
  }
}

/** Returns false when another process stored its identity first. */
async function storeIdentity(file: string, { certificate, privateKey }: Identity): Promise<boolean> {
  const json = `${JSON.stringify({ version: FORMAT_VERSION, certificate, privateKey }, null, 2)}\n`;
  try {
    await makeFolder(dirname(file), { mode: 0o700 });
    await saveFile(file, json, { overwrite: false, mode: 0o600 });
    return true;
  } catch (error) {
    const isTaken = systemCode(error) === 'EEXIST' && (error as NodeJS.ErrnoException).syscall !== 'mkdir';
    if (isTaken) return false;
    throw wrapError('WRITE_FAILED', `Cannot store the identity ${file}`, error);
  }
}

/** The identity kept in `file`. The first call creates it, readable by its owner alone; it is never replaced. */
export async function openIdentity(file: string): Promise<Identity> {
  const existing = await readIdentity(requireText('The path of the identity', file));
  if (existing) return existing;
  const created = await createIdentity();
  const identity = (await storeIdentity(file, created)) ? created : await readIdentity(file);
  if (identity) return identity;
  throw new NearbyError('DAMAGED', `${file} is a link to a file that is gone. Restore or delete it.`);
}
