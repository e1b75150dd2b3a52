import { appendFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  app,
  gradle,
  library,
  manifest,
  ofApp,
  paths,
  provider,
  writeProject,
} from '@fileferry/tooling/testing/android-project';
import { describe, expect, test } from 'vitest';
import { diagnose } from '../src/node.ts';
import { check, found, MAIN } from './found.ts';

const PUBLIC = {
  name: 'de.cketti.fileprovider.PublicFileProvider',
  key: 'de.cketti.fileprovider.PUBLIC_FILE_PROVIDER_PATHS',
};
const LIB = 'node_modules/@scope/lib/android';

const libProvider = (overrides) =>
  provider({
    name: 'lib.Files',
    authority: ofApp('lib'),
    resource: 'android:resource="@xml/lib_paths"',
    ...overrides,
  });

describe('one provider', () => {
  test.each([
    [{}, []],
    [
      { flags: 'android:exported="true" android:grantUriPermissions="true"' },
      ['error exported-private-provider 3'],
    ],
    [{ flags: '' }, ['error provider-does-not-grant 3']],
    [{ flags: 'android:exported="@bool/e" android:grantUriPermissions="@bool/g"' }, []],
    [PUBLIC, ['error public-provider-not-exported 3']],
    [{ ...PUBLIC, flags: 'android:exported="true"' }, []],
    [{ authority: '' }, ['error missing-authority 3']],
    [{ key: '' }, ['error missing-paths-meta-data 3']],
    [{ key: 'androidx.core.FILE_PROVIDER_PATHS' }, ['error misnamed-paths-meta-data 4']],
    [{ name: 'lib.Files', key: 'androidx.core.FILE_PROVIDER_PATHS' }, ['warning misnamed-paths-meta-data 4']],
    [{ resource: 'android:value="@xml/paths"' }, ['error missing-paths-resource 4']],
    [{ resource: 'android:resource="@xml/path"' }, ['error missing-paths-resource 4']],
    [{ resource: 'android:resource="@xml/paths.xml"' }, ['error missing-paths-resource 4']],
    [{ authority: 'com.acme.files' }, ['warning fixed-authority 3']],
    [{ name: 'android.support.v4.content.FileProvider' }, ['warning support-library-class 3']],
    [{ name: 'lib.OwnFileProvider', key: '' }, ['unchecked paths-not-checked 3']],
    [{ name: 'lib.Database', authority: 'fixed', key: '', flags: 'android:exported="true"' }, []],
  ])('%j', (overrides, findings) => {
    expect(found(app(provider(overrides)))).toEqual(findings);
  });

  test.each([
    ['class Files : FileProvider(R.xml.paths)', { key: '' }, []],
    ['/* R.xml.paths */ class Files : FileProvider()', { key: '' }, ['error missing-paths-meta-data 3']],
    ['class Files : ContentProvider()', { flags: 'android:exported="true"' }, []],
  ])('the source "%s" is taken into account', (code, overrides, findings) => {
    const source = { [`${MAIN}/java/com/acme/code/Files.kt`]: code };
    expect(found(app(provider({ name: '.Files', ...overrides })), source)).toEqual(findings);
  });

  test("an app's own copy of the support library's class needs no Jetifier", () => {
    const copy = {
      [`${MAIN}/java/android/support/v4/content/FileProvider.java`]:
        'package android.support.v4.content; public class FileProvider extends ContentProvider {}',
    };
    expect(found(app(provider({ name: 'android.support.v4.content.FileProvider' })), copy)).toEqual([]);
  });

  test('an authority may be a string resource', () => {
    const strings = {
      [`${MAIN}/res/values/ids.xml`]: '<resources><string name="id">com.acme.x</string></resources>',
    };
    expect(check(app(provider({ authority: '@string/id' })), strings).providers[0].authorities).toEqual([
      'com.acme.x',
    ]);
  });
});

test.each([
  [['<files-path path="a" />'], ['error root-without-name 2']],
  [['<files-path name="a" />', '<cache-path name="a" />'], ['warning repeated-root-name 3']],
  [['<file-path name="a" />'], ['warning unknown-tag 2']],
  [
    ['<root-path name="a" path="" />', '<external-path name="b" path="." />'],
    ['warning broad-root 2', 'warning broad-root 3'],
  ],
  [
    ['<root-path name="a" path="sdcard" />', '<files-path name="b" path=".." />'],
    ['warning broad-root 2', 'warning broad-root 3'],
  ],
  [['<external-path name="a" path="Download" />', '<files-path name="b" path="." />'], []],
  [['<files-path name="a">'], ['error unreadable-file 3']],
])('the roots %j', (roots, findings) => {
  expect(found(app(provider(), paths(...roots)))).toEqual(findings);
});

describe('an app with a library', () => {
  test.each([
    ['nothing in common', library(LIB, libProvider()), []],
    [
      'one authority',
      library(LIB, libProvider({ authority: ofApp('files') })),
      ['warning authority-clash 3'],
    ],
    [
      'one authority, once spelled out',
      library(LIB, libProvider({ authority: 'com.acme.files' })),
      ['warning fixed-authority 3', 'warning authority-clash 3'],
    ],
    ['one class', library(LIB, provider({ authority: ofApp('lib') })), ['error class-clash 3']],
    ['one class, declared alike', library(LIB, provider()), []],
    [
      'one class, its authority once spelled out',
      library(LIB, provider({ authority: 'com.acme.files' })),
      [],
    ],
    ['one class, its authority left to Gradle', library(LIB, provider({ authority: `\${authority}` })), []],
    [
      'one resource name',
      library(LIB, libProvider({ resource: 'android:resource="@xml/paths"' }), 'paths'),
      ['warning paths-resource-clash 4'],
    ],
    [
      'a clash in a Gradle module',
      {
        ...library('android/lib', libProvider({ authority: ofApp('files') })),
        ...gradle("implementation project(':lib')"),
      },
      ['warning authority-clash 3'],
    ],
  ])('%s', (_name, files, findings) => {
    expect(found(app(), files)).toEqual(findings);
  });

  test('merge rules settle clashes', () => {
    const clashing = library(LIB, libProvider({ authority: ofApp('files') }));
    const removed = '<provider android:name="lib.Files" tools:node="remove" />';
    const replaced = `<provider android:name="lib.Files" android:authorities="${ofApp('new')}" tools:replace="android:authorities" />`;
    expect(check(app(provider() + removed), clashing)).toMatchObject({ findings: [], providers: [{}] });
    expect(check(app(provider() + replaced), clashing)).toMatchObject({
      findings: [],
      providers: [{}, { authorities: ['com.acme.new'], roots: [{ name: 'lib' }] }],
    });
  });

  test("the app may replace a library's paths file on purpose", () => {
    const override = { [`${MAIN}/res/xml/lib_paths.xml`]: paths('<files-path name="mine" />') };
    expect(check(app(''), library(LIB, libProvider()), override)).toMatchObject({
      findings: [],
      providers: [{ roots: [{ name: 'mine' }] }],
    });
  });
});

describe('what belongs to a build', () => {
  const clashing = (dir) => library(dir, libProvider({ authority: ofApp('files') }));
  const depending = (...names) =>
    JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });

  test('a transitive package is linked only by Expo', () => {
    const installed = {
      ...clashing(LIB),
      'node_modules/expo/package.json': '{}',
      'node_modules/a/package.json': depending('@scope/lib'),
    };
    expect(found(app(), installed, { 'package.json': depending('a') })).toEqual([]);
    expect(found(app(), installed, { 'package.json': depending('a', 'expo') })).toEqual([
      'warning authority-clash 3',
    ]);
  });

  test('packages are found from the android folder, hoisted and linked, and count once', () => {
    const inRepo = Object.fromEntries(Object.entries(app()).map(([path, text]) => [`apps/a/${path}`, text]));
    const dir = writeProject(inRepo, library('packages/lib/android', libProvider()), {
      'apps/a/package.json': `\uFEFF${depending('lib')}`,
      'node_modules/.keep': '',
    });
    symlinkSync('../packages/lib', join(dir, 'node_modules/lib'));
    for (const path of ['.', 'apps/a/android']) {
      expect(diagnose(join(dir, path), {})).toMatchObject({
        findings: [],
        manifests: [expect.any(String), expect.any(String)],
      });
    }
  });

  test("an app's own folder brings the modules beside it that it names", () => {
    const dir = writeProject(
      app(provider({ resource: 'android:resource="@xml/lib_paths"' })),
      library('android/shared', ''),
      clashing('android/unused'),
      { 'android/settings.gradle': '' },
    );
    appendFileSync(
      join(dir, 'android/app/build.gradle'),
      "\ndependencies { implementation project(':shared') }",
    );
    expect(diagnose(join(dir, 'android/app'), {})).toMatchObject({
      findings: [],
      providers: [{ roots: [{ name: 'lib' }] }],
    });
  });

  test('a package that is not installed is named', () => {
    expect(found(app(), { 'package.json': depending('absent') })).toEqual(['unchecked not-installed 1']);
  });

  test('build output, tests and examples are left out', () => {
    const broken = manifest(provider({ flags: '' }));
    const ignored = [
      'android/app/build/intermediates/x',
      'android/app/src/androidTest',
      'node_modules/lib/example/android/app/src/main',
    ];
    expect(
      found(app(), Object.fromEntries(ignored.map((dir) => [`${dir}/AndroidManifest.xml`, broken]))),
    ).toEqual([]);
  });

  test('flavours are checked, but never against each other', () => {
    const flavour = (name, flags) => ({
      [`android/app/src/${name}/AndroidManifest.xml`]: manifest(provider({ authority: ofApp(name), flags })),
    });
    const declared = gradle('android.productFlavors { free {}\n paid {} }');
    expect(found(app(''), declared, flavour('free'), flavour('paid', ''))).toEqual([
      'error provider-does-not-grant 3',
    ]);
  });

  test('two apps do not clash, and each has only the libraries that it names', () => {
    const second = {
      'android/wear/build.gradle.kts':
        'plugins { id("com.android.application") }\napplicationId = "com.wear"\nimplementation(project(":lib"))',
      'android/wear/src/main/AndroidManifest.xml': manifest(),
    };
    const report = check(app(), second, clashing('android/lib'));
    expect(report.findings).toEqual([]);
    expect(report.providers.flatMap(({ authorities }) => authorities)).toEqual([
      'com.acme.files',
      'com.wear.files',
    ]);
  });

  test('a broken manifest is a finding, and the others are still checked', () => {
    const report = check(app(), { [`${LIB}/src/main/AndroidManifest.xml`]: '<manifest>\n<a></manifest>' });
    expect(report).toMatchObject({ findings: [{ code: 'unreadable-file', line: 2 }], providers: [{}] });
  });

  test('a manifest on its own is not blamed for resources that are out of sight', () => {
    const file = join(writeProject({ 'copy.xml': manifest(provider()) }), 'copy.xml');
    const { ok, findings } = diagnose(file, {});
    expect([ok, findings[0].code, basename(findings[0].file)]).toEqual([
      true,
      'paths-not-checked',
      'copy.xml',
    ]);
  });
});

describe('filters', () => {
  const action = (name) => `<action android:name="android.intent.action.${name}" />`;
  const DEFAULT = '<category android:name="android.intent.category.DEFAULT" />';
  const data = (attributes) => `<data ${attributes.replace(/(\w+)=(\S+)/g, 'android:$1="$2"')} />`;
  const view = action('VIEW') + DEFAULT;
  const send = action('SEND') + DEFAULT;
  const causes = (filter, exported = true) =>
    check(
      app(
        `<activity android:name=".A" android:exported="${exported}"><intent-filter>${filter}</intent-filter></activity>`,
      ),
    ).findings.map(({ severity, cause }) => `${severity} ${cause}`);

  test.each([
    send + data('mimeType=image/*'),
    action('MAIN') + action('VIEW'),
    action('SEARCH'),
    view + data('scheme=@string/Scheme host=h path=@string/p'),
    view + data('scheme=https host=h path=a') + data('path=/b'),
    view + data('scheme=https host=h pathPattern=.*'),
    view + data('mimeType=application/vnd.ms-excel.sheet.macroEnabled.12'),
  ])('%s is healthy', (filter) => {
    expect(causes(filter)).toEqual([]);
  });

  test.each([
    [action('SEND') + data('mimeType=*/*'), /^warning .*DEFAULT/],
    [DEFAULT, /^warning .*no action/],
    [action('ACTION_SEND') + DEFAULT, /^warning .*there is no action/],
    [send, /^warning .*MIME type/],
    [send + data('mimeType=image'), /^error .*"image"/],
    [view + data('scheme=app://'), /^warning .*scheme/],
    [view + data('scheme=https host=h/a'), /^warning .*host/],
    [view + data('scheme=https host=h pathPrefix=docs'), /^warning .*starts with/],
    [send + data('scheme=content mimeType=*/*'), /^warning .*no data URI/],
    [view + data('host=h'), /^warning .*only with a scheme/],
    [view + data('scheme=MyApp'), /^warning .*lower case/],
  ])('%s is not', (filter, cause) => {
    expect(causes(filter)).toEqual([expect.stringMatching(cause)]);
  });

  test('a share target must be exported', () => {
    expect(causes(send + data('mimeType=*/*'), false)).toEqual([
      expect.stringMatching(/^warning .*not exported/),
    ]);
  });
});

test.each([
  ['', ['warning unbounded-storage-permission 2']],
  ['android:maxSdkVersion="28"', []],
  ['tools:node="remove"', []],
])("a library's storage permission, which the app declares with %j", (attribute, findings) => {
  const asking = (extra) =>
    manifest('', `<uses-permission android:name="android.permission.WRITE_EXTERNAL_STORAGE" ${extra} />`);
  const files = {
    [`${MAIN}/AndroidManifest.xml`]: asking(attribute),
    [`${LIB}/src/main/AndroidManifest.xml`]: asking(''),
  };
  expect(found(app(), files)).toEqual(findings);
});
