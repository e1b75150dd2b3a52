import { androidVectors } from '@fileferry/tooling/testing/vectors';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parsePreferences, serializePreferences } from '../src/xml.ts';
import { failure } from './support/stores.ts';

const floatOf = (bits) => new Float32Array(Uint32Array.of(bits).buffer)[0];
const fromVector = ({ key, type, value, bits }) => ({
  key,
  type,
  value: type === 'float' ? floatOf(Number.parseInt(bits, 16)) : type === 'long' ? BigInt(value) : value,
});

/** Floats by their 32 bits, and sets without their order. */
const comparable = (entries) =>
  entries.map((entry) => {
    if (entry.type === 'float') return { ...entry, value: Math.fround(entry.value) };
    return entry.type === 'set' ? { ...entry, value: new Set(entry.value) } : entry;
  });

const readOne = (element) => parsePreferences(`<map>${element}</map>`)[0].value;

describe("Android's recorded files", () => {
  const vectors = androidVectors('shared-prefs');

  /** The two ways in which files written here differ: no padding after a final newline, and shortest floats. */
  const withDepartures = (xml) =>
    xml
      .replace(/&#10; +<\/string>/g, '&#10;</string>')
      .replace('2.14748365E9', '2.1474836E9')
      .replace('9.9999998E10', '1.0E11')
      .replace('1.70000004E12', '1.7E12')
      .replace('3.3554448E7', '3.355445E7');

  it.each(vectors)('reads $name', ({ xml, entries, readBack = entries }) => {
    expect(comparable(parsePreferences(Buffer.from(xml)))).toEqual(comparable(readBack.map(fromVector)));
  });

  it.each(vectors)('writes $name', ({ xml, entries }) => {
    expect(serializePreferences(entries.map(fromVector))).toBe(withDepartures(xml));
  });
});

describe('reading', () => {
  it.each([
    ['<boolean name="k" value="TRUE" />', true],
    ['<int name="k" value="+7" />', 7],
    ['<int name="k" value="-0" />', 0],
    ['<long name="k" value="-9223372036854775808" />', -(2n ** 63n)],
    ['<float name="k" value=" 1f" />', 1],
    ['<float name="k" value=".5D" />', 0.5],
    ['<float name="k" value="0x1.8p1" />', 3],
    ['<float name="k" value="1e39" />', Infinity],
    ['<double name="k" value="0.123456789012345" />', 0.123456789012345],
    ['<null name="k" />', null],
    ['<string name="k" value="ignored">a<!-- c --><![CDATA[<b>]]>\r\n</string>', 'a<b>\n'],
    ['<int name="k" value="1" /><string name="k">last</string>', 'last'],
  ])('%s', (element, value) => {
    expect(readOne(element)).toBe(value);
  });

  it('rounds a decimal to a float once, not by way of a double', () => {
    // 1 + 2^-24 lies midway between two floats, and a double cannot tell these three from it.
    const read = (tail) => readOne(`<float name="k" value="1.00000005960464477539062${tail}" />`);
    expect(['49999999', '5', '50000001'].map(read)).toEqual([1, 1, 1.0000001]);
  });

  it.each([
    ['<boolean name="k" value="1" />', /"k" is a boolean, and "1" is not one \(line 2/],
    ['<int name="k" value=" 1" />', /is an int/],
    ['<int name="k" value="2147483648" />', /is an int/],
    ['<long name="k" value="9223372036854775808" />', /is a long/],
    ['<float name="k" value="1,5" />', /is a float/],
    ['<float name="k" value="" />', /is a float/],
    ['<int name="k" />', /needs a value/],
    ['<int name="k" value="1"> </int>', /empty element/],
    ['<string name="k">a<b/></string>', /<b> inside/],
    ['<set name="k"><int value="1" /></set>', /holds a <int>/],
    ['<date name="k" />', /<date>/],
    ['<string name="k">&nbsp;</string>', /entity/],
  ])('refuses %s', (element, message) => {
    expect(() => readOne(`\n${element}`)).toThrow(failure('DAMAGED', message));
  });

  it('refuses an empty file, another root and a file over the limit', () => {
    expect(() => parsePreferences('')).toThrow(failure('DAMAGED', /empty/));
    expect(() => parsePreferences('<resources />')).toThrow(failure('DAMAGED', /must be <map>/));
    expect(() => parsePreferences('<map />', { maxBytes: 3 })).toThrow(failure('TOO_LARGE'));
  });

  it('reads a file however it was saved', () => {
    const text = (encoding) =>
      `<?xml version="1.0" encoding="${encoding}"?>\r\n<map>\r\n<string name="é">ü</string></map>`;
    const saved = [
      Buffer.from(`\ufeff${text('utf-8')}`),
      Buffer.from(`\ufeff${text('utf-8')}`, 'utf16le'),
      Buffer.from(text('windows-1252'), 'latin1'),
    ];
    for (const bytes of saved)
      expect(parsePreferences(bytes)).toEqual([{ key: 'é', type: 'string', value: 'ü' }]);
  });

  it('never takes a file that was cut short for a whole one', () => {
    const whole = serializePreferences([{ key: 'tags', type: 'set', value: ['a', 'b'] }]).trimEnd();
    for (let length = 0; length < whole.length; length++) {
      expect(() => parsePreferences(whole.slice(0, length))).toThrow(failure('DAMAGED'));
    }
  });
});

describe('writing', () => {
  it('refuses a value that would make Android drop the file', () => {
    const write = (type, value) => () => serializePreferences([{ key: 'k', type, value }]);
    expect(write('int', 2 ** 31)).toThrow(failure('OUT_OF_RANGE', /"k"/));
    expect(write('boolean', '"/><x')).toThrow(failure('WRONG_TYPE', /"k"/));
    expect(write('date', 1)).toThrow(failure('WRONG_TYPE', /needs a type/));
    expect(write('double', '"/><x')).toThrow(failure('WRONG_TYPE', /"k"/));
    expect(write('set', [1])).toThrow(failure('WRONG_TYPE', /"k"/));
  });

  it('refuses what is not a list of entries', () => {
    expect(() => serializePreferences({ k: 1 })).toThrow(failure('INVALID_ARGUMENT', /list of/));
    expect(() => serializePreferences([{ name: 'k', type: 'null' }])).toThrow(
      failure('INVALID_ARGUMENT', /key/),
    );
  });

  it('round-trips any entries', () => {
    const awkward = fc.constantFrom(...'\0\t\n\r \x1b\x85\u2028\ufeff\uffff<>&"\']#;');
    const text = fc.string({
      unit: fc.oneof(awkward, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
    });
    const values = {
      boolean: fc.boolean(),
      int: fc.integer(),
      long: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
      float: fc.float(),
      double: fc.double(),
      string: text,
      set: fc.uniqueArray(text),
    };
    const entry = fc.oneof(
      ...Object.entries(values).map(([type, value]) =>
        fc.record({ key: text, type: fc.constant(type), value }),
      ),
    );
    fc.assert(
      fc.property(fc.uniqueArray(entry, { selector: ({ key }) => key }), (entries) => {
        const bytes = Buffer.from(serializePreferences(entries));
        expect(comparable(parsePreferences(bytes))).toEqual(comparable(entries));
      }),
      { numRuns: 300 },
    );
  });
});
