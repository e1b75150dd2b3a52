import { readFileSync, writeFileSync } from 'node:fs';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, it } from 'vitest';
import { createEncryptedStorage } from '../src/encrypted.ts';
import { createMemoryStorage } from '../src/index.ts';
import { failure, openFile, openStore, tempFile } from './support/stores.ts';

const [key, newKey] = [seededBytes(32, 1), seededBytes(32, 2)];
const SECRETS = { refreshToken: 'hunter2' };

async function encryptedFile() {
  const file = tempFile();
  const prefs = await openFile(file, { encryption: { key } });
  await prefs.set('refreshToken', SECRETS.refreshToken);
  await prefs.close();
  return file;
}

it('shows neither names nor values, and never the same ciphertext twice', async () => {
  const [first, second] = [await encryptedFile(), await encryptedFile()].map((file) =>
    readFileSync(file, 'utf8'),
  );
  for (const secret of Object.entries(SECRETS).flat()) {
    expect(first).not.toContain(secret);
    expect(first).not.toContain(Buffer.from(secret).toString('hex'));
  }
  expect(first).not.toBe(second);
});

it('tells a wrong key, a missing key and a plain file apart, and changes nothing', async () => {
  const file = await encryptedFile();
  const before = readFileSync(file, 'utf8');
  await expect(openFile(file, { encryption: { key: newKey } })).rejects.toEqual(failure('WRONG_KEY'));
  await expect(openFile(file)).rejects.toEqual(failure('ENCRYPTED'));
  await expect(openFile(file, { encryption: { key: 'password' } })).rejects.toEqual(
    failure('INVALID_ARGUMENT', /32/),
  );
  expect(readFileSync(file, 'utf8')).toBe(before);
  writeFileSync(file, '<map><int name="admin" value="1" /></map>');
  await expect(openFile(file, { encryption: { key } })).rejects.toEqual(failure('NOT_ENCRYPTED'));
});

it('notices an added entry', async () => {
  const file = await encryptedFile();
  writeFileSync(file, readFileSync(file, 'utf8').replace('<map>', '<map><int name="admin" value="1" />'));
  await expect(openFile(file, { encryption: { key } })).rejects.toEqual(failure('TAMPERED'));
});

it('notices any changed or missing character', async () => {
  const inner = createMemoryStorage();
  await (await openStore({ storage: createEncryptedStorage(inner, { key }) })).set('token', 'secret');
  const [sealed] = await inner.load();
  const load = (value) => createEncryptedStorage(createMemoryStorage([{ ...sealed, value }]), { key }).load();
  const text = sealed.value;
  for (let at = 0; at < text.length; at++) {
    const changed = text.slice(0, at) + (text[at] === '0' ? '1' : '0') + text.slice(at + 1);
    const isKeyId = at >= 2 && at < 18;
    await expect(load(changed)).rejects.toEqual(failure(isKeyId ? 'WRONG_KEY' : 'TAMPERED'));
    await expect(load(text.slice(0, at))).rejects.toEqual(failure('TAMPERED'));
  }
  await expect(load(`2${text.slice(1)}`)).rejects.toEqual(failure('NEWER_FORMAT', /format 2/));
});

it('rotates to a new key on opening', async () => {
  const file = await encryptedFile();
  await (await openFile(file, { encryption: { key: newKey, previousKeys: [key] } })).close();
  expect((await openFile(file, { encryption: { key: newKey } })).getAll()).toEqual(SECRETS);
  await expect(openFile(file, { encryption: { key } })).rejects.toEqual(failure('WRONG_KEY'));
});

it('goes on working after the caller has wiped its copy of the key', async () => {
  const [file, copy] = [tempFile(), Buffer.from(key)];
  const prefs = await openFile(file, { encryption: { key: copy } });
  copy.fill(0);
  await prefs.set('a', 1);
  expect((await openFile(file, { encryption: { key } })).get('a')).toBe(1);
});

it('takes its nonce from randomBytes, which must give enough', async () => {
  const [inner, key] = [createMemoryStorage(), new Uint8Array(32)];
  const changes = { clear: false, remove: [], put: [{ key: 'a', type: 'int', value: 1 }] };
  const sevens = (length) => new Uint8Array(length).fill(7);
  await createEncryptedStorage(inner, { key, randomBytes: sevens }).write(changes);
  expect((await inner.load())[0].value.split('.')[2]).toBe('07'.repeat(24));
  expect(await createEncryptedStorage(inner, { key }).load()).toEqual(changes.put);
  const short = createEncryptedStorage(inner, { key, randomBytes: () => sevens(4) });
  await expect(short.write(changes)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
});
