import { execFile, type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

const GET_JDK =
  'Install a JDK: "apt-get install default-jdk-headless", "brew install openjdk@17", or from adoptium.net.';
const GET_MAVEN = 'Install it: "apt-get install maven", "brew install maven", or from maven.apache.org.';

function commandFor(program: string): string {
  const { JAVA_HOME } = process.env;
  return JAVA_HOME && ['java', 'javac', 'keytool'].includes(program)
    ? join(JAVA_HOME, 'bin', program)
    : program;
}

/** Maven is a batch file on Windows, which only a shell starts. */
const needsShell = (program: string): boolean => program === 'mvn' && process.platform === 'win32';

/** Throws unless a JDK of version 17 or later and Maven are there, and says how to get what is not. */
export function requirePrograms(): void {
  const askVersion = (program: string): SpawnSyncReturns<Buffer> =>
    spawnSync(commandFor(program), ['--version'], { shell: needsShell(program) });
  const [javac, maven] = [askVersion('javac'), askVersion('mvn')];
  const jdk = javac.status === 0 ? String(javac.stdout).trim() : '';
  const hasJdk = Number(/\d+/.exec(jdk)?.[0]) >= 17;
  // Maven needs Java too, so without that its failing does not show that it is missing.
  const lacksMaven = hasJdk ? maven.status !== 0 : maven.error !== undefined;
  const where = process.env.JAVA_HOME ? `in JAVA_HOME (${process.env.JAVA_HOME})` : 'on PATH';
  const problems = [
    !hasJdk &&
      `Building the APK needs JDK 17 or later, and found ${jdk || 'no such javac'} ${where}. ${GET_JDK}`,
    lacksMaven && `Building the APK needs Maven, and "mvn" did not run. ${GET_MAVEN}`,
  ].filter(Boolean);
  if (problems.length > 0) throw new Error(problems.join('\n'));
}

/** Runs a program to its end. A failure quotes what it printed. */
export async function run(program: string, args: string[], cwd?: string): Promise<void> {
  const shell = needsShell(program);
  const words = shell ? args.map((word) => `"${word}"`) : args;
  // These runs are short, and the JVM's second compiler would only slow them.
  const env = {
    ...process.env,
    JAVA_TOOL_OPTIONS: `-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${process.env.JAVA_TOOL_OPTIONS ?? ''}`,
  };
  await promisify(execFile)(commandFor(program), words, { cwd, env, shell, maxBuffer: 2 ** 26 }).catch(
    (cause) => {
      throw new Error(`${program} failed:\n${`${cause.stdout}${cause.stderr}`.trim() || cause.message}`, {
        cause,
      });
    },
  );
}
