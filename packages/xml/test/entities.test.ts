import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getAttribute, parseXml } from '../src/index.ts';

const parse = (declarations, body) => parseXml(`<!DOCTYPE a [${declarations}]>${body}`);
const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

test.each([
  ['<!ENTITY e "Acme">', 'Acme'],
  [`<!ENTITY e 'say "it" ]>'>`, 'say "it" ]>'],
  ['<!ENTITY e "&f; &amp; &#169;"><!ENTITY f "Ada\'s">', "Ada's & ©"],
  ['<!-- <!ENTITY e "no"> it\'s --><!ENTITY e "first"><!ENTITY e "second">', 'first'],
  ['<!ELEMENT a ANY><!ENTITY % e "parameter"><!ENTITY e "">', ''],
  ['<!ENTITY e "&#38;#60;$&amp;">', '<$&'],
])('%s is read in text and in attributes', (declarations, value) => {
  const root = parse(declarations, `<a b="&e;" c='&e;'>&e;</a>`);
  expect([root.text, getAttribute(root, 'b'), getAttribute(root, 'c')]).toEqual([value, value, value]);
});

test('an entity may hold markup, and is plain text in CDATA', () => {
  const root = parse(`<!ENTITY e '<b id="x">Acme</b>'>`, '<a>&e;<![CDATA[&e;]]><!-- &e; --></a>');
  expect(root).toMatchObject({ text: 'Acme&e;', children: [{ name: 'b', attributes: [{ value: 'x' }] }] });
});

test.each([
  '<!ENTITY e SYSTEM "other.xml">',
  '<!ENTITY e PUBLIC "id" "other.xml">',
  '<!ENTITY % p SYSTEM "other.dtd"> %p;',
])('%s is never fetched', (declarations) => {
  expect(parse(declarations, '<a/>').name).toBe('a');
  expect(() => parse(declarations, '<a>&e;</a>')).toThrow(refusal('MALFORMED', /never from another file/));
});

test('expansion is bounded', () => {
  const chain = (length, times, seed) =>
    `<!ENTITY e0 "${seed}">${Array.from({ length }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(times)}">`).join('')}`;
  expect(() => parse(chain(12, 10, 'ha'), '<a>&e12;</a>')).toThrow(refusal('TOO_LARGE', /expand to over/));
  expect(() => parse(chain(0, 0, 'x'.repeat(2000)), `<a>${'&e0;'.repeat(2000)}</a>`)).toThrow(
    refusal('TOO_LARGE', /line 1/),
  );
  expect(parse(chain(30, 10, ''), '<a>&e30;</a>').text).toBe('');
  expect(() => parse(chain(40, 1, 'x'), '<a>&e40;</a>')).toThrow(refusal('TOO_DEEP', /nest/));
  expect(() => parse('<!ENTITY e "&f;"><!ENTITY f "&e;">', '<a>&e;</a>')).toThrow(
    refusal('MALFORMED', /itself/),
  );
});

test('positions are those of the saved file, whatever entities expand to', () => {
  const pieces = fc.array(fc.constantFrom('&e;', '&none;', '<b/>', '\n', 'text'));
  const positions = ({ children }) => children.map(({ line, column }) => [line, column]);
  fc.assert(
    fc.property(fc.stringMatching(/^[a-z\n]{0,12}$/), pieces, (value, body) => {
      const declarations = `<!ENTITY e "${value}"><!ENTITY none "">`;
      const text = `<a>${body.join('')}</a>`;
      expect(positions(parse(declarations, text))).toEqual(
        positions(parse(declarations, text.replaceAll('&', '_'))),
      );
      expect(parse(declarations, text).text).toBe(
        body
          .join('')
          .replace(/&e;/g, value)
          .replace(/&none;|<b\/>/g, ''),
      );
    }),
  );
});
