import { pathFromBytes, pathToBytes } from '@fileferry/paths/node';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const text = fc.string({ unit: 'binary' });

test('any bytes come back from their text', () => {
  const pieces = fc.array(
    fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      text.map((piece) => Buffer.from(piece)),
    ),
  );
  fc.assert(
    fc.property(
      pieces.map((all) => Buffer.concat(all)),
      (bytes) => {
        expect(pathToBytes(pathFromBytes(bytes))).toEqual(bytes);
      },
    ),
  );
});

test('what is UTF-8 stays readable beside a stray byte', () => {
  fc.assert(
    fc.property(text, text, (before, after) => {
      const bytes = Buffer.concat([Buffer.from(before), Buffer.of(0xe9), Buffer.from(after)]);
      expect(pathFromBytes(bytes)).toBe(`${before}\udce9${after}`);
    }),
  );
});
