import { describe, expect, test } from 'vitest';
import * as intents from '../src/index.ts';

const { Action, Category, Extra } = intents;
const [a, b] = ['content://p/r/a', 'content://p/r/b'];
const clip = (mimeTypes, ...uris) => ({ mimeTypes, items: uris.map((uri) => ({ uri })) });
const APK = 'application/vnd.android.package-archive';

describe('each builder gives plain JSON with its URIs in ClipData', () => {
  test.each([
    [
      'text',
      intents.sendTextIntent('hi', { subject: 's', to: ['a@example.com'] }),
      {
        action: Action.SEND,
        type: 'text/plain',
        extras: { [Extra.TEXT]: 'hi', [Extra.SUBJECT]: 's', [Extra.EMAIL]: ['a@example.com'] },
      },
    ],
    [
      'one file',
      intents.sendFilesIntent([{ uri: a, type: 'Text/CSV; charset=utf-8' }]),
      {
        action: Action.SEND,
        type: 'text/csv',
        extras: { [Extra.STREAM]: { uri: a } },
        clipData: clip(['text/csv'], a),
        flags: 1,
      },
    ],
    [
      'many files',
      intents.sendFilesIntent([{ uri: a, type: 'image/png' }, b], { writable: true }),
      {
        action: Action.SEND_MULTIPLE,
        type: '*/*',
        extras: { [Extra.STREAM]: [{ uri: a }, { uri: b }] },
        clipData: clip(['image/png', '*/*'], a, b),
        flags: 3,
      },
    ],
    [
      'view a file',
      intents.viewIntent(a),
      { action: Action.VIEW, data: a, clipData: clip(['*/*'], a), flags: 1 },
    ],
    [
      'view a link',
      intents.viewIntent('HTTPS://example.com/A'),
      { action: Action.VIEW, data: 'https://example.com/A' },
    ],
    [
      'install',
      intents.installApkIntent(a),
      { action: Action.VIEW, data: a, type: APK, clipData: clip([APK], a), flags: 1 },
    ],
    ['pick', intents.pickIntent({ types: ['image/*'] }), { action: Action.PICK, type: 'image/*' }],
    [
      'get content',
      intents.getContentIntent({ types: ['image/*', 'application/pdf'], multiple: true }),
      {
        action: Action.GET_CONTENT,
        categories: [Category.OPENABLE],
        type: '*/*',
        extras: { [Extra.MIME_TYPES]: ['image/*', 'application/pdf'], [Extra.ALLOW_MULTIPLE]: true },
      },
    ],
    [
      'open',
      intents.openDocumentIntent({ initialUri: a }),
      {
        action: Action.OPEN_DOCUMENT,
        categories: [Category.OPENABLE],
        type: '*/*',
        extras: { [Extra.INITIAL_URI]: { uri: a } },
      },
    ],
    [
      'create',
      intents.createDocumentIntent('a.pdf', { type: 'application/pdf' }),
      {
        action: Action.CREATE_DOCUMENT,
        categories: [Category.OPENABLE],
        type: 'application/pdf',
        extras: { [Extra.TITLE]: 'a.pdf' },
      },
    ],
    ['tree', intents.openTreeIntent(), { action: Action.OPEN_DOCUMENT_TREE }],
    [
      'photo',
      intents.captureImageIntent(a),
      {
        action: Action.IMAGE_CAPTURE,
        extras: { output: { uri: a } },
        clipData: clip(['image/*'], a),
        flags: 3,
      },
    ],
    [
      'video',
      intents.captureVideoIntent(a),
      {
        action: Action.VIDEO_CAPTURE,
        extras: { output: { uri: a } },
        clipData: clip(['video/*'], a),
        flags: 3,
      },
    ],
    [
      'result',
      intents.pickResult([a, b], { persistable: true, prefix: true }),
      { data: a, type: '*/*', clipData: clip(['*/*'], a, b), flags: 0xc1 },
    ],
  ])('%s', (_name, built, expected) => {
    expect(built).toStrictEqual(expected);
  });
});

test('a chooser takes over the grants of its target, and only those', () => {
  const target = { action: Action.VIEW, data: a, type: 'image/png', flags: 0x10000001 };
  expect(intents.chooserIntent(target, { title: 'Open' })).toStrictEqual({
    action: Action.CHOOSER,
    extras: { [Extra.INTENT]: { intent: target }, [Extra.TITLE]: 'Open' },
    clipData: clip(['image/png'], a),
    flags: 1,
  });
  expect(intents.chooserIntent(intents.sendFilesIntent([a, b])).clipData).toEqual(clip(['*/*'], a, b));
  expect(intents.chooserIntent(intents.viewIntent('https://example.com'))).not.toHaveProperty('clipData');
});

test.each([
  [['image/png', 'IMAGE/PNG'], 'image/png'],
  [['image/png', 'image/jpeg'], 'image/*'],
  [['image/png', 'imagex/png'], '*/*'],
  [['image/png', undefined], '*/*'],
  [[], '*/*'],
])('the common type of %j is %s', (types, common) => {
  expect(intents.commonMimeType(types)).toBe(common);
});

test.each([
  intents.sendFilesIntent,
  intents.viewIntent,
  intents.installApkIntent,
  intents.captureImageIntent,
  intents.captureVideoIntent,
  intents.pickResult,
])('%o refuses a path and says how to get a content URI', (build) => {
  for (const uri of ['file:///sdcard/a', 'FILE:/a', '/sdcard/a', 'C:\\a']) {
    expect(() => build(uri)).toThrow(
      expect.objectContaining({
        code: 'FILE_URI_EXPOSED',
        message: expect.stringContaining('getUriForFile'),
      }),
    );
  }
});

test('other bad input names its cause', () => {
  expect(() => intents.sendFilesIntent([])).toThrow(/empty/);
  expect(() => intents.sendFilesIntent('https://example.com/a')).toThrow(/not a content:\/\/ URI/);
  expect(() => intents.viewIntent('a.pdf')).toThrow(/no scheme/);
  expect(() => intents.pickIntent({ types: ['.pdf'] })).toThrow(/not a MIME type/);
});

test.each([
  () => intents.sendTextIntent(undefined),
  () => intents.sendFilesIntent([{ path: '/a' }]),
  () => intents.sendFilesIntent([a, null]),
  () => intents.viewIntent(new URL('https://example.com')),
  () => intents.createDocumentIntent({ name: 'a' }),
  () => intents.chooserIntent(a),
])('a value of the wrong type is refused: %#', (build) => {
  expect(build).toThrow(expect.objectContaining({ code: 'INVALID_INTENT' }));
});

test('one address or type is taken for a list of one', () => {
  expect(intents.sendTextIntent('hi', { to: 'a@example.com' }).extras[Extra.EMAIL]).toEqual([
    'a@example.com',
  ]);
  expect(intents.pickIntent({ types: 'image/*' }).type).toBe('image/*');
});
