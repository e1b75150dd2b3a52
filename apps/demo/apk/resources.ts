import { X509Certificate } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { build } from 'vite';
import { PICTURES } from '../src/server/samples/catalog.ts';
import { APP, APPLICATION_ID, CORE, DEMO, SDK, WORK } from './places.ts';
import { run } from './programs.ts';
import type { Toolchain } from './toolchain.ts';

/** As many as the gallery shows at first. */
const BUNDLED_PICTURES = 10;

/** The APK without its code, and the rules that keep the code which its manifest names. */
export interface Resources {
  apk: string;
  manifest: string;
  keepRules: string;
}

/** The steps that the Android package's README asks a person to try on a device. */
function readChecklist(): string[] {
  const readme = readFileSync(join(CORE, '../README.md'), 'utf8');
  const steps = [...readme.matchAll(/^- \[ \] (.+(?:\r?\n {2}.+)*)/gm)];
  if (steps.length === 0) throw new Error("The Android package's README has no checklist.");
  return steps.map(([, step = '']) => step.replace(/\s+/g, ' ').replaceAll('`', '').trim());
}

/** The scripted cases that the self-check plays to the downloader, by group. */
function readDownloadCases(): [string, unknown][] {
  const folder = join(repoRoot, 'tooling/servers/cases');
  const groups = readdirSync(folder).filter((name) => name.endsWith('.json'));
  return groups.map((name) => [
    basename(name, '.json'),
    JSON.parse(readFileSync(join(folder, name), 'utf8')),
  ]);
}

async function gatherAssets(): Promise<string> {
  const assets = join(WORK, 'assets');
  await build({ configFile: join(DEMO, 'vite.phone.config.ts'), build: { outDir: join(assets, 'page') } });
  cpSync(join(DEMO, 'res'), join(assets, 'res'), { recursive: true });
  writeFileSync(join(assets, 'checklist.json'), JSON.stringify(readChecklist()));
  writeFileSync(join(assets, 'download-cases.json'), JSON.stringify(readDownloadCases()));
  mkdirSync(join(assets, 'pictures'));
  for (const { name, make } of PICTURES.slice(0, BUNDLED_PICTURES)) {
    writeFileSync(join(assets, 'pictures', name), await make());
  }
  return assets;
}

/** A resource folder with the root certificate that `res/xml/network.xml` names. */
function writeExtraRoot(): string {
  const root = rootCertificates.find((pem) => new X509Certificate(pem).subject.endsWith('CN=ISRG Root X1'));
  if (!root) throw new Error("This version of Node does not hold Let's Encrypt's root, ISRG Root X1.");
  mkdirSync(join(WORK, 'res/raw'), { recursive: true });
  writeFileSync(join(WORK, 'res/raw/lets_encrypt.pem'), `${root}\n`);
  return join(WORK, 'res');
}

async function mergeManifests({ tools }: Toolchain): Promise<string> {
  // Gradle would fill in a library's package and versions.
  const library = join(WORK, 'core-manifest.xml');
  const versions = `<uses-sdk android:minSdkVersion="${SDK.min}" android:targetSdkVersion="${SDK.target}" />`;
  const core = readFileSync(join(CORE, 'src/main/AndroidManifest.xml'), 'utf8');
  writeFileSync(
    library,
    core.replace(/<manifest([^>]*)>/, `<manifest$1 package="dev.fileferry">${versions}`),
  );

  const merged = join(WORK, 'AndroidManifest.xml');
  const properties = { PACKAGE: APPLICATION_ID, MIN_SDK_VERSION: SDK.min, TARGET_SDK_VERSION: SDK.target };
  await run('java', [
    ...['-cp', tools, 'com.android.manifmerger.Merger', '--remove-tools-declarations'],
    ...['--main', join(APP, 'src/main/AndroidManifest.xml'), '--libs', library, '--out', merged],
    ...Object.entries(properties).flatMap(([name, value]) => ['--property', `${name}=${value}`]),
  ]);
  return merged;
}

/** Builds the page, merges the manifests, and links them with the app's and the core's resources. */
export async function linkResources(toolchain: Toolchain): Promise<Resources> {
  const { aapt2, framework } = toolchain;
  const [assets, manifest] = await Promise.all([gatherAssets(), mergeManifests(toolchain)]);
  const compiled: string[] = [];
  for (const folder of [join(CORE, 'src/main/res'), join(APP, 'src/main/res'), writeExtraRoot()]) {
    const archive = join(WORK, `res-${compiled.length}.zip`);
    await run(aapt2, ['compile', '--dir', folder, '-o', archive]);
    compiled.push(archive);
  }
  const resources = { apk: join(WORK, 'resources.apk'), manifest, keepRules: join(WORK, 'manifest.pro') };
  const { version } = JSON.parse(readFileSync(join(DEMO, 'package.json'), 'utf8'));
  await run(aapt2, [
    ...['link', '-I', framework, '--manifest', manifest, '-A', assets, '-o', resources.apk],
    ...['--proguard', resources.keepRules, '--version-code', '1', '--version-name', version, ...compiled],
  ]);
  return resources;
}
