import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { APP, CORE, TOOLS } from './places.ts';
import { run } from './programs.ts';

/** All that makes an APK, as paths. */
export interface Toolchain {
  aapt2: string;
  /** Android's classes and resources. */
  framework: string;
  /** What R8 may take to be on every device. */
  platform: string;
  /** The core's dependencies, which go into the app. */
  libraries: string[];
  /** The class path of R8, the manifest merger and the signer. */
  tools: string;
}

const POMS = { core: join(CORE, 'pom.xml'), tools: join(APP, 'tools/pom.xml') };
const PLATFORM_JAR = join(APP, 'tools/PlatformJar.java');
const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

function maven(pom: string, ...args: string[]): Promise<void> {
  return run('mvn', ['--batch-mode', '--quiet', '--file', pom, ...args]);
}

function listClassPath(name: keyof typeof POMS, ...args: string[]): Promise<void> {
  // The core's class path has Android's jar, which is no part of its runtime.
  const scope = name === 'core' ? 'compile' : 'runtime';
  const output = `-Dmdep.outputFile=${join(TOOLS, `${name}.txt`)}`;
  return maven(
    POMS[name],
    `${DEPENDENCY_PLUGIN}:build-classpath`,
    `-DincludeScope=${scope}`,
    output,
    ...args,
  );
}

function readToolchain(): Toolchain {
  const classPath = (name: string): string => readFileSync(join(TOOLS, `${name}.txt`), 'utf8');
  const jars = classPath('core').split(delimiter);
  const framework = jars.find((jar) => /android-all[^/\\]*\.jar$/.test(jar)) ?? '';
  const prebuilt = join(CORE, 'target/prebuilt');
  const aapt2 = readdirSync(prebuilt, { recursive: true, encoding: 'utf8' }).find((name) =>
    name.includes('aapt2'),
  );
  return {
    aapt2: join(prebuilt, aapt2 ?? 'aapt2'),
    framework,
    platform: join(TOOLS, 'platform.jar'),
    libraries: jars.filter((jar) => jar !== framework),
    tools: classPath('tools'),
  };
}

/** Has Maven fetch the tools, unless it has done so for these versions. */
export async function openToolchain(report: (step: string) => void): Promise<Toolchain> {
  const hash = createHash('sha256');
  for (const file of [POMS.core, POMS.tools, PLATFORM_JAR]) hash.update(readFileSync(file));
  const stamp = join(TOOLS, `${hash.digest('hex').slice(0, 16)}.ready`);
  if (existsSync(stamp) && existsSync(join(CORE, 'target/prebuilt'))) return readToolchain();

  report("Fetching Android's build tools (about 300 MB, once)");
  rmSync(TOOLS, { recursive: true, force: true });
  mkdirSync(TOOLS, { recursive: true });
  await listClassPath('core', `${DEPENDENCY_PLUGIN}:unpack@aapt2`);
  await listClassPath('tools').catch(() => listClassPath('tools', '--activate-profiles=google'));
  const toolchain = readToolchain();
  chmodSync(toolchain.aapt2, 0o755);
  await run('java', [PLATFORM_JAR, toolchain.framework, toolchain.platform]);
  writeFileSync(stamp, '');
  return toolchain;
}
