import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { sendTextIntent } from '@fileferry/intents';
import { parseXml } from '@fileferry/xml';
import { describe, expect, test } from 'vitest';
import type { Device } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { type App, describeWithHosts } from './hosts/app.ts';
import { doctor } from './hosts/doctor.ts';
import { capacitorClasses, compileAdapter, reactNativeClasses, startDeviceWith } from './hosts/javac.ts';
import { readmeCode } from './hosts/readme.ts';
import { versions } from './hosts/toolchain.ts';

const CAPACITOR = ['@capacitor/android', '@capacitor/cli', '@capacitor/core'];
const REACT_NATIVE = ['react', 'react-native'];
const MANIFEST = 'android/app/src/main/AndroidManifest.xml';
const DEFAULT_ROOTS = ['files', 'cache', 'external-files', 'external-cache', 'external-media'];

/** The manifest that the core's own tests run under. */
const testedManifest = readFileSync(
  new URL('../android-core/src/test/AndroidManifest.xml', import.meta.url),
  'utf8',
);

function attributesOf(manifest: string, component: string) {
  const components = parseXml(manifest).children.find(({ name }) => name === 'application')?.children ?? [];
  const attributes = components.map((element) =>
    Object.fromEntries(element.attributes.map(({ name, value }) => [name, value])),
  );
  return attributes.filter(({ name }) => name === `dev.fileferry.${component}`);
}

function expectDeclaredAsTested(manifest: string, component: string) {
  expect(attributesOf(manifest, component)).toHaveLength(1);
  expect(attributesOf(manifest, component)).toEqual(attributesOf(testedManifest, component));
}

/** Gradle cannot run here, so this at least follows the module's script to the files that it names. */
function expectGradleInputs(module: string) {
  const [, script = ''] =
    /apply from: file\('(.+)'\)/.exec(readFileSync(join(module, 'build.gradle'), 'utf8')) ?? [];
  const gradle = readFileSync(join(module, script), 'utf8');
  const core = join(module, /def core = file\('(.+)'\)/.exec(gradle)?.[1] ?? '');
  const inputs = [...gradle.matchAll(/new File\(core, '(.+)'\)/g)].map(([, name = '']) => name);
  expect(inputs.filter((name) => existsSync(join(core, name)))).toEqual([
    'AndroidManifest.xml',
    'java',
    'res',
  ]);
}

function expectAutolinked(app: App, config: string) {
  expect(JSON.parse(config).dependencies['@fileferry/android'].platforms.android).toMatchObject({
    sourceDir: join(app.installed, 'android'),
    packageImportPath: 'import dev.fileferry.reactnative.FileferryPackage;',
    packageInstance: 'new FileferryPackage()',
    libraryName: 'FileferrySpec',
    cmakeListsPath: join(app.installed, 'android/build/generated/source/codegen/jni/CMakeLists.txt'),
  });
  expectGradleInputs(join(app.installed, 'android'));
}

/** Replies, failures and events cross the adapter, and a reload frees what the last JavaScript held. */
async function expectWorkingAdapter({ android, transport, control, restart }: Device) {
  expect(await android.getAppInfo()).toEqual({ applicationId: 'com.example.app', apiLevel: 35 });
  await expect(android.stat('/missing')).rejects.toMatchObject({ code: 'NOT_FOUND' });

  const waiting = android.openDocuments().catch((error) => error.code);
  await expect.poll(() => control('waitingCount')).toBe(1);
  await restart();
  expect(await waiting).toBe('CLOSED');

  const events = [];
  transport.subscribe((name, json) => events.push([name, JSON.parse(json)]));
  // As onReceive does: it listens, then looks for what came earlier.
  expect(await transport.call('mailbox.claim', '{"box":"incoming"}')).toBe('{}');
  await control('send', { intent: sendTextIntent('Ahoy') });
  await expect.poll(() => events).toEqual([['mailbox', { box: 'incoming' }]]);
}

/** Metro must be told of packages above the app. Its cache is kept with them, since it is as costly to fill. */
function metroConfig({ toolchain }: App): string {
  return `const config = require('expo/metro-config').getDefaultConfig(__dirname);
    config.watchFolders = [${JSON.stringify(join(toolchain, 'node_modules'))}];
    config.cacheStores = ({ FileStore }) => [new FileStore({ root: ${JSON.stringify(join(toolchain, 'metro-cache'))} })];
    module.exports = config;`;
}

describeWithHosts('the packed package', (newApp) => {
  describe('in a Capacitor app', () => {
    test("is found by cap sync, and with the README's opt-ins the doctor finds nothing wrong", async () => {
      const app = newApp(CAPACITOR);
      app.write({
        'capacitor.config.json': { appId: 'com.example.app', appName: 'App', webDir: 'www' },
        'www/index.html': '<!doctype html>',
      });
      await app.run('@capacitor/cli/bin/capacitor', 'add', 'android');
      await app.run('@capacitor/cli/bin/capacitor', 'sync', 'android');

      expect(JSON.parse(app.read('android/app/src/main/assets/capacitor.plugins.json'))).toEqual([
        { pkg: '@fileferry/android', classpath: 'dev.fileferry.capacitor.FileferryPlugin' },
      ]);
      const settings = app.read('android/capacitor.settings.gradle');
      const [, module = ''] = /fileferry-android'\)\.projectDir = new File\('(.+)'/.exec(settings) ?? [];
      expect(resolve(app.dir, 'android', module)).toBe(join(app.installed, 'android-capacitor'));
      expectGradleInputs(join(app.installed, 'android-capacitor'));

      app.write({
        [MANIFEST]: app.read(MANIFEST).replace('</application>', (end) => readmeCode('xml') + end),
      });
      expectDeclaredAsTested(app.read(MANIFEST), 'incoming.ReceiveActivity');
      expectDeclaredAsTested(app.read(MANIFEST), 'provider.PublicFileProvider');
      expect(await doctor(app)).toEqual({
        errors: [],
        ownWarnings: [],
        roots: { 'com.example.app.fileferry': DEFAULT_ROOTS, 'com.example.app.fileferry.public': ['public'] },
      });
    });

    test('asks for no older Capacitor than is tested', () => {
      const { peerDependencies } = JSON.parse(
        newApp([]).read('node_modules/@fileferry/android/package.json'),
      );
      expect(peerDependencies['@capacitor/core']).toBe(
        `>=${versions['capacitor-android-oldest']?.split('@').at(-1)}`,
      );
    });

    describeOnAndroid('its adapter', () => {
      test.each(['capacitor-android-oldest', 'capacitor-android-9'])(
        'compiles against and runs on %s',
        async (npmPackage) => {
          const app = newApp(CAPACITOR);
          const sources = join(app.installed, 'android-capacitor/src/main/java');
          const adapter = await compileAdapter(app, [sources], await capacitorClasses(app, npmPackage));
          const device = await startDeviceWith(app, 'capacitor', adapter);
          await expectWorkingAdapter(device);

          // A page that is gone claims the share, but the plugin thread gets to that only after the reload.
          await device.transport.call('host.stall', '{}');
          const stale = device.transport.call('mailbox.claim', '{"box":"incoming"}');
          await device.restart();
          await stale;
          expect(await device.transport.call('mailbox.claim', '{"box":"incoming"}')).toContain('Ahoy');
        },
      );
    });
  });

  describe('in a React Native app', () => {
    test('is found by autolinking', async () => {
      const app = newApp([...REACT_NATIVE, '@react-native-community/cli']);
      const cli = '@react-native-community/cli/build/bin.js';
      expectAutolinked(app, await app.run(cli, 'config', '--platform', 'android'));
    });

    describeOnAndroid('its adapter', () => {
      test('passes codegen, and compiles against and runs on its output and React Native', async () => {
        const app = newApp(REACT_NATIVE);
        const { codegenConfig } = JSON.parse(app.read('node_modules/@fileferry/android/package.json'));
        // The two commands that React Native's Gradle plugin runs.
        await app.run(
          '@react-native/codegen/lib/cli/combine/combine-js-to-schema-cli.js',
          ...['--platform', 'android', 'schema.json', join(app.installed, codegenConfig.jsSrcsDir)],
        );
        await app.run(
          'react-native/scripts/generate-specs-cli.js',
          ...['--platform', 'android', '--schemaPath', 'schema.json', '--outputDir', 'codegen'],
          ...[
            '--libraryName',
            codegenConfig.name,
            '--javaPackageName',
            codegenConfig.android.javaPackageName,
          ],
        );

        expect(existsSync(join(app.dir, 'codegen/jni/CMakeLists.txt'))).toBe(true);
        const folders = [join(app.installed, 'android/src/main/java'), join(app.dir, 'codegen/java')];
        const adapter = await compileAdapter(app, folders, reactNativeClasses(app));
        const device = await startDeviceWith(app, 'react-native', adapter);
        await expectWorkingAdapter(device);
      });
    });
  });

  describe('in an Expo app', () => {
    test('is bundled by Metro with the native transport, and compiled by Hermes', async () => {
      const app = newApp([...REACT_NATIVE, 'expo']);
      app.write({
        'index.js':
          "import { createAndroid } from '@fileferry/android/react-native'; createAndroid().getAppInfo();",
        'metro.config.js': metroConfig(app),
      });
      await app.run(
        'expo/bin/cli',
        ...['export:embed', '--platform', 'android', '--dev', 'false', '--minify', 'false', '--bytecode'],
        ...['--entry-file', 'index.js', '--bundle-output', 'bundle.hbc', '--max-workers', '1'],
      );
      expect(app.read('bundle.hbc').includes('built without the Fileferry module')).toBe(true);
    }, 600_000);

    test('is configured by prebuild and autolinked, and the doctor finds nothing wrong', async () => {
      const app = newApp([...REACT_NATIVE, 'expo']);
      const [[plugin, documented]] = JSON.parse(readmeCode('json')).expo.plugins;
      const options = { ...documented, paths: 'roots.xml', publicProvider: true, installPackages: true };
      app.write({
        'app.json': {
          expo: {
            name: 'App',
            slug: 'app',
            android: { package: 'com.example.app' },
            plugins: [[plugin, options]],
          },
        },
        'roots.xml': '<paths><cache-path name="exports" path="exports" /></paths>',
      });
      const template = join(app.toolchain, 'node_modules/expo/template.tgz');
      await app.run(
        'expo/bin/cli',
        'prebuild',
        '--platform',
        'android',
        '--no-install',
        '--template',
        template,
      );

      expectDeclaredAsTested(app.read(MANIFEST), 'incoming.ReceiveActivity');
      expectDeclaredAsTested(app.read(MANIFEST), 'provider.PublicFileProvider');
      expect(app.read(MANIFEST)).toContain('"android.permission.REQUEST_INSTALL_PACKAGES"');
      const linker = 'expo-modules-autolinking/bin/expo-modules-autolinking.js';
      expectAutolinked(app, await app.run(linker, 'react-native-config', '--platform', 'android', '--json'));
      expect(await doctor(app)).toEqual({
        errors: [],
        ownWarnings: [],
        roots: { 'com.example.app.fileferry': ['exports'], 'com.example.app.fileferry.public': ['public'] },
      });
    });
  });
});
