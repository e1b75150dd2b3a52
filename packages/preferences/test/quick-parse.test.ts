import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseQuickly } from '../src/node/quick-parse.ts';
import { parsePreferences, serializePreferences } from '../src/xml.ts';

const text = fc.string({
  unit: fc.constantFrom(...'a 0;#&<>"\'\n\r\t\0]é\u0085\u2028\uFFFE🚢'),
  maxLength: 6,
});
const of = (type, value) => fc.record({ key: text, type: fc.constant(type), value });
const file = fc
  .array(
    fc.oneof(
      of('string', text),
      of('boolean', fc.boolean()),
      of('int', fc.integer()),
      of('long', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
      of('float', fc.float()),
      of('set', fc.array(text, { maxLength: 3 })),
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map(serializePreferences);

it('reads every file that is written, as the XML parser does', () => {
  fc.assert(
    fc.property(
      file,
      (saved) => void expect(parseQuickly(Buffer.from(saved))).toEqual(parsePreferences(saved)),
    ),
  );
});

it('agrees with the XML parser on a changed file, or leaves it to that', () => {
  const insert = fc.constantFrom(
    '',
    ' ',
    '\r',
    '\n',
    '&',
    '&#7;',
    '&#65;',
    '<',
    '>',
    '"',
    '/',
    'x',
    '9',
    '\0',
    '<!-- -->',
  );
  fc.assert(
    fc.property(file, fc.nat(), fc.nat(3), insert, (saved, place, cut, added) => {
      const at = 55 + (place % (saved.length - 55));
      const bytes = Buffer.from(saved.slice(0, at) + added + saved.slice(at + cut));
      const entries = parseQuickly(bytes);
      if (entries) expect(entries).toEqual(parsePreferences(bytes));
    }),
    { numRuns: 3000 },
  );
});

it('keeps the last value of a repeated key, and keys whose hashes agree', () => {
  // Each of these pairs has one FNV-1a hash.
  const key = fc.oneof(
    fc.constantFrom('costarring', 'liquid', 'declinate', 'macallums'),
    fc.nat(300).map(String),
  );
  fc.assert(
    fc.property(fc.array(key, { minLength: 1, maxLength: 40 }), (keys) => {
      const saved = serializePreferences(keys.map((key, value) => ({ key, type: 'int', value })));
      expect(parseQuickly(Buffer.from(saved))).toEqual(parsePreferences(saved));
    }),
  );
});
