import { resolveUri } from '@fileferry/grants';
import { createPathStrategy } from '@fileferry/paths';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openGrants } from './stores.ts';

test.each([
  ['docs/a', true],
  ['docs/a/', true],
  ['docs//a/./x?displayName=y#z', true],
  ['%64ocs/%61/x', true],
  ['docs/b/../a/x', true],
  ['docs/a%2Fx', true],
  ['docs', false],
  ['docs/ab', false],
  ['docs/A', false],
  ['docs%2Fa', false],
  ['docs/a/../b', false],
  ['docs/a/%2e%2E/b', false],
  ['docs/a/x%2F..%2F..%2Fb', false],
  ['../docs/a', false],
  ['docs/a/%00', false],
])('a prefix grant on docs/a covers %s: %s', async (path, expected) => {
  const grants = openGrants();
  await grants.grant({ to: 'bob', uri: 'content://app/docs/a', access: 'read', prefix: true });
  expect(await grants.check({ who: 'bob', uri: `content://app/${path}`, access: 'read' })).toBe(expected);
});

test('refuses a URI past its limits', () => {
  expect(() => resolveUri(`content://app/${'a'.repeat(20_000)}`)).toThrow(/longer than/);
  expect(() => resolveUri(`content://app${'/a'.repeat(257)}`)).toThrow(/more than 256 segments/);
});

test('resolving is stable, and names the same file as the path strategy does', () => {
  const strategy = createPathStrategy({ authority: 'app', roots: [{ name: 'r', dir: '/data' }] });
  const piece = fc.constantFrom(
    'a',
    'é',
    '%C3%a9',
    '.',
    '..',
    '%2e',
    '/',
    '%2F',
    '%252F',
    ' ',
    '+',
    '😀',
    '\\',
  );
  let compared = 0;
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const uri = `content://app/r/x/y/${pieces.join('')}`;
      fc.pre(pieces.filter((text) => /\.|%2e/.test(text)).length < 3);
      const resolved = resolveUri(uri);
      expect(resolveUri(resolved)).toBe(resolved);
      if (resolved === 'content://app/r') return;
      expect(strategy.getFileForUri(resolved)).toBe(strategy.getFileForUri(uri));
      compared++;
    }),
    { numRuns: 1000 },
  );
  expect(compared).toBeGreaterThan(900);
});
