import { cpSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { jdkTool, maven } from '../../../../packages/android/test/device/build.ts';
import { cached } from '../../src/cache.ts';
import { outputOf, type Project } from '../../src/project.ts';

const pom = new URL('tools/pom.xml', import.meta.url);

/** The jars of one profile of `tools/pom.xml`. */
export async function toolJars(profile: 'lint' | 'gradle' | 'framework'): Promise<string[]> {
  const dir = await cached(`android-${profile}`, [readFileSync(pom, 'utf8')], async (dir) => {
    cpSync(pom, join(dir, 'pom.xml'));
    await maven(dir, [`-P${profile}`]);
  });
  return readFileSync(join(dir, 'classpath.txt'), 'utf8')
    .split(delimiter)
    .filter((path) => path.endsWith('.jar'));
}

/** Runs a Java program in the project, and returns what it printed. */
export function java(project: Project, classPath: string[], args: string[]): Promise<string> {
  const options = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', `-Duser.home=${project.env.HOME}`];
  return outputOf(project.start(jdkTool('java'), [...options, '-cp', classPath.join(delimiter), ...args]));
}
