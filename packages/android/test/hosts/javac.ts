import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { coreDir } from '../device/build.ts';
import { type Device, startDevice } from '../device/device.ts';
import { runInJvm } from '../device/jvm.ts';
import type { App } from './app.ts';

/** Types that Capacitor's sources import but do not hold: its libraries' and its generated `R`. */
const FOREIGN_IMPORT =
  /^import ((?:androidx|org\.apache\.cordova|com\.getcapacitor\.android)[a-z.]*)\.(\w+);/gm;

/** As much of them as compiling `Plugin` takes. The others are empty classes. */
const PLACEHOLDERS: Record<string, string> = {
  ActivityCompat: `class ActivityCompat {
    public static native int checkSelfPermission(android.content.Context context, String permission);
    public static native void requestPermissions(android.app.Activity activity, String[] names, int code);
  }`,
  ActivityResultCallback: 'interface ActivityResultCallback<O> { void onActivityResult(O result); }',
  ActivityResultContract: 'class ActivityResultContract<I, O> {}',
  ActivityResultContracts: `class ActivityResultContracts {
    public static class StartActivityForResult
      extends ActivityResultContract<android.content.Intent, androidx.activity.result.ActivityResult> {}
    public static class RequestMultiplePermissions
      extends ActivityResultContract<String[], java.util.Map<String, Boolean>> {}
  }`,
  ActivityResultLauncher: 'class ActivityResultLauncher<I> { public native void launch(I input); }',
  AppCompatActivity: 'class AppCompatActivity extends android.app.Activity {}',
  CordovaWebView: 'interface CordovaWebView {}',
  ICordovaCookieManager: 'interface ICordovaCookieManager {}',
  NativeToJsMessageQueue: 'class NativeToJsMessageQueue { public static class BridgeMode {} }',
  NonNull: '@interface NonNull {}',
  Nullable: '@interface Nullable {}',
};

/** What loading and calling a plugin takes, in any version. The other classes need the real androidx. */
const CAPACITOR_CLASSES = [
  ...[
    'Plugin',
    'PluginCall',
    'PluginHandle',
    'PluginMethod',
    'PluginMethodHandle',
    'PluginResult',
    'PluginConfig',
  ],
  ...['JSArray', 'JSObject', 'Logger', 'PermissionState', 'NativePlugin'],
  ...['InvalidPluginException', 'InvalidPluginMethodException', 'PluginLoadException'],
  ...[
    'annotation/ActivityCallback',
    'annotation/CapacitorPlugin',
    'annotation/Permission',
    'annotation/PermissionCallback',
  ],
];

function filesIn(dir: string, extension: string): string[] {
  return readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(extension));
}

function javaFiles(dir: string): string[] {
  return filesIn(dir, '.java').map((name) => join(dir, name));
}

/** Compiles only the files in `args`; the source path is read only for its signatures. */
async function javac(app: App, output: string, path: ClassPath, args: string[]): Promise<void> {
  const jars = filesIn(join(app.toolchain, 'jars'), '.jar').map((name) => join(app.toolchain, 'jars', name));
  const lines = [
    ...['-encoding', 'UTF-8', '--release', '17', '-proc:none', '-implicit:none', '-d', join(app.dir, output)],
    ...['-classpath', [...jars, ...path.classes].join(delimiter)],
    ...(path.sources.length > 0 ? ['-sourcepath', path.sources.join(delimiter)] : []),
    ...args,
  ];
  const compiler = await runInJvm('dev.fileferry.device.Javac');
  compiler.write(`${lines.join('\n')}\n\n`);
  const report = await text(compiler);
  if (report !== '1 run, 0 failed, 0 skipped\n') throw new Error(report);
}

/** Where a host's types are found. */
interface ClassPath {
  classes: string[];
  sources: string[];
}

/**
 * Capacitor's classes, from the Java sources in its npm package. androidx is published outside Maven
 * Central, so it is replaced by placeholders, none of which the adapter names.
 */
export async function capacitorClasses(app: App, npmPackage: string): Promise<ClassPath> {
  const root = join(app.toolchain, 'node_modules', npmPackage, 'capacitor/src/main/java');
  const contents = javaFiles(root).map((file) => readFileSync(file, 'utf8'));
  const imports = contents.join('\n').matchAll(FOREIGN_IMPORT);
  for (const [, name = '', type = ''] of imports) {
    const source = `package ${name}; public ${PLACEHOLDERS[type] ?? `class ${type} {}`}`;
    app.write({ [`placeholders/${name.replaceAll('.', '/')}/${type}.java`]: source });
  }
  // javac checks the body of a superclass too. Compiled first, its warnings are not counted as ours.
  const sources = [root, join(app.dir, 'placeholders')];
  const used = CAPACITOR_CLASSES.map((name) => join(root, `com/getcapacitor/${name}.java`)).filter(
    existsSync,
  );
  await javac(app, 'capacitor', { classes: [], sources }, [
    ...used,
    ...javaFiles(join(app.dir, 'placeholders')),
  ]);
  return { classes: [join(app.dir, 'capacitor')], sources };
}

/** React Native's classes, from its release AAR. */
export function reactNativeClasses(app: App): ClassPath {
  return { classes: [join(app.toolchain, 'react-android.jar')], sources: [] };
}

// The framework jar names annotations that it does not contain, which is all that `classfile` reports.
const STRICT = ['-Xlint:all,-classfile', '-Werror'];

/** Compiles an adapter's source folders against a host and the packed core, and returns all that it runs on. */
export async function compileAdapter(app: App, folders: string[], host: ClassPath): Promise<string[]> {
  const sources = [join(app.installed, 'android-core/src/main/java'), ...host.sources];
  await javac(app, 'adapter', { ...host, sources }, [...STRICT, ...folders.flatMap(javaFiles)]);
  return [join(app.dir, 'adapter'), ...host.classes];
}

const HOST_CLASSES = {
  capacitor: 'com.getcapacitor.CapacitorHost',
  'react-native': 'com.facebook.react.bridge.ReactNativeHost',
};

/** Starts a device whose calls go through a compiled adapter, driven by that host's classes in `java/`. */
export async function startDeviceWith(
  app: App,
  host: keyof typeof HOST_CLASSES,
  adapter: string[],
): Promise<Device> {
  const core = ['classes', 'test-classes'].map((folder) => join(coreDir, 'target', folder));
  const driver = javaFiles(fileURLToPath(new URL(`java/${host}`, import.meta.url)));
  await javac(app, 'driver', { classes: [...core, ...adapter], sources: [] }, [...STRICT, ...driver]);
  // The driver is first, so that its stand-ins hide the classes that need a WebView or C++.
  const classPath = [join(app.dir, 'driver'), ...adapter].map(
    (path) => pathToFileURL(path.endsWith('.jar') ? path : `${path}/`).href,
  );
  const device = await startDevice();
  await device.control('useHost', { classPath, className: HOST_CLASSES[host] });
  return device;
}
