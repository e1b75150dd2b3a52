import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toEndpoint } from '../src/client/address.ts';
import { formatFingerprint, NearbyError } from '../src/index.ts';
import { parseOffer } from '../src/protocol/offer.ts';
import { createPinGate } from '../src/receive/pin-gate.ts';

const info = { alias: 'A', port: 1, protocol: 'https' };
const file = { id: 'a', fileName: 'a', size: 1, fileType: 'text/plain' };

/** The result of `work`, or the code of the NearbyError that it throws. Any other error fails the test. */
function outcome(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof NearbyError) return error.code;
    throw error;
  }
}

test('any value in any field of an offer is either read or refused as malformed', () => {
  const fields = (keys) =>
    fc.dictionary(fc.constantFrom(...keys), fc.jsonValue({ maxDepth: 1 }), { maxKeys: 2 });
  const infos = fields([...Object.keys(info), 'fingerprint', 'deviceType', 'deviceModel']);
  const files = fields([...Object.keys(file), 'sha256', 'preview', 'metadata']);
  const property = fc.property(infos, files, (infoChange, fileChange) => {
    const json = { info: { ...info, ...infoChange }, files: { a: { ...file, ...fileChange } } };
    const offer = outcome(() => parseOffer(json, 1));
    if (typeof offer === 'string') return void expect(offer).toBe('PROTOCOL_ERROR');
    expect(Number.isSafeInteger(offer.files[0].size) && offer.files[0].size >= 0).toBe(true);
    expect(offer.files[0].type).toMatch(/^[\w.+-]+\/[\w.+-]+$/);
  });
  fc.assert(property, { numRuns: 500 });
});

test('a name that is read stays inside the folder, on POSIX and on Windows', () => {
  const piece = fc.constantFrom(
    '..',
    '.',
    '/',
    '\\',
    'C:',
    ' ',
    'a',
    '\0',
    '\u202e',
    '\u200b',
    '\n',
    '\ud800',
  );
  const property = fc.property(fc.string({ unit: piece }), (fileName) => {
    const offer = outcome(() => parseOffer({ info, files: { a: { ...file, fileName } } }, 1));
    if (typeof offer === 'string') return void expect(offer).toBe('PROTOCOL_ERROR');
    const [{ name }] = offer.files;
    expect(posix.resolve('/in', name)).toBe(`/in/${name}`);
    expect(win32.resolve('D:\\in', name)).toBe(`D:\\in\\${name.replaceAll('/', '\\')}`);
    expect(name).toMatch(/^[^.\p{C}]\P{C}*$/u);
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each([
  ['phone.local', { host: 'phone.local', port: 53317, protocol: 'https' }],
  ['192.0.2.1:8000', { host: '192.0.2.1', port: 8000 }],
  ['http://192.0.2.1/', { host: '192.0.2.1', port: 53317, protocol: 'http' }],
  ['::1', { host: '::1', port: 53317 }],
  ['[fe80::1%eth0]:443', { host: 'fe80::1%eth0', port: 443 }],
])('the address %s', (text, endpoint) => expect(toEndpoint(text)).toMatchObject(endpoint));

test.each(['', 'a b', 'a:0', 'a:70000', 'a:b', 'ftp://a', 'a/path', '[nope]', 'user@a'])(
  '%j is no address',
  (text) => expect(outcome(() => toEndpoint(text))).toBe('INVALID_ARGUMENT'),
);

test('a fingerprint is shown in groups, and only a whole one is taken', () => {
  expect(formatFingerprint(Array(32).fill('ab').join(':'))).toBe(Array(16).fill('ABAB').join(' '));
  expect(outcome(() => formatFingerprint('ABAB'))).toBe('INVALID_ARGUMENT');
});

test('a PIN lock holds for one address, and ends', () => {
  let now = 0;
  const gate = createPinGate('1', { maxPinTries: 1, pinLockMs: 100 }, () => now);
  const attempt = (host, pin) => outcome(() => gate(host, pin)) ?? 'ok';
  expect([attempt('a', '2'), attempt('a', '1'), attempt('b', '1')]).toEqual([
    'PIN_REQUIRED',
    'TOO_MANY_TRIES',
    'ok',
  ]);
  now = 99;
  expect(attempt('a', '1')).toBe('TOO_MANY_TRIES');
  now = 100;
  expect(attempt('a', '1')).toBe('ok');
});
