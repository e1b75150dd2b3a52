import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { formatFingerprint, identify, openIdentity, send } from '../src/node.ts';
import { alice, startDevice, startReceiver } from './support/devices.ts';

const note = { name: 'a', data: 'a' };
const mistake = (why) => ({
  name: 'NearbyError',
  code: 'INVALID_ARGUMENT',
  message: expect.stringMatching(why),
});

test.each([
  ['a File', new File(['a'], 'a.txt'), /\{ name, data \}.*type File/],
  ['a stream as data', { name: 'a', data: Readable.from(['a']) }, /data of a .*type Readable/],
  ['data that was not awaited', { name: 'a', data: Promise.resolve('a') }, /type Promise/],
  ['no data', { name: 'a', data: undefined }, /is undefined/],
  ['data without a name', { data: 'a' }, /The name/],
  ['an object as text', { text: {} }, /text of a message/],
  ['an empty path', '', /A path .*empty/],
  ['a name alone', { name: 'a' }, /An item must be/],
  ['null', null, /An item must be/],
])('%s is not sent', async (_, item, why) => {
  await expect((await startReceiver()).send(item).result).rejects.toMatchObject(mistake(why));
});

test.each([
  [{ identity: 'identity.json' }, /result of openIdentity/],
  [{ pin: 1234 }, /^The PIN\D+$/],
  [{ signal: new AbortController() }, /type AbortController/],
  [{ concurrency: '2' }, /must be a number/],
  [{ alias: 5 }, /alias/],
])('sending with %j rejects the result', async (options, why) => {
  await expect((await startReceiver()).send(note, options).result).rejects.toMatchObject(mistake(why));
});

test('a misspelt protocol does not mean plain HTTP', async () => {
  const to = { host: '127.0.0.1', port: (await startDevice()).port, protocol: 'HTTPS' };
  await expect(identify(to, { identity: alice })).rejects.toMatchObject(mistake(/one of https, http/));
});

test.each([
  [{ identity: Promise.resolve(alice) }, /awaited.*type Promise/],
  [{ deviceType: 'phone' }, /one of mobile/],
  [{ port: '8080' }, /must be a number/],
])('a device does not start with %j', async (options, why) => {
  await expect(startDevice(options)).rejects.toMatchObject(mistake(why));
});

test.each([
  { maxFiles: 0 },
  { maxBytes: Number.NaN },
  { idleTimeoutMs: -1 },
  { pin: '' },
  { pin: 1234 },
  { dir: '' },
  { onOffer: true },
])('a receiver does not start with %j', async (setting) => {
  await expect(startReceiver(setting)).rejects.toMatchObject(mistake(Object.keys(setting)[0]));
});

test('an argument that is left out is named', async () => {
  await expect(send(undefined, note).result).rejects.toMatchObject(mistake(/receiver.*undefined/));
  await expect(openIdentity()).rejects.toMatchObject(mistake(/path.*undefined/));
  expect(() => formatFingerprint(undefined)).toThrow(/The fingerprint .*undefined/);
});
