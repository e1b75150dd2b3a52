import {
  app,
  gradle,
  manifest,
  paths,
  provider,
  writeProject,
} from '@fileferry/tooling/testing/android-project';
import { describe, expect, test } from 'vitest';
import { diagnose } from '../src/node.ts';
import { check, found, MAIN } from './found.ts';

describe('an authority in code', () => {
  const [UNDECLARED, COMPUTED] = [['warning undeclared-authority 3'], ['unchecked authority-not-checked 3']];
  const project = (before, authority, lines = '') => [
    app(),
    gradle(`android { defaultConfig { buildConfigField "String", "FILES", '"com.acme.files"' } }\n${lines}`),
    {
      [`${MAIN}/java/com/acme/Share.kt`]: `package com.acme /* a\n comment */ ${before}\nFileProvider.getUriForFile(context(a, b),\n ${authority}, file)`,
      [`${MAIN}/java/com/acme/Ids.java`]:
        'package com.acme;\nclass Ids { static final String OLD = BuildConfig.APPLICATION_ID +\n ".old"; }',
      [`${MAIN}/res/values/strings.xml`]: '<resources><string name="id">com.acme.other</string></resources>',
    },
  ];

  test.each([
    ['', '"com.acme.files"', []],
    ['', 'context.getPackageName() + ".files"', []],
    ['', `"\${requireContext().packageName}.files"`, []],
    ['', 'BuildConfig.FILES', []],
    ['', '"$packageName.provider"', UNDECLARED],
    ['', 'BuildConfig.APPLICATION_ID + ".fileprovider"', UNDECLARED],
    ['', 'getString(R.string.id)', UNDECLARED],
    ['', 'Ids.OLD', UNDECLARED],
    ['import com.acme.BuildConfig.APPLICATION_ID', '"$APPLICATION_ID.files"', []],
    ['val id = it?.packageName + ".x"', 'id', UNDECLARED],
    ['var id = "a"; id = "com.acme.files"', 'id', COMPUTED],
    ['val id = "a"; fun share(id: String)', 'id', COMPUTED],
    ['val id = id + "a"', 'id', COMPUTED],
    ['', 'authorityOf(context)', COMPUTED],
  ])('%j %s', (before, authority, findings) => {
    expect(found(...project(before, authority))).toEqual(findings);
  });

  test.each([
    [['.a'], '', ['warning undeclared-authority 1']],
    [['.a', '.files'], '', []],
    [['.a'], "dependencies { implementation 'org.example:camera:1' }", ['unchecked authority-not-checked 1']],
  ])('of an installed package: %j %s', (suffixes, script, findings) => {
    const calls = suffixes.map((suffix) => `getUriForFile(c, c.packageName + "${suffix}", f);`).join('');
    const files = {
      'node_modules/lib/android/build.gradle': script,
      'node_modules/lib/android/src/main/java/A.kt': calls,
    };
    expect(found(app(), files)).toEqual(findings);
  });

  test('that is spelled out misses the variant whose id has a suffix', () => {
    const { findings } = check(
      ...project('', '"com.acme.files"', 'buildTypes { debug { applicationIdSuffix ".debug" } }'),
    );
    expect(findings).toMatchObject([
      {
        cause: expect.stringContaining('debug variant'),
        fix: expect.stringContaining('com.acme.debug.files'),
      },
    ]);
  });
});

test.each([
  [manifest('', provider()), ['error misplaced-provider 2']],
  [manifest(`<activity android:name=".A">${provider()}</activity>`), ['error misplaced-provider 3']],
  [manifest('', `<queries>${provider()}</queries>`), ['warning misplaced-provider 2']],
  [manifest('', '<queries><provider android:authorities="com.other" /></queries>'), []],
])('the place of a provider: case %#', (text, findings) => {
  expect(found(app(), { [`${MAIN}/AndroidManifest.xml`]: text })).toEqual(findings);
});

test.each([
  [
    `<external-path name="a" path="Android/data/\${applicationId}/files" />`,
    ['warning placeholder-in-paths 2'],
  ],
  ['<external-path name="a" path="/storage/emulated/0/Pictures" />', ['warning absolute-root-path 2']],
  ['<external-path name="a" path="/Pictures" />', []],
])('the root %s', (root, findings) => {
  expect(found(app(provider(), paths(root)))).toEqual(findings);
});

test('the line for a file on one card serves every card', () => {
  const ask = (roots, card) =>
    diagnose(writeProject(app(provider(), roots)), { file: `/storage/${card}/Music/a.mp3` }).file.answers[0];
  const { add, cause } = ask(paths(), '1A2B-3C4D');
  expect(cause).toContain('removable storage');
  expect(ask(paths(add), '9999-0000').uri).toBe('content://com.acme.files/removable/9999-0000/Music/a.mp3');
});

describe('a crash is an error only when it is certain', () => {
  const exported = 'android:exported="true" android:grantUriPermissions="true"';
  const base = {
    [`${MAIN}/java/com/acme/Base.java`]:
      'package com.acme;\nimport androidx.core.content.FileProvider;\nclass Base extends FileProvider {}',
  };

  test.each([
    ['class Files @Inject constructor(a: Int) : Base()', ['error exported-private-provider 3']],
    ['class Files : Base() { override fun attachInfo() {} }', ['warning exported-private-provider 3']],
    ['class Files : maven.Provider()', ['warning exported-private-provider 3']],
  ])('%s', (code, findings) => {
    const source = { [`${MAIN}/kotlin/com/acme/Providers.kt`]: `package com.acme\n${code}` };
    expect(found(app(provider({ name: 'com.acme.Files', flags: exported })), base, source)).toEqual(findings);
  });

  test("a provider that is disabled, or that a library's manifest completes", () => {
    expect(found(app(provider({ flags: 'android:enabled="false"' })))).toEqual([
      'warning provider-does-not-grant 3',
    ]);
    const half = app(provider({ flags: 'tools:replace="android:authorities"' }));
    expect(found(half, gradle("implementation 'org.example:picker:1'"))).toEqual([
      'warning provider-does-not-grant 3',
    ]);
  });

  test('a class that is only named like a FileProvider, and a private filter without an action, are fine', () => {
    const components = `${provider({ name: 'com.acme.FileProvider', key: '', flags: '' })}
      <activity android:name=".A" android:exported="false"><intent-filter><category android:name="c" /></intent-filter></activity>`;
    const source = {
      [`${MAIN}/java/com/acme/FileProvider.kt`]: 'package com.acme\nclass FileProvider : ContentProvider()',
    };
    expect(found(app(components), source)).toEqual([]);
  });
});

describe('background transfers', () => {
  const JOB =
    '<service android:name="dev.fileferry.transfers.TransferJob" android:permission="android.permission.BIND_JOB_SERVICE" android:exported="false" />';
  const SERVICE =
    '<service android:name="dev.fileferry.transfers.TransferService" android:foregroundServiceType="dataSync" android:exported="false" />';
  const permission = (name, extra = '') =>
    `<uses-permission android:name="android.permission.${name}" ${extra}/>`;
  const permissions =
    'RECEIVE_BOOT_COMPLETED RUN_USER_INITIATED_JOBS FOREGROUND_SERVICE WAKE_LOCK POST_NOTIFICATIONS'.split(
      ' ',
    );
  const healthy = manifest(JOB + SERVICE, permissions.map((name) => permission(name)).join(''));
  const causes = (text) =>
    check(app(), { [`${MAIN}/AndroidManifest.xml`]: text }).findings.map(
      ({ severity, cause }) => `${severity} ${cause}`,
    );

  test('need nothing more than their entries', () => {
    expect(causes(healthy)).toEqual([]);
  });

  test.each([
    [JOB, '', /^error .*TransferJob is not declared/],
    [SERVICE, '', /^error .*TransferService is not declared/],
    ['BIND_JOB_SERVICE', 'OTHER', /^error .*lacks its permission/],
    ['TransferJob"', 'TransferJob" android:process=":work"', /^error .*process/],
    ['"dataSync" android:exported="false"', '"dataSync" android:exported="true"', /^error .*exported/],
    ['android:foregroundServiceType="dataSync"', '', /^warning .*transfers data/],
    [permission('WAKE_LOCK'), '', /^error .*WAKE_LOCK/],
    [permission('POST_NOTIFICATIONS'), '', /^warning .*notification/],
    [
      '<application>',
      `${permission('ACCESS_NETWORK_STATE', 'tools:node="remove"')}<application>`,
      /^error .*NETWORK/,
    ],
  ])('without %s', (part, replacement, cause) => {
    expect(causes(healthy.replace(part, replacement))).toEqual([expect.stringMatching(cause)]);
  });
});
