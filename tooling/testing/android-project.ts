import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tempDir } from './temp-dir.ts';

const STOCK = 'androidx.core.content.FileProvider';
const PATHS_KEY = 'android.support.FILE_PROVIDER_PATHS';

/** The placeholder, followed by a suffix. */
export const ofApp = (suffix: string) => `\${applicationId}.${suffix}`;

/** A manifest whose components start on line 3. */
export const manifest = (components = '', permissions = '') =>
  `<manifest xmlns:android="http://schemas.android.com/apk/res/android" xmlns:tools="http://schemas.android.com/tools">
${permissions}<application>
${components}
</application></manifest>`;

/** A healthy provider, but for what is overridden. Its meta-data is on its second line. */
export function provider({
  name = STOCK,
  authority = ofApp('files'),
  flags = 'android:exported="false" android:grantUriPermissions="true"',
  key = PATHS_KEY,
  resource = 'android:resource="@xml/paths"',
} = {}) {
  const metaData = key && `<meta-data android:name="${key}" ${resource} />`;
  return `<provider android:name="${name}" android:authorities="${authority}" ${flags}>\n${metaData}</provider>`;
}

/** A paths file with one root a line, from line 2. */
export const paths = (...roots: string[]) => `<paths>\n${roots.join('\n')}\n</paths>`;

/** The files of an app module. */
export const app = (components = provider(), roots = paths('<files-path name="docs" path="docs/" />')) => ({
  'android/app/build.gradle': `apply plugin: 'com.android.application'
    android { namespace "com.acme.code"
      // applicationId "com.old"
      defaultConfig { applicationId "com.acme" } }`,
  'android/app/src/main/AndroidManifest.xml': manifest(components),
  'android/app/src/main/res/xml/paths.xml': roots,
});

/** The files of a library module in `dir`, with a paths file named `resource`. */
export const library = (dir: string, components: string, resource = 'lib_paths') => ({
  [`${dir}/build.gradle`]: `apply plugin: 'com.android.library'`,
  [`${dir}/src/main/AndroidManifest.xml`]: manifest(components),
  [`${dir}/src/main/res/xml/${resource}.xml`]: paths('<cache-path name="lib" path="lib/" />'),
});

/** Writes files into a new folder. Of several sets, the later wins. */
export function writeProject(...sets: Record<string, string | Uint8Array>[]) {
  const dir = tempDir();
  for (const [path, content] of sets.flatMap(Object.entries)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
  return dir;
}

/** The app's build script, with further lines. */
export const gradle = (lines: string) => ({
  'android/app/build.gradle': `${app()['android/app/build.gradle']}\n${lines}`,
});
