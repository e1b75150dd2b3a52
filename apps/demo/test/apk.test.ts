import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { afterEach, expect, test, vi } from 'vitest';
import { buildApk } from '../apk/build.ts';

const JDK = /needs JDK 17 or later, and found no such javac on PATH.*apt-get install default-jdk-headless/;
const MAVEN = /needs Maven.*apt-get install maven/;

afterEach(() => vi.unstubAllEnvs());

// Maven's script ends with 1 when it finds no Java.
test.each([
  ['nothing', {}, [JDK, MAVEN]],
  ['only Maven', { mvn: 'exit 1' }, [JDK]],
  ['only a JDK', { javac: 'echo javac 21.0.4' }, [MAVEN]],
  ['an old JDK', { javac: 'echo javac 11.0.24', mvn: 'exit 0' }, [/found javac 11\.0\.24 on PATH.*apt-get/]],
])('building the APK with %s names what is missing, and how to get it', async (_, programs, lines) => {
  const bin = tempDir();
  for (const [name, script] of Object.entries(programs)) {
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  vi.stubEnv('PATH', bin).stubEnv('JAVA_HOME', undefined);
  const { message } = await buildApk(() => {}).catch((error) => error);
  expect(message.split('\n')).toEqual(lines.map((line) => expect.stringMatching(line)));
});
