import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { requireTool } from '@fileferry/tooling/testing/system-tools';

/** The core's Maven project. */
export const coreDir = fileURLToPath(new URL('../../android-core', import.meta.url));

/** A program of the JDK that Maven uses. */
export function jdkTool(name: string): string {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', name) : name;
}

/** Runs Maven in `cwd`. A failure quotes what it printed. */
export async function maven(cwd: string, args: string[]): Promise<void> {
  const env = {
    ...process.env,
    MAVEN_OPTS: `-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${process.env.MAVEN_OPTS ?? ''}`,
  };
  await promisify(execFile)(requireTool('mvn'), ['--batch-mode', '--no-transfer-progress', ...args], {
    cwd,
    env,
  }).catch((error) => {
    const problems = `${error.stdout}`.split('\n').filter((line) => !line.includes('[INFO]'));
    throw new Error(`Maven failed:\n${problems.join('\n')}${error.stderr}`);
  });
}

function hashOfSources(): string {
  const sources = readdirSync(join(coreDir, 'src'), { recursive: true, encoding: 'utf8' });
  const hash = createHash('sha256').update(coreDir);
  for (const name of ['pom.xml', ...sources.sort().map((source) => join('src', source))]) {
    if (statSync(join(coreDir, name)).isFile()) hash.update(name).update(readFileSync(join(coreDir, name)));
  }
  return hash.digest('hex');
}

/** Compiles the core and its tests and checks them against API 24, unless nothing changed. Returns the class path. */
export async function buildCore(): Promise<string> {
  const stamp = join(coreDir, 'target/sources.sha256');
  const hash = hashOfSources();
  if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== hash) {
    await maven(coreDir, ['test-compile']);
    writeFileSync(stamp, hash);
  }
  const libraries = readFileSync(join(coreDir, 'target/classpath.txt'), 'utf8');
  return [join(coreDir, 'target/test-classes'), join(coreDir, 'target/classes'), libraries].join(delimiter);
}
