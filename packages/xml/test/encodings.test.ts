import { expect, test } from 'vitest';
import { parseXml } from '../src/index.ts';

const declaration = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;
const body = '<a>é写😀</a>';
const utf16le = (text) => Buffer.from(text, 'utf16le');
const legacy = (encoding, bytes) => Buffer.from(`${declaration(encoding)}<a>${bytes}</a>`, 'latin1');

test.each([
  ['UTF-8', Buffer.from(body)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${declaration('utf-8')}${body}`)],
  ['UTF-8 with a mark and a stale declaration', Buffer.from(`\uFEFF${declaration('ISO-8859-1')}${body}`)],
  ['UTF-8 that claims UTF-16', Buffer.from(declaration('UTF-16') + body)],
  ['UTF-16LE that claims UTF-8', utf16le(`\uFEFF${declaration('utf-8')}${body}`)],
  ['UTF-16BE', utf16le(`\uFEFF${body}`).swap16()],
  ['UTF-16LE without a mark', utf16le(`\r\n${body}`)],
  ['UTF-16BE without a mark', utf16le(body).swap16()],
  ['a string that kept its mark', `\uFEFF${declaration('windows-1252')}${body}`],
])('%s reads like a clean file', (_name, input) => {
  expect(parseXml(input).text).toBe('é写😀');
});

test.each([
  ['ISO-8859-1', '\xe9', 'é'],
  ['windows-1252', '\x80\x93', '€“'],
  ['windows-1251', '\xc4\xe0', 'Да'],
  ['Shift_JIS', '\x8e\xca', '写'],
])('declared %s is honoured, also below a comment', (encoding, bytes, text) => {
  expect(parseXml(legacy(encoding, bytes)).text).toBe(text);
  expect(parseXml(Buffer.concat([Buffer.from('\n<!-- c -->\n'), legacy(encoding, bytes)])).text).toBe(text);
});

test('an undeclared code page is refused at its first bad byte, not guessed', () => {
  expect(() => parseXml(Buffer.from('<a>\r\ncaf\xe9</a>', 'latin1'))).toThrow(
    expect.objectContaining({
      code: 'ENCODING',
      line: 2,
      column: 4,
      message: expect.stringContaining('encoding='),
    }),
  );
});

test('unknown encodings and UTF-32 are refused by name', () => {
  expect(() => parseXml(legacy('klingon', ''))).toThrow(/"klingon" is not supported/);
  expect(() => parseXml(Buffer.from([0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0]))).toThrow(/"utf-32" is not supported/);
});
