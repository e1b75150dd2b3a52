import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { getAttribute, parseXml, XmlError } from '../src/index.ts';

const escaped = (text) => text.replace(/[&<>"\p{Cc}]/gu, (c) => `&#${c.charCodeAt(0)};`);

describe('elements', () => {
  test('have their names, attributes, children and positions', () => {
    const root = parseXml('<map>\r\n  <int name="a"\r\n    value="1"/><!-- <b/> -->\r<null/>\n</map>');
    expect(root).toMatchObject({ name: 'map', namespace: '', line: 1, column: 1 });
    expect(root.children).toMatchObject([
      {
        name: 'int',
        line: 2,
        column: 3,
        attributes: [
          { name: 'name', value: 'a' },
          { name: 'value', value: '1' },
        ],
      },
      { name: 'null', line: 4, column: 1 },
    ]);
  });

  test('namespaces go by URI, not by prefix', () => {
    const root = parseXml('<x:a xmlns:x="urn:1" xmlns:android="urn:2" x:k="one" android:k="two" k="none"/>');
    expect(root).toMatchObject({ name: 'a', namespace: 'urn:1' });
    expect(root.attributes).toHaveLength(3);
    expect(['urn:1', 'urn:2', undefined, 'urn:3'].map((uri) => getAttribute(root, 'k', uri))).toEqual([
      'one',
      'two',
      'none',
      undefined,
    ]);
  });

  test('text is untrimmed, and joins CDATA and descendants in order', () => {
    expect(parseXml('<s> a\r\n<![CDATA[<&#0;>]]><!-- c --><b>b</b>&amp; </s>').text).toBe(' a\n<&#0;>b& ');
  });

  test('references and characters that only Android allows are read', () => {
    const root = parseXml('<s k="&#0;&#10;">&#0;&#x1B;&#13;&#55357;&#56832;\u0001\uFFFF</s>');
    expect(getAttribute(root, 'k')).toBe('\0\n');
    expect(root.text).toBe('\0\u001b\r😀\u0001\uFFFF');
  });

  test('any escaped text reads back, as text and as an attribute', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        const root = parseXml(Buffer.from(`<s k="${escaped(text)}">${escaped(text)}</s>`));
        expect([root.text, getAttribute(root, 'k')]).toEqual([text, text]);
      }),
    );
  });

  test('positions stay right after a late declaration and forbidden references', () => {
    const root = parseXml('\n<!-- licence -->\n  <?xml version="1.0"\n?><a>&#0;<b/></a>');
    expect([root, root.children[0]]).toMatchObject([
      { line: 4, column: 3 },
      { line: 4, column: 10 },
    ]);
  });
});

describe('refusals', () => {
  test.each([
    ['<a>\n  <b>\n</a>', /does not match <b> of line 2/, 3, 4],
    ['<a>\n&nbsp;</a>', /undefined entity/, 2, 6],
    ['<a>\n<b href="?x=1&y=2"/>\n<c/>\n</a>', /&amp;/, 2, 14],
    ['<a><!-- & --><![CDATA[&]]>&lt;\nR & D\n<c/>&amp;</a>', /&amp;/, 2, 3],
    ['<a x:b="1"/>', /xmlns/, 1, 12],
    ['<a b="1" b="2"/>', /duplicate attribute/, 1, 16],
    ['<a>text', /cut short/, 1, 7],
    ['<a>\0</a>', /disallowed character/, 1, 4],
    ['<a>&#x110000;</a>', /entity/, 1, 13],
    ['', /empty/, 1, 1],
  ])('%j gives its cause, line and column', (text, message, line, column) => {
    expect(() => parseXml(text)).toThrow(
      expect.objectContaining({
        name: 'XmlError',
        code: 'MALFORMED',
        line,
        column,
        message: expect.stringMatching(message),
      }),
    );
  });

  test.each([
    ['res/xml/paths.xml', /not a file name/],
    [Promise.resolve('<a/>'), /not Promise/],
    [new ArrayBuffer(4), /not ArrayBuffer/],
    [undefined, /not Undefined/],
  ])('%s is not taken for content', (input, message) => {
    expect(() => parseXml(input)).toThrow(
      expect.objectContaining({ code: 'INVALID_INPUT', message: expect.stringMatching(message) }),
    );
  });

  test('size and depth have limits that can be raised', () => {
    const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
    expect(parseXml(nested(256)).name).toBe('a');
    expect(() => parseXml(nested(257))).toThrow(expect.objectContaining({ code: 'TOO_DEEP', column: 769 }));
    expect(parseXml(nested(257), { maxDepth: 257 }).name).toBe('a');
    expect(parseXml('<a/>', { maxBytes: 4 }).name).toBe('a');
    expect(() => parseXml('<a/>', { maxBytes: 3 })).toThrow(expect.objectContaining({ code: 'TOO_LARGE' }));
    expect(() => parseXml(new Uint8Array(16 * 1024 * 1024 + 1))).toThrow(/limit of 16777216/);
  });

  test('whatever the input, the result is an element or an XmlError', () => {
    const piece = fc.constantFrom(
      '<a',
      '>',
      '</a>',
      '/>',
      ' b="',
      '"',
      '&#0;',
      '&',
      '<!--',
      '-->',
      '<![CDATA[',
      ']]>',
      '<?xml ',
      '?>',
      '\r',
      '\ud800',
      '\u0001',
    );
    fc.assert(
      fc.property(
        fc.oneof(
          fc.array(piece).map((pieces) => pieces.join('')),
          fc.uint8Array(),
        ),
        (input) => {
          let outcome: unknown;
          try {
            outcome = parseXml(input).name;
          } catch (error) {
            outcome = error instanceof XmlError ? error.code : error;
          }
          expect(outcome).toBeTypeOf('string');
        },
      ),
      { numRuns: 2000 },
    );
  });
});
