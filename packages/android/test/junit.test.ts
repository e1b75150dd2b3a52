import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, test } from 'vitest';
import { coreDir, maven } from './device/build.ts';
import { describeOnAndroid, runInJvm } from './device/jvm.ts';

const classes = readdirSync(join(coreDir, 'src/test/java'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('Test.java'))
  .map((file) => file.replace(/\.java$/, '').replace(/[/\\]/g, '.'));

describeOnAndroid('the Java core', () => {
  test.each(classes)('passes %s', async (name) => {
    expect(await text(await runInJvm(name))).toMatch(/^[1-9]\d* run, 0 failed, 0 skipped\n$/);
  });

  test('does not build with an unguarded call above API 24', async () => {
    const project = tempDir();
    const sources = join(project, 'src/main/java');
    mkdirSync(sources, { recursive: true });
    cpSync(join(coreDir, 'pom.xml'), join(project, 'pom.xml'));
    writeFileSync(
      join(sources, 'TooNew.java'),
      `class TooNew {
        Object fromAndroid(android.content.Context context) { return context.getMainExecutor(); }
        Object fromJava(java.io.File file) { return file.toPath(); }
      }`,
    );
    await expect(maven(project, ['--offline', 'process-classes'])).rejects.toThrow(
      /Undefined reference.*getMainExecutor[\s\S]*Undefined reference.*toPath/,
    );
  });
});
