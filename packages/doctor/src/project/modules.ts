import { basename, dirname, join } from 'node:path';
import { entriesOf, isFile, readCode, readText } from './files.ts';

/** One Gradle module: an app or a library. */
export interface Module {
  dir: string;
  isApp: boolean;
  applicationId: string | undefined;
  namespace: string | undefined;
  /** Its build script, without comments. */
  gradle: string;
  /** The manifest that every variant has. */
  manifest: string;
  /** The manifests of build types and flavours, each of which is merged over `manifest` in some variant. */
  overlays: string[];
}

const MANIFEST = 'AndroidManifest.xml';
const MAX_DEPTH = 10;
/** Build output, other people's code, and manifests that are not part of an app. */
const SKIPPED =
  /^(?:\..*|node_modules|build|intermediates|target|Pods|ios|test|tests|__tests__|androidTest\w*|test[A-Z]\w*)$/;
/** Source folders are deep, and hold no manifest. */
const SOURCES = new Set(['java', 'kotlin', 'res', 'assets', 'cpp', 'jni']);

function findManifests(dir: string, depth: number): string[] {
  const isSourceSet = basename(dirname(dir)) === 'src';
  return entriesOf(dir).flatMap((entry) => {
    const path = join(dir, entry.name);
    if (entry.name === MANIFEST) return isFile(path) ? [path] : [];
    const isSkipped = SKIPPED.test(entry.name) || (isSourceSet && SOURCES.has(entry.name));
    return entry.isDirectory() && !isSkipped && depth < MAX_DEPTH ? findManifests(path, depth + 1) : [];
  });
}

/** `app` for `app/src/main/AndroidManifest.xml`; in the older layout, the manifest's own folder. */
function moduleDirOf(manifest: string): string {
  const sourceSets = dirname(dirname(manifest));
  return basename(sourceSets) === 'src' ? dirname(sourceSets) : dirname(manifest);
}

/** A setting that the script spells out. A computed one would take Gradle itself to read. */
function gradleSetting(gradle: string, name: string): string | undefined {
  return new RegExp(`\\b${name}\\s*[=(]?\\s*["']([\\w.]+)["']`).exec(gradle)?.[1];
}

/** Describes the module that a manifest belongs to. */
export function moduleOf(manifest: string, overlays: string[] = []): Module {
  const dir = moduleDirOf(manifest);
  const gradle = readCode(join(dir, 'build.gradle')) ?? readCode(join(dir, 'build.gradle.kts')) ?? '';
  const hasAppPlugin = /android\.?application/i.test(gradle);
  const hasId = /(?:^|\{)\s*applicationId\b/m.test(gradle);
  // An app's script may mention a library, as in the name of a dependency.
  const isLibrary = /android\.?library/i.test(gradle) && !(hasAppPlugin && hasId);
  return {
    dir,
    isApp: !isLibrary && (hasAppPlugin || hasId || basename(dir) === 'app' || hasLauncher(manifest)),
    // Flavours, which have ids of their own, may come first.
    applicationId: gradleSetting(gradle.slice(Math.max(gradle.indexOf('defaultConfig'), 0)), 'applicationId'),
    namespace: gradleSetting(gradle, 'namespace'),
    gradle,
    manifest,
    overlays,
  };
}

function hasLauncher(manifest: string): boolean {
  try {
    return readText(manifest)?.includes('android.intent.category.LAUNCHER') ?? false;
  } catch {
    // The fault is reported when the manifest is parsed.
    return false;
  }
}

/** The modules in and below a folder. */
export function findModules(dir: string): Module[] {
  const byModule = new Map<string, string[]>();
  for (const manifest of findManifests(dir, 0)) {
    const key = moduleDirOf(manifest);
    byModule.set(key, [...(byModule.get(key) ?? []), manifest]);
  }
  return [...byModule.values()].flatMap((manifests) => {
    const main =
      manifests.find((path) => /^(?:main|androidMain)$/.test(basename(dirname(path)))) ?? manifests[0];
    return main
      ? [
          moduleOf(
            main,
            manifests.filter((path) => path !== main),
          ),
        ]
      : [];
  });
}
