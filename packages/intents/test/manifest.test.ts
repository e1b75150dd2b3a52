import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { resolveIntent, viewIntent } from '../src/index.ts';
import { parseManifest } from '../src/xml.ts';

const source = readFileSync(new URL('fixtures/AndroidManifest.xml', import.meta.url), 'utf8');

test('providers have their class, authorities, flags, meta-data and position', () => {
  const { providers, unresolvedPlaceholders } = parseManifest(source, {
    placeholders: { applicationId: 'com.app' },
  });
  expect(providers).toMatchObject([
    {
      name: 'com.example.notes.Files',
      authorities: ['com.app.files', 'old'],
      exported: false,
      grantUriPermissions: undefined,
      grantPaths: [{ kind: 'prefix', value: '/shared/' }],
      replaces: ['authorities', 'exported'],
      metaData: [{ name: 'android.support.FILE_PROVIDER_PATHS', resource: '@xml/paths', line: 29 }],
      line: 26,
      column: 9,
    },
  ]);
  expect(unresolvedPlaceholders).toEqual(['host']);
});

test('permissions, features and queries are read', () => {
  expect(parseManifest(source)).toMatchObject({
    permissions: [{ maxSdkVersion: 32 }, { name: 'android.permission.CAMERA', mergeRule: 'remove' }],
    features: [{ required: false }, { name: 'android.hardware.nfc', required: true }],
    queries: {
      packages: ['com.example.viewer'],
      authorities: ['com.example.one', 'com.example.two'],
      intents: [{ types: ['*/*'] }],
    },
  });
});

test('data elements are poured together, and the filters resolve intents', () => {
  const { activities } = parseManifest(source, {
    placeholders: { host: 'example.com' },
    namespace: 'com.ns',
  });
  expect(activities).toMatchObject([{ name: 'com.ns.OpenActivity', exported: '@bool/open' }]);
  expect(activities[0].filters).toMatchObject([
    {
      priority: 5,
      schemes: ['https', 'notes'],
      authorities: [{ host: 'example.com' }, { host: 'open', port: 81 }],
      paths: [
        { kind: 'prefix', value: '/docs' },
        { kind: 'pattern', value: '.*\\.pdf' },
      ],
    },
  ]);
  expect(resolveIntent(activities, viewIntent('notes://example.com/a.pdf'))).toEqual(activities);
  expect(resolveIntent(activities, viewIntent('notes://open/a.pdf'))).toEqual([]);
});

test('a manifest saved as UTF-16 with CRLF reads the same', () => {
  const saved = Buffer.from(`\uFEFF${source.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(parseManifest(saved)).toEqual(parseManifest(source));
});

test.each([
  ['<manifest>\n<application></manifest>', /line 2/],
  ['<paths/>', /not <manifest>/],
  [Uint8Array.of(3, 0, 8, 0, 1, 2), /compiled manifest/],
  [Uint8Array.of(0x50, 0x4b, 3, 4, 0xff), /an APK/],
])('refuses %j', (input, message) => {
  expect(() => parseManifest(input)).toThrow(
    expect.objectContaining({ code: 'INVALID_MANIFEST', message: expect.stringMatching(message) }),
  );
});
