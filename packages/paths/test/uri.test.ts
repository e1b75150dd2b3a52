import { androidVectors } from '@fileferry/tooling/testing/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodePath, encodePath, encodeSegment, getQueryParameter, parseUri } from '../src/index.ts';

describe('encoding', () => {
  test.each(androidVectors('uri-encoding'))('as Android: $input $encoded', (vector) => {
    if ('input' in vector) expect(encodePath(vector.input)).toBe(vector.encoded);
    else expect(decodePath(vector.encoded)).toBe(vector.decoded);
  });

  test('decoding undoes encoding, also beside a bad escape', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        expect(decodePath(encodePath(text))).toBe(text);
        expect(decodePath(`${encodeSegment(text)}%`)).toBe(`${text}\uFFFD`);
        expect(encodeSegment(text)).not.toContain('/');
      }),
    );
  });

  test('bad UTF-8 is replaced as a standard decoder replaces it', () => {
    // After ED, Java reads an encoded surrogate as one fault; the vectors cover that.
    const byte = fc.integer({ min: 0x70, max: 0xff }).filter((value) => value !== 0xed);
    fc.assert(
      fc.property(fc.array(byte), (bytes) => {
        const expected = new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes));
        expect(decodePath(bytes.map((value) => `%${value.toString(16)}`).join(''))).toBe(expected);
      }),
      { numRuns: 2000 },
    );
  });
});

describe('parsing', () => {
  test.each([
    [
      'https://me:pw@Ex%61mple.com:8443/a%2Fb//../c?q=%20#f%20g',
      {
        scheme: 'https',
        authority: 'me:pw@Example.com:8443',
        host: 'Example.com',
        port: 8443,
        path: '/a/b//../c',
        encodedPath: '/a%2Fb//../c',
        segments: ['a/b', '..', 'c'],
        encodedQuery: 'q=%20',
        fragment: 'f g',
      },
    ],
    ['https://host', { host: 'host', port: undefined, path: '', segments: [] }],
    ['https://a.example\\@b.example/', { host: 'a.example', path: '\\@b.example/' }],
    ['https://[::1]:80?x#y?z', { host: '[::1]', port: 80, path: '', encodedQuery: 'x', fragment: 'y?z' }],
    ['https://host:99999999999/', { host: 'host', port: undefined }],
    ['file:///x', { host: '', path: '/x' }],
    ['file:/x', { host: undefined, path: '/x' }],
    [
      'mailto:a%40b?subject=x',
      { schemeSpecificPart: 'a@b?subject=x', path: undefined, encodedQuery: undefined },
    ],
    ['/a/b:c', { scheme: '/a/b', path: undefined }],
    ['a/b', { scheme: undefined, path: 'a/b' }],
  ])('%s', (uri, parts) => {
    expect(parseUri(uri)).toMatchObject(parts);
  });

  test('a query parameter is its first occurrence, with + for a space', () => {
    const uri = 'content://p/a?n=a+b%2B&n=second&flag&my%20key=1#x=2';
    expect(['n', 'flag', 'my key', 'x'].map((key) => getQueryParameter(uri, key))).toEqual([
      'a b+',
      '',
      '1',
      undefined,
    ]);
  });
});
