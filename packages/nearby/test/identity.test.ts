import { X509Certificate } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { openIdentity } from '../src/node.ts';
import { alice, writeTree } from './support/devices.ts';

const SAMPLE = readFileSync(
  new URL('../../../tooling/formats/nearby-identity-v1/identity.json', import.meta.url),
  'utf8',
);
const SAMPLE_FINGERPRINT = '8221C66C30592F212A74DDA92106DDB4748EB3AE4FCEA1A9B5D00AA7948AB7BC';

const saved = (content) => join(writeTree({ 'identity.json': content }), 'identity.json');
const edited = (change) => JSON.stringify({ ...JSON.parse(SAMPLE), ...change });

test('an identity is made once, even by callers that race, and only its owner can read it', async () => {
  const folder = join(tempDir(), 'new');
  const file = join(folder, 'identity.json');
  const [first, second] = await Promise.all([openIdentity(file), openIdentity(file)]);
  expect(second).toEqual(first);
  expect(await openIdentity(file)).toEqual(first);
  expect(first.fingerprint).toBe(sha256(new X509Certificate(first.certificate).raw).toUpperCase());
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(folder)).toEqual(['identity.json']);
});

test.each([
  ['as written', SAMPLE],
  ['with a BOM and CRLF', `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`],
  ['in UTF-16LE', Buffer.from(`\ufeff${SAMPLE}`, 'utf16le')],
  ['in UTF-16BE without a BOM', Buffer.from(SAMPLE, 'utf16le').swap16()],
])('format version 1 opens %s', async (_, content) => {
  expect((await openIdentity(saved(content))).fingerprint).toBe(SAMPLE_FINGERPRINT);
});

test.each([
  ['newer', edited({ version: 2 }), 'NEWER_FORMAT', /version 2.*Upgrade/],
  ['empty', '', 'DAMAGED', /is empty/],
  ['cut short', SAMPLE.slice(0, -200), 'DAMAGED', /not valid JSON/],
  ['unversioned', edited({ version: undefined }), 'DAMAGED', /no valid version/],
  [
    "another's key",
    edited({ privateKey: alice.privateKey }),
    'DAMAGED',
    /does not hold a certificate and its key/,
  ],
])('a file that is %s is refused and kept', async (_, content, code, why) => {
  const file = saved(content);
  await expect(openIdentity(file)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(why),
  });
  expect(readFileSync(file, 'utf8')).toBe(content);
});
