import { describe, expect, test } from 'vitest';
import { applyOptions } from '../src/expo/manifest.ts';
import withFileferry from '../src/expo.ts';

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
      application: [{ $: {}, activity: [named('.MainActivity')], provider: [] }],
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
