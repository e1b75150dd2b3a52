import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { App } from './app.ts';
import { jdkTool, run } from './toolchain.ts';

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

function filesIn(dir: string, extension: string): string[] {
  return readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith(extension));
}

function javaFiles(dir: string): string[] {
  return filesIn(dir, '.java').map((name) => join(dir, name));
}

/** Compiles only the files in `args`; the source path is read only for its signatures. */
async function javac(app: App, output: string, path: ClassPath, args: string[]): Promise<void> {
  await run(app.dir, jdkTool('javac'), [
    ...['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-encoding', 'UTF-8', '--release', '17'],
    ...['-proc:none', '-implicit:none', '-d', output],
    ...['-classpath', [join(app.toolchain, 'jars/*'), ...path.classes].join(delimiter)],
    ...['-sourcepath', path.sources.join(delimiter), ...args],
  ]);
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
  const text = javaFiles(root).map((file) => readFileSync(file, 'utf8'));
  const imports = text.join('\n').matchAll(FOREIGN_IMPORT);
  for (const [, name = '', type = ''] of imports) {
    const source = `package ${name}; public ${PLACEHOLDERS[type] ?? `class ${type} {}`}`;
    app.write({ [`placeholders/${name.replaceAll('.', '/')}/${type}.java`]: source });
  }
  // javac checks the body of a superclass too. Compiled first, its warnings are not counted as ours.
  const sources = [root, join(app.dir, 'placeholders')];
  await javac(app, 'capacitor', { classes: [], sources }, [join(root, 'com/getcapacitor/Plugin.java')]);
  return { classes: [join(app.dir, 'capacitor')], sources };
}

/** React Native's classes, from its release AAR. */
export function reactNativeClasses(app: App): ClassPath {
  return { classes: [join(app.toolchain, 'react-android.jar')], sources: [] };
}

/** Compiles source folders against a host and the packed core, and returns the names of the classes made. */
export async function compile(app: App, folders: string[], host: ClassPath): Promise<string[]> {
  const sources = [join(app.installed, 'android-core/src/main/java'), ...host.sources];
  // The framework jar names annotations that it does not contain, which is all that `classfile` reports.
  const strict = ['-Xlint:all,-classfile', '-Werror'];
  await javac(app, 'classes', { ...host, sources }, [...strict, ...folders.flatMap(javaFiles)]);
  return filesIn(join(app.dir, 'classes'), '.class').map((file) =>
    file.replace('.class', '').replace(/[/\\]/g, '.'),
  );
}
