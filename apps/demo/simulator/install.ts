import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { buildCore } from '../../../packages/android/test/device/build.ts';
import { type DeviceJvm, launchJvm } from '../../../packages/android/test/device/launch.ts';
import { APK, buildApk } from '../apk/build.ts';
import { compileJava, minify } from '../apk/code.ts';
import { APPLICATION_ID, CORE, DEMO, WORK } from '../apk/places.ts';

/** Robolectric reads its settings from the class path, and the first file of a name wins over the core's. */
function writeSettings(classes: string, manifest: string): void {
  const write = (name: string, settings: Record<string, string>): void =>
    writeFileSync(
      join(classes, name),
      Object.entries(settings)
        .map((pair) => `${pair.join('=').replaceAll('\\', '/')}\n`)
        .join(''),
    );
  mkdirSync(join(classes, 'com/android/tools'), { recursive: true });
  write('com/android/tools/test_config.properties', {
    android_merged_manifest: manifest,
    android_resource_apk: APK,
    android_custom_package: APPLICATION_ID,
  });
  const shadows = /^shadows=(.*)$/m.exec(
    readFileSync(join(CORE, 'src/test/resources/robolectric.properties'), 'utf8'),
  )?.[1];
  write('robolectric.properties', {
    application: 'dev.fileferry.device.RecordingApplication',
    shadows: `${shadows},dev.fileferry.demo.simulator.RelayedWebView`,
  });
}

/**
 * Builds the APK and starts a JVM that has it: its binary manifest, resources and assets, and its classes as R8
 * minifies them. A JVM cannot run dex, so R8 writes class files from the same input and rules.
 */
export async function installApk(report: (step: string) => void): Promise<DeviceJvm> {
  const { toolchain, resources } = await buildApk(report);
  report("Starting Android's classes in a JVM");
  const [minified, device] = await Promise.all([
    minify(toolchain, resources.keepRules, 'classfile'),
    buildCore(),
  ]);
  const classes = join(WORK, 'simulator');
  await compileJava([join(DEMO, 'simulator/java')], device.split(delimiter), classes);
  writeSettings(classes, resources.manifest);
  return launchJvm([], [classes, minified, device].join(delimiter));
}
