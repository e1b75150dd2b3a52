import { validateHeaderValue } from 'node:http';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { requestedRange } from '../src/gateway/conditions.ts';
import { attachment } from '../src/gateway/headers.ts';

test('any name makes a valid Content-Disposition that reads back', () => {
  const name = fc.string({
    minLength: 1,
    unit: fc.oneof(fc.constantFrom(...'"\\;\r\n%\'a'), fc.string({ unit: 'binary', maxLength: 1 })),
  });
  fc.assert(
    fc.property(name, (text) => {
      const header = attachment(text);
      validateHeaderValue('content-disposition', header);
      const [, ascii, exact] = /^attachment; filename="([^"\\]*)"(?:; filename\*=UTF-8''([\w%.~!-]+))?$/.exec(
        header,
      );
      expect(exact ? decodeURIComponent(exact) : ascii).toBe(text);
    }),
    { numRuns: 500 },
  );
});

test('a range is exactly the bytes of the file that it names', () => {
  const bound = fc.option(fc.nat(12), { nil: '' });
  fc.assert(
    fc.property(bound, bound, fc.integer({ min: 1, max: 10 }), (first, last, size) => {
      const header = (name) => (name === 'range' ? `bytes=${first}-${last}` : undefined);
      const range = requestedRange({ header }, { size });
      const isMalformed = first === '' ? last === '' : last !== '' && last < first;
      const named = [...Array(size).keys()].filter((at) =>
        first === '' ? at >= size - last : at >= first && (last === '' || at <= last),
      );
      if (isMalformed) expect(range).toBeUndefined();
      else expect(range).toEqual(named.length > 0 ? [named[0], named.at(-1) + 1] : 'unsatisfiable');
    }),
    { numRuns: 500 },
  );
});
