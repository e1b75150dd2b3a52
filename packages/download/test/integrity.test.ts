import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseIntegrity } from '../src/index.ts';

it('reads a digest however it is padded, spaced or followed by options', () => {
  fc.assert(
    fc.property(
      fc.constantFrom('sha256', 'sha384', 'sha512'),
      fc.string(),
      fc.constantFrom('base64', 'base64url'),
      fc.constantFrom('', '?a=b', '\r\n', ' sha1-AAAA'),
      (algorithm, content, encoding, rest) => {
        const digest = createHash(algorithm).update(content).digest();
        expect(parseIntegrity(` ${algorithm}-${digest.toString(encoding)}${rest}`)).toEqual({
          algorithm,
          digests: [digest.toString('base64')],
        });
      },
    ),
  );
});

it.each(['', 'sha512-', `sha256-${'a'.repeat(64)}`, 'md5-AAAA', `sha256-${'!'.repeat(43)}`, 5])(
  'refuses %j',
  (text) => expect(() => parseIntegrity(text)).toThrow(/^integrity must/),
);
