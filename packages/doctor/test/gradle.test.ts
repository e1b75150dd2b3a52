import { join } from 'node:path';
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
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnose } from '../src/node.ts';
import { check, found, MAIN } from './found.ts';

const ROOTS = paths('<cache-path name="out" path="out/" />');
const LIBRARY = "plugins { id 'com.android.library' }";
const needsRoots = app(provider({ resource: 'android:resource="@xml/roots"' }));
const clashing = (dir) => library(dir, provider({ authority: ofApp('lib') }));
const [MISSING, UNSEEN] = [['error missing-paths-resource 4'], ['unchecked paths-not-checked 4']];

describe('a paths file that the app lacks', () => {
  const catalogue = {
    'android/gradle/libs.versions.toml': `[libraries]
core-ktx = { group = "androidx.core", name = "core-ktx" }
picker = { module = "org.example:picker" }`,
  };
  const modules = {
    'android/settings.gradle': `include ':app', ':core:ui-kit', ':middle', ':moved'
      project(':moved').projectDir = new File(rootDir, '../elsewhere')`,
    'android/core/ui-kit/build.gradle': LIBRARY,
    'android/core/ui-kit/src/main/res/xml/roots.xml': ROOTS,
    'android/middle/build.gradle.kts': 'dependencies { api(projects.core.uiKit) }',
    'elsewhere/src/main/res/xml/roots.xml': ROOTS,
    'android/app/extra/xml/roots.xml': ROOTS,
    'android/more.gradle': "dependencies { implementation project(':middle') }",
  };

  test.each([
    ['', MISSING],
    [
      "dependencies { implementation 'androidx.core:core:1.0'; testImplementation 'org.example:picker:1' }",
      MISSING,
    ],
    ["dependencies { implementation libs.core.ktx\n implementation fileTree(include: ['*.jar']) }", MISSING],
    ["dependencies { implementation('org.example:picker:1.0') { transitive = false } }", UNSEEN],
    ['dependencies { implementation(libs.picker) }', UNSEEN],
    ["dependencies { implementation project(':absent') }", UNSEEN],
    ["apply from: 'absent.gradle'", UNSEEN],
    ['android { sourceSets { main { res.srcDirs += generated } } }', UNSEEN],
    ["android { sourceSets { main.res.srcDirs = ['src/main/res', generated] } }", UNSEEN],
    ["android { sourceSets { main.res.srcDirs = [file('src/main/res/parts').listFiles()] } }", UNSEEN],
    ['android.applicationVariants.all { it.registerGeneratedResFolders(made) }', UNSEEN],
    [
      'androidComponents { onVariants { it.sources.res?.addGeneratedSourceDirectory(task, Make::out) } }',
      UNSEEN,
    ],
    ['android { sourceSets { main.res.setSrcDirs(listOf(file("src/main/res"), "absent")) } }', MISSING],
    ["android { defaultConfig { resValue 'xml', 'roots', '@xml/paths' } }", []],
    ["android { defaultConfig { resValue 'xml', 'roots', chosen() } }", UNSEEN],
    ["android { sourceSets { main.res.srcDirs += 'extra' } }", []],
    ["dependencies { implementation project(path: ':core:ui-kit') }", []],
    ["dependencies { implementation project(':moved') }", []],
    ["apply from: '../more.gradle'", []],
    ["dependencies { debugImplementation project(':middle') }", MISSING],
  ])('with %j', (lines, findings) => {
    expect(found(needsRoots, catalogue, modules, gradle(lines))).toEqual(findings);
  });

  test('is missed in the flavour that lacks it', () => {
    const flavours = gradle('android { productFlavors { create("free") {}\n create("paid") {} } }');
    const roots = (name) => ({ [`android/app/src/${name}/res/xml/roots.xml`]: ROOTS });
    expect(check(needsRoots, flavours, roots('free')).findings).toMatchObject([
      { cause: expect.stringContaining('paidRelease') },
    ]);
    expect(found(needsRoots, flavours, roots('free'), roots('paid'))).toEqual([]);
    expect(found(needsRoots, roots('undeclared'))).toEqual([]);
  });

  test.each([
    [{ roots: 'paths' }, []],
    [{ roots: 'middle', middle: 'paths' }, []],
    [{ roots: 'absent' }, MISSING],
    [{ roots: 'middle', middle: 'roots' }, MISSING],
  ])('is looked for behind the aliases %j', (aliases, findings) => {
    const items = Object.entries(aliases).map(
      ([name, to]) => `<item type="xml" name="${name}">@xml/${to}</item>`,
    );
    const values = { [`${MAIN}/res/values/aliases.xml`]: `<resources>${items.join('')}</resources>` };
    expect(found(needsRoots, values)).toEqual(findings);
    if (findings.length === 0)
      expect(check(needsRoots, values).providers[0].roots).toMatchObject([{ name: 'docs' }]);
  });

  test('may be left to the app by a library', () => {
    expect(found(library('lib', provider()))).toEqual(UNSEEN);
  });
});

test.each([
  'id=org.x',
  '  id = org.x',
  'id: org.x',
  'id\torg.x',
  'id=org.\\\n    x',
  '# a\\\nid=org.x\n! id=no',
])('gradle.properties may say %j', (text) => {
  const files = {
    'android/gradle.properties': text,
    'android/app/build.gradle': 'android { defaultConfig { applicationId id } }',
  };
  expect(check(app(), files).providers[0].applicationId).toBe('org.x');
});

describe('modules', () => {
  test.each([
    ['', []],
    ["dependencies { implementation project(':lib') }", ['error class-clash 3']],
    ["dependencies { if (full) { implementation project(':lib') } }", ['warning class-clash 3']],
    ["dependencies { androidTestImplementation project(':lib') }", []],
  ])('a library clashes only if it is in the app: %j', (lines, findings) => {
    const own = {
      'android/lib/src/main/res/xml/paths.xml': paths('<files-path name="docs" path="docs/" />'),
    };
    const all = found(app(), clashing('android/lib'), own, gradle(lines));
    expect(all.filter((finding) => !finding.includes('paths-resource-clash'))).toEqual(findings);
  });

  test("two flavours' libraries never meet", () => {
    const script = gradle(`android { productFlavors { free {}\n paid {} } }
      dependencies { freeImplementation project(':a')\n "paidImplementation"(project(":b")) }`);
    const own = (name) => library(`android/${name}`, provider({ authority: ofApp(name) }));
    const report = check(app(''), script, own('a'), own('b'));
    expect(report).toMatchObject({
      findings: [],
      providers: [{ authorities: ['com.acme.a'] }, { authorities: ['com.acme.b'] }],
    });
  });

  test('a library that has a launcher is no app', () => {
    const launcher = `<activity android:name="lib.Home"><intent-filter><action android:name="android.intent.action.MAIN" />
      <category android:name="android.intent.category.LAUNCHER" /></intent-filter></activity>`;
    const ui = {
      ...library('android/ui', launcher + provider()),
      'android/ui/build.gradle': 'plugins { id(Conventions.compose) }',
    };
    expect(check(app(''), ui, gradle('implementation(projects.ui)'))).toMatchObject({
      findings: [],
      providers: [{ applicationId: 'com.acme' }],
    });
  });

  test('a build type is merged over a flavour', () => {
    const overlay = (name, flags) => ({
      [`android/app/src/${name}/AndroidManifest.xml`]: manifest(provider({ flags })),
    });
    const sets = [overlay('free', 'android:grantUriPermissions="true"'), overlay('debug', '')];
    expect(found(app(''), gradle('android.productFlavors { free {} }'), ...sets)).toEqual([]);
  });
});

describe('what the script sets', () => {
  test.each([
    ['productFlavors { free { applicationId "com.free" } }', ofApp('files'), 'com.free.files'],
    ['buildTypes { release { applicationIdSuffix = "store" } }', ofApp('files'), 'com.acme.store.files'],
    [
      `def base = "com.x"\ndefaultConfig { manifestPlaceholders = [\n a: "1",\n files: "\${base}.f"] }`,
      `\${files}`,
      'com.x.f',
    ],
    ['defaultConfig { manifestPlaceholders["files"] = applicationId + ".f" }', `\${files}`, 'com.acme.f'],
    ['defaultConfig { manifestPlaceholders += mapOf("files" to "com.y") }', `\${files}`, 'com.y'],
    ['defaultConfig { manifestPlaceholders = [files: compute()] }', `\${files}`, `\${files}`],
    ["defaultConfig { resValue 'string', 'id', applicationId + '.r' }", '@string/id', 'com.acme.r'],
  ])('%j', (lines, authority, filled) => {
    expect(
      check(app(provider({ authority })), gradle(lines)).providers.map(({ authorities }) => authorities),
    ).toEqual([[filled]]);
  });

  test.each([
    ['targetSdk 30', []],
    ['targetSdkVersion project.properties.old.toInteger()', []],
    ['targetSdk = findProperty("old") as Int', []],
    [
      'targetSdkVersion rootProject.ext.target',
      ['error missing-exported 3', 'warning unbounded-storage-permission 2'],
    ],
    ['targetSdk = libs.versions.target.sdk.get().toInt()', ['error missing-exported 3']],
    ['targetSdk = flutter.targetSdkVersion', ['warning unbounded-storage-permission 2']],
  ])('%s', (line, findings) => {
    const files = {
      'android/gradle.properties': 'old=28',
      'android/build.gradle': 'buildscript { ext { target = 35 } }',
      'android/gradle/libs.versions.toml': '[versions]\ntarget-sdk = "32"',
      [`${MAIN}/AndroidManifest.xml`]: manifest(
        '<receiver android:name=".R"><intent-filter><action android:name="a" /></intent-filter></receiver>',
        '<uses-permission android:name="android.permission.READ_EXTERNAL_STORAGE" />',
      ),
    };
    expect(found(app(), files, gradle(`android { defaultConfig { ${line} } }`))).toEqual(findings);
  });

  test('any script gives a report', () => {
    const words = `{ } ( ) [ ] " ' \${ + = , . : def a applicationId productFlavors buildTypes manifestPlaceholders resValue implementation project apply from sourceSets.main.res.srcDir constructor`;
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words.split(' '), ' ', '\n'), { maxLength: 60 }), (tokens) => {
        expect(check(app(), gradle(tokens.join(''))).providers).toHaveLength(1);
      }),
      { numRuns: 40 },
    );
  });
});

describe('Flutter', () => {
  const listing = (path) => ({
    '.flutter-plugins-dependencies': JSON.stringify({ plugins: { android: [{ name: 'opener', path }] } }),
  });

  test.each([
    [listing('.pub-cache/opener/'), ['error class-clash 3']],
    [listing('.pub-cache/gone/'), ['unchecked not-installed 1']],
    [{}, ['unchecked not-installed 1']],
  ])('plug-ins are read or named as unchecked: case %#', (list, findings) => {
    expect(
      found(app(), { 'pubspec.yaml': 'name: demo' }, clashing('.pub-cache/opener/android'), list),
    ).toEqual(findings);
  });
});

test.each(['android/app/build', 'build/app'])(
  "a merged manifest in %s is read alone, with its project's resources",
  (build) => {
    const path = `${build}/intermediates/merged_manifests/debug/processDebugManifest/AndroidManifest.xml`;
    const providers =
      provider({ authority: 'com.acme.debug.files' }) +
      provider({ name: 'maven.Files', authority: 'com.acme.debug.files' });
    const merged = manifest(providers).replace('<manifest', '<manifest package="com.acme.debug"');
    const report = diagnose(join(writeProject(app(provider({ flags: '' })), { [path]: merged }), path));
    expect(report).toMatchObject({
      findings: [{ code: 'authority-clash' }],
      providers: [{ applicationId: 'com.acme.debug', roots: [{ name: 'docs' }] }, { class: 'maven.Files' }],
    });
  },
);
