import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseProviderPaths } from '@fileferry/paths/xml';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { parseXml } from '@fileferry/xml';
import { describe, expect, test } from 'vitest';
import { applyOptions } from '../src/expo/manifest.ts';
import { applyRoots } from '../src/expo/resources.ts';
import withFileferry from '../src/expo.ts';
import { coreDir } from './device/build.ts';
import { put } from './device/other-app.ts';

const WRITE = 'android.permission.WRITE_EXTERNAL_STORAGE';
const named = (name: string, rest = {}) => ({ $: { 'android:name': name, ...rest } });
const namesOf = (elements) => elements.map(({ $ }) => $['android:name'].replace(/.*\./, ''));

function manifestAfter(...prebuilds) {
  const manifest = { $: {}, application: [{ $: {}, activity: [named('.MainActivity')] }] };
  for (const options of prebuilds) applyOptions(manifest, options);
  return manifest;
}

describe('the Expo plugin', () => {
  const everything = {
    receive: ['image/*'],
    view: ['application/pdf'],
    pick: ['text/plain', 'text/csv'],
    publicProvider: true,
    installPackages: true,
    legacyMediaStore: true,
    beam: true,
  };

  test('declares nothing unless asked', () => {
    expect(manifestAfter({ receive: [] })).toEqual({
      $: {},
      application: [{ $: {}, activity: [named('.MainActivity')], provider: [], service: [] }],
    });
  });

  test('gives each kind of intent a filter with its own types', () => {
    const filters = manifestAfter(everything).application[0].activity[1]['intent-filter'];
    expect(
      filters.map(({ action, data }) => [namesOf(action), data.map(({ $ }) => $['android:mimeType'])]),
    ).toEqual([
      [['SEND', 'SEND_MULTIPLE'], everything.receive],
      [['VIEW'], everything.view],
      [['PICK', 'GET_CONTENT'], everything.pick],
    ]);
  });

  test('adds nothing twice, and withdraws components that are no longer wanted', () => {
    expect(manifestAfter(everything, everything)).toEqual(manifestAfter(everything));
    expect(manifestAfter(everything, {}).application).toEqual(manifestAfter({}).application);
  });

  test('declares for background transfers what the test app runs them with, and withdraws the services', () => {
    const manifest = manifestAfter({ backgroundTransfers: true }, { backgroundTransfers: true });
    const declared = [...manifest['uses-permission'], ...manifest.application[0].service];
    const testApp = parseXml(readFileSync(join(coreDir, 'src/test/AndroidManifest.xml')));
    const ofTestApp = testApp.children
      .flatMap((child) => [child, ...child.children])
      .map(({ attributes }) =>
        Object.fromEntries(attributes.map(({ name, value }) => [`android:${name}`, value])),
      );
    expect(declared).toHaveLength(7);
    for (const { $ } of declared) {
      if (!$['android:name'].endsWith('POST_NOTIFICATIONS')) expect(ofTestApp).toContainEqual($);
    }
    expect(manifestAfter({ backgroundTransfers: true }, {}).application[0].service).toEqual([]);
  });

  test("limits the storage permission to Android 9, but leaves the app's own declaration alone", () => {
    expect(manifestAfter(everything)['uses-permission']).toEqual([
      named('android.permission.REQUEST_INSTALL_PACKAGES'),
      named(WRITE, { 'android:maxSdkVersion': '28' }),
      named('android.permission.NFC'),
    ]);
    const manifest = { $: {}, 'uses-permission': [named(WRITE)] };
    applyOptions(manifest, { legacyMediaStore: true });
    expect(manifest['uses-permission']).toEqual([named(WRITE)]);
  });

  test.each([
    [{ recieve: [] }, '"recieve" is not an option'],
    [{ receive: 'image/*' }, '"receive" must be a list'],
    [{ view: ['pdf'] }, 'MIME types'],
    [{ pick: ['Image/PNG'] }, 'lower-case'],
    [{ beam: 'false' }, 'true or false'],
  ])('refuses %j', (options, message) => {
    expect(() => withFileferry({}, options)).toThrow(message);
  });
});

describe("the Expo plugin's roots", () => {
  const xml = '<paths>\r\n<files-path name="café" path="a &amp; &quot;b&quot;" />\r\n</paths>';

  function projectWith(content) {
    const projectRoot = tempDir();
    put(`${projectRoot}/roots.xml`, content);
    const resources = `${projectRoot}/android/app/src/main/res/xml`;
    const prebuild = (options) =>
      applyRoots({ projectRoot, platformProjectRoot: `${projectRoot}/android` }, options);
    return { resources, prebuild };
  }

  test.each([
    ['UTF-8 with a BOM', `\ufeff${xml}`],
    ['UTF-16', Buffer.from(`\ufeff${xml}`, 'utf16le')],
    ['Windows-1252', Buffer.from(`<?xml version="1.0" encoding="windows-1252"?>${xml}`, 'latin1')],
  ])('are written in UTF-8 from %s', async (_, content) => {
    const { resources, prebuild } = projectWith(content);
    await prebuild({ paths: 'roots.xml' });
    expect(parseProviderPaths(readFileSync(`${resources}/fileferry_paths.xml`, 'utf8'))).toEqual([
      { tag: 'files-path', name: 'café', path: 'a & "b"' },
    ]);
  });

  test.each([
    ['<paths><files-path name="a"></paths>', 'line 1'],
    ['<paths><files-path android:name="a" xmlns:android="x" /></paths>', 'has no name'],
    ['<paths><file-path name="a" /></paths>', '<file-path> is not a known tag'],
    ['<resources />', 'declares no root'],
  ])('are refused in %s', async (content, message) => {
    await expect(projectWith(content).prebuild({ paths: 'roots.xml' })).rejects.toThrow(message);
  });

  test("go with their option, while the app's own file stays", async () => {
    const { resources, prebuild } = projectWith(xml);
    const own = put(`${resources}/fileferry_paths.xml`, xml);
    const written = `${resources}/fileferry_public_paths.xml`;
    await prebuild({ publicProvider: 'roots.xml' });
    expect(existsSync(written)).toBe(true);
    await prebuild({ publicProvider: true });
    expect([existsSync(written), existsSync(own)]).toEqual([false, true]);
  });
});
