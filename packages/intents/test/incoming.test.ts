import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Action,
  Extra,
  getContentIntent,
  pickResult,
  readIntent,
  readPickResult,
  sendFilesIntent,
  sendTextIntent,
  viewIntent,
} from '../src/index.ts';

const [a, b] = ['content://p/r/a', 'content://p/r/b'];
const send = (rest) => ({
  action: Action.SEND,
  type: null,
  data: null,
  extras: null,
  clipData: null,
  ...rest,
});

test.each([
  [
    'our text',
    sendTextIntent('hi', { subject: 's', cc: ['c'] }),
    { kind: 'text', text: 'hi', subject: 's', cc: ['c'] },
  ],
  [
    'our file',
    sendFilesIntent({ uri: a, type: 'image/png' }, { text: 'hi' }),
    { kind: 'files', files: [{ uri: a, type: 'image/png' }], text: 'hi' },
  ],
  ['our view', viewIntent(a, { writable: true }), { kind: 'view', uri: a, writable: true }],
  [
    'our pick',
    getContentIntent({ types: ['image/png', 'text/*'], multiple: true }),
    { kind: 'pick', types: ['image/png', 'text/*'], multiple: true },
  ],
  [
    'a stream as text',
    send({ type: 'image/*', extras: { [Extra.STREAM]: a } }),
    { kind: 'files', files: [{ uri: a }] },
  ],
  [
    'a list under SEND, with holes and repeats',
    send({ extras: { [Extra.STREAM]: [{ uri: a }, null, b, a] } }),
    { kind: 'files', files: [{ uri: a }, { uri: b }] },
  ],
  [
    'a file only in ClipData',
    send({ clipData: { items: [null, { uri: a }] } }),
    { kind: 'files', files: [{ uri: a }] },
  ],
  ['a file only in data', send({ data: a }), { kind: 'files', files: [{ uri: a }] }],
  [
    'a text file',
    send({ type: 'text/plain', extras: { [Extra.STREAM]: { uri: a } } }),
    { kind: 'files', files: [{ uri: a, type: 'text/plain' }] },
  ],
  [
    'a link with a thumbnail',
    send({ type: 'text/plain', extras: { [Extra.TEXT]: 'link' }, clipData: { items: [{ uri: a }] } }),
    { kind: 'text', text: 'link' },
  ],
  [
    'text only in ClipData',
    send({ clipData: { items: [{ text: 'one' }, { text: 'two' }] } }),
    { kind: 'text', text: 'one\ntwo' },
  ],
  [
    'one address as text',
    send({ extras: { [Extra.SUBJECT]: 's', [Extra.EMAIL]: 'e' } }),
    { kind: 'text', text: 's', subject: 's', to: ['e'] },
  ],
  [
    'types joined by a bar',
    { action: Action.PICK, type: 'image/*|video/*' },
    { kind: 'pick', types: ['image/*', 'video/*'], multiple: false },
  ],
  ['a pick without a type', { action: Action.PICK }, { kind: 'pick', types: ['*/*'], multiple: false }],
  ['an empty share', send({}), undefined],
  ['a view of nothing', { action: Action.VIEW }, undefined],
  ['a launch', { action: Action.MAIN, data: a }, undefined],
])('reads %s', (_name, intent, expected) => {
  expect(readIntent(intent)).toStrictEqual(expected);
});

test('the result of a pick is read from ClipData or data', () => {
  expect(readPickResult(pickResult([a, b]))).toEqual([{ uri: a }, { uri: b }]);
  expect(readPickResult({ data: a, type: 'image/png' })).toEqual([{ uri: a, type: 'image/png' }]);
  expect(readPickResult(null)).toEqual([]);
});

test('whatever a sender puts in, files come out with a URI and text as a string', () => {
  const anything = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.record({ uri: fc.jsonValue({ maxDepth: 1 }) }));
  const extras = fc.dictionary(fc.constantFrom(...Object.values(Extra)), anything);
  const intent = fc.record({
    type: anything,
    data: anything,
    extras,
    clipData: fc.record({ items: fc.oneof(anything, fc.array(anything)) }),
  });
  fc.assert(
    fc.property(intent, (fields) => {
      const incoming = readIntent({ ...fields, action: Action.SEND });
      for (const value of incoming?.files?.map(({ uri }) => uri) ?? [incoming?.text ?? ''])
        expect(value).toBeTypeOf('string');
    }),
  );
});

test('no intent at all reads as nothing', () => {
  expect([readIntent(null), readIntent(undefined)]).toEqual([undefined, undefined]);
});
