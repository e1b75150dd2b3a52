import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { moveIntoPlace } from '@fileferry/disk/node';
import { APP, CORE, SDK, TOOLS, WORK } from './places.ts';
import { run } from './programs.ts';
import type { Toolchain } from './toolchain.ts';

function filesBelow(folder: string, extension: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith(extension)).map((name) => join(folder, name));
}

/** Paths go in a file, as a command line on Windows would not hold them. */
function argumentFile(name: string, lines: string[]): string {
  writeFileSync(join(WORK, name), lines.join('\n'));
  return `@${join(WORK, name)}`;
}

/** Compiles the Java below `sources` into the folder `classes`, with every warning an error. */
export function compileJava(sources: string[], classPath: string[], classes: string): Promise<void> {
  const files = sources.flatMap((folder) => filesBelow(folder, '.java'));
  return run('javac', [
    // Android's jar names annotations that it does not contain, and libraries name jars that they lack.
    ...['--release', '17', '-encoding', 'UTF-8', '-proc:none', '-Xlint:all,-classfile,-path', '-Werror'],
    ...['-cp', classPath.join(delimiter), '-d', classes],
    argumentFile(
      'sources.txt',
      files.map((file) => JSON.stringify(file)),
    ),
  ]);
}

/** Compiles the app with the core. */
export function compileApp({ framework, libraries }: Toolchain): Promise<void> {
  const sources = [CORE, APP].map((project) => join(project, 'src/main/java'));
  return compileJava(sources, [framework, ...libraries], join(WORK, 'classes'));
}

/** Shrinks what `compileApp` made into a ZIP: as dex for a device, or as class files for a JVM. */
export async function minify(
  { tools, platform, libraries }: Toolchain,
  keepRules: string,
  form: 'dex' | 'classfile',
): Promise<string> {
  const classes = filesBelow(join(WORK, 'classes'), '.class');
  const rules = [keepRules, join(APP, 'keep.pro')];
  // This is the slow step, and most changes are to the page.
  const hash = createHash('sha256');
  for (const file of [...rules, ...classes]) hash.update(readFileSync(file));
  const kept = join(TOOLS, `${form}-${hash.digest('hex').slice(0, 16)}.zip`);
  if (existsSync(kept)) return kept;

  const output = join(WORK, `${form}.zip`);
  await run('java', [
    ...[
      '-Xms1g',
      '-cp',
      tools,
      'com.android.tools.r8.R8',
      '--release',
      '--lib',
      platform,
      '--output',
      output,
    ],
    ...(form === 'dex' ? ['--min-api', SDK.min] : ['--classfile']),
    ...rules.flatMap((file) => ['--pg-conf', file]),
    ...['--pg-map-output', kept.replace(/zip$/, 'mapping.txt'), ...libraries],
    argumentFile(`${form}-inputs.txt`, classes),
  ]);
  await moveIntoPlace(output, kept);
  return kept;
}
