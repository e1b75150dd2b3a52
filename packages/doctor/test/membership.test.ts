import { join } from 'node:path';
import {
  app,
  gradle,
  library,
  manifest,
  provider,
  writeProject,
} from '@fileferry/tooling/testing/android-project';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnose } from '../src/node.ts';
import { check, found, MAIN } from './found.ts';

const FAULTY = provider({ flags: '' });
const [CERTAIN, DOUBTED] = [['error provider-does-not-grant 3'], ['warning provider-does-not-grant 3']];
const OMITTED = ['unchecked not-in-build 1'];

const faultyAppIn = (dir) =>
  Object.fromEntries(
    Object.entries(app(FAULTY)).map(([path, text]) => [path.replace('android/app', dir), text]),
  );
const settings = (lines, name = 'settings.gradle') => ({ [`android/${name}`]: `include(":app")\n${lines}` });

describe('a faulty app in android/samples/demo', () => {
  const demo = faultyAppIn('android/samples/demo');

  test.each([
    ['', OMITTED],
    ["// include ':samples:demo'", OMITTED],
    ["include ':demo', ':samples'", OMITTED],
    ["repositories { google { content { includeGroup 'androidx' } } }", OMITTED],
    ['plugins { id("com.facebook.react.settings") }', OMITTED],
    ["include ':samples:demo'\nproject(':samples:demo').projectDir = file('other')", OMITTED],
    ["include ':a:demo'\nproject(':a').projectDir = file('samples')", OMITTED],
    ["include ':samples:demo'", CERTAIN],
    ["include 'lib',\n  'samples:demo'", CERTAIN],
    ['include(\n":lib",\n":samples:demo",\n)', CERTAIN],
    ["include ':samples:demo:inner'", CERTAIN],
    [`val group = "samples"\ninclude(":$group:demo")`, CERTAIN],
    ["include ':d'\nproject(':d').projectDir = new File(settingsDir, 'samples/demo')", CERTAIN],
    [`include(":d"); project(":d").projectDir = file("\${rootDir}/samples/demo")`, CERTAIN],
    ["include ':d'\nproject(':d').setProjectDir(new File('./samples/demo/'))", CERTAIN],
    ['includeBuild("samples/demo")', CERTAIN],
    ["apply from: 'more.gradle'", CERTAIN],
    ["if (withSamples) {\ninclude ':samples:demo'\n}", DOUBTED],
    ["if (withSamples) include ':samples:demo'", DOUBTED],
    ["if (has('samples'))\n  include ':samples:demo'", DOUBTED],
    ["if (withSamples)\n{\ninclude ':a'\ninclude ':samples:demo'\n}", DOUBTED],
    ["if (small)\n  include ':a'\nelse\n\n  include ':samples:demo'", DOUBTED],
    ["for (name in names)\n  include ':samples:demo'", DOUBTED],
    ["if (small) return\ninclude ':samples:demo'", DOUBTED],
    ["if (small) {\n  return\n}\ninclude ':samples:demo'", DOUBTED],
    ["if (small)\n  include ':a'\ninclude ':samples:demo'", CERTAIN],
    ["if (small) include(':a')\ninclude ':samples:demo'", CERTAIN],
    ["def pick() {\n  if (small) return 1\n}\ninclude ':samples:demo'", CERTAIN],
    [`file('samples').eachDir { include ":samples:$it.name" }`, DOUBTED],
    ['listOf("demo").forEach(::include)', DOUBTED],
    ['fun add(name: String) = include(":samples:$name")', DOUBTED],
    ["include ':d'\nproject(':d').projectDir = find('demo')", DOUBTED],
    [`include 'demo'\nrootProject.children.each { it.projectDir = file("samples/$it.name") }`, DOUBTED],
    ["apply from: 'absent.gradle'", DOUBTED],
    ['plugins { id("org.example.find-modules") }', DOUBTED],
  ])('with the settings %j', (lines, findings) => {
    const more = { 'android/more.gradle': "include ':samples:demo'" };
    expect(found(app(), demo, more, settings(lines))).toEqual(findings);
  });

  test('is built by settings of its own', () => {
    expect(
      found(app(), demo, settings(''), { 'android/samples/settings.gradle.kts': 'include("demo")' }),
    ).toEqual(CERTAIN);
  });

  test.each(['', 'src/main/AndroidManifest.xml'])(
    'is checked without certainty when it is named: %j',
    (file) => {
      const dir = writeProject(app(), demo, settings('', 'settings.gradle.kts'));
      expect(diagnose(join(dir, 'android/samples/demo', file)).findings).toMatchObject([
        { severity: 'warning', cause: expect.stringContaining('settings.gradle') },
      ]);
    },
  );

  test('gets a report with any settings', () => {
    const words = `{ } ( ) " ' \${ + = , . : if include includeFlat includeBuild project .projectDir file File rootDir`;
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words.split(' '), ' ', '\n'), { maxLength: 40 }), (tokens) => {
        expect(check(app(), demo, settings(tokens.join(''))).manifests).not.toEqual([]);
      }),
      { numRuns: 30 },
    );
  });
});

test('includeFlat takes in a sibling of the root', () => {
  const outer = { 'settings.gradle': '' };
  expect(found(app(), faultyAppIn('demo'), outer, settings(''))).toEqual(OMITTED);
  expect(found(app(), faultyAppIn('demo'), outer, settings("includeFlat 'demo'"))).toEqual(CERTAIN);
});

test('a project of an included build stands in for the library that it replaces', () => {
  const substitution = `includeBuild("../kit") { dependencySubstitution {
    substitute(module("org.example:picker"))
      .using(project(":picker")) } }`;
  const files = { ...library('kit/picker', '', 'roots'), 'kit/settings.gradle': "include ':picker'" };
  const needsRoots = app(provider({ resource: 'android:resource="@xml/roots"' }));
  const script = gradle("dependencies { implementation 'org.example:picker:1.0' }");
  expect(check(needsRoots, script, files, settings(substitution))).toMatchObject({
    findings: [],
    providers: [{ roots: [{ name: 'lib' }] }],
  });
});

describe('a template', () => {
  test.each(['template/android', 'cli/android-template', '{{cookiecutter.name}}', 'src/__fixtures__/a'])(
    'with its own settings in %s has no errors',
    (dir) => {
      expect(
        found(app(), faultyAppIn(`${dir}/app`), { [`${dir}/settings.gradle`]: "include ':app'" }),
      ).toEqual(DOUBTED);
    },
  );

  test.each(['<% if (files) { %>', '<#if files>', '{{#files}} <{{kind}}>'])(
    'with %s need not be XML',
    (tag) => {
      expect(found(app(tag))).toEqual([expect.stringMatching(/^warning unreadable-file/)]);
    },
  );

  test('is not what a module of that name, or a tag in a comment, makes of an app', () => {
    expect(found(app(), faultyAppIn('android/templates'), settings("include ':templates'"))).toEqual(CERTAIN);
    expect(found(app(`${FAULTY}<!-- {{ -->`))).toEqual(CERTAIN);
  });

  test('may lie beside the Gradle project without a script', () => {
    const { 'stub/build.gradle': _, ...stub } = faultyAppIn('stub');
    expect(found(app(), settings(''), stub)).toEqual(DOUBTED);
  });

  test('may lie among the source sets', () => {
    const stray = { 'android/app/src/template/AndroidManifest.xml': manifest(FAULTY) };
    expect(found(app(''), stray)).toEqual(DOUBTED);
    expect(found(app(FAULTY), { 'android/app/src/other/AndroidManifest.xml': manifest() })).toEqual(CERTAIN);
  });

  test.each([
    ['real.xml', []],
    ['build/made.xml', DOUBTED],
    ['src/main/AndroidManifest.xml', CERTAIN],
  ])(`may be in ${MAIN} when the script names %s`, (path, findings) => {
    const script = gradle(`android { sourceSets { main { manifest.srcFile '${path}' } } }`);
    expect(found(app(FAULTY), script, { 'android/app/real.xml': manifest(provider()) })).toEqual(findings);
  });
});

test.each([
  ['bad', 'good'],
  ['expo', 'bad', 'good'],
])('a broken package.json leaves only its package unchecked: %s', (...names) => {
  const files = {
    'package.json': JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) }),
    'node_modules/expo/package.json': '{ "dependencies": { "bad": "*" } }',
    'node_modules/bad/package.json': '{ "name": ',
  };
  const report = check(
    app(''),
    files,
    library(
      'node_modules/good/android',
      provider({ flags: '', resource: 'android:resource="@xml/lib_paths"' }),
    ),
  );
  expect(report.findings).toMatchObject([
    { severity: 'error', code: 'provider-does-not-grant' },
    { severity: 'unchecked', code: 'unreadable-file', file: expect.stringMatching(/bad.package\.json$/) },
  ]);
});

test("the project's own broken package.json stops the check", () => {
  expect(() => check(app(), { 'package.json': '{' })).toThrow(
    expect.objectContaining({ code: 'INVALID_PROJECT' }),
  );
});
