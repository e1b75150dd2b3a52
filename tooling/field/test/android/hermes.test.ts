import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, onTestFinished, test } from 'vitest';
import { connectDevice, launchJvm } from '../../../../packages/android/test/device/launch.ts';
import { npmPackages } from '../../src/cache.ts';
import { install, outputOf } from '../../src/project.ts';

const BUNDLER = [
  'metro@0.83.8',
  '@react-native/metro-babel-transformer@0.83.9',
  '@babel/core@7.28.5',
  '@babel/runtime@7.28.4',
];
/** React Native's own AbortController, and the base64 that newer versions of Hermes have built in. */
const GLOBALS = ['abort-controller@3.0.0', 'base-64@1.0.0'];

async function bundle() {
  const ours = ['@fileferry/android', '@fileferry/preferences', '@fileferry/repository'];
  const project = await install([...ours, ...BUNDLER, ...GLOBALS], {
    programs: new URL('programs', import.meta.url),
  });
  const contract = readFileSync(join(repoRoot, 'tooling/contracts/files.ts'), 'utf8');
  writeFileSync(join(project.dir, 'files.ts'), contract.replace("'vitest'", "'./forwarding-vitest.js'"));
  writeFileSync(join(project.dir, 'entry.js'), "require('./host.js'); require('./app.js');");
  cpSync(join(repoRoot, 'tooling/checks/src/metro-build.cjs'), join(project.dir, 'metro-build.cjs'));
  await outputOf(project.node('metro-build.cjs'));
  return readFileSync(join(project.dir, 'bundle.js'), 'utf8');
}

/** The VM has no input or output but its prompt, which takes one line of ASCII at a time. */
async function startHermes() {
  const folder = process.platform === 'darwin' ? 'osx-bin' : 'linux64-bin';
  const program = join(
    await npmPackages(['hermes-engine-cli@0.12.0']),
    'hermes-engine-cli',
    folder,
    'hermes',
  );
  const vm = spawn(program, ['-w', '-prompt=', '-prompt2='], { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void vm.kill());
  vm.stdin.on('error', () => {});
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const call = (name, value) =>
    vm.stdin.write(`void ${name}(${JSON.stringify(value).replace(/[^ -~]/g, escaped)})\n`);
  return { call, lines: createInterface({ input: vm.stdout }) };
}

describeWithTools(['mvn'], 'a Metro bundle on the Hermes VM, over the Java core', () => {
  test('passes the file contract, and stores, syncs, downloads and shares', {
    timeout: 900_000,
  }, async () => {
    const [code, jvm] = await Promise.all([bundle(), launchJvm()]);
    onTestFinished(jvm.stop);
    const { transport } = connectDevice(jvm, 35);
    const server = createServer((_, response) => response.end('a picture')).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');

    const { call, lines } = await startHermes();
    transport.subscribe((event, json) => call('receive', { event, json }));
    call('(0, eval)', `pictureUrl = 'http://127.0.0.1:${server.address().port}/a.txt';\n${code}`);
    call('receive', {});
    const titles = [];
    for await (const line of lines) {
      // The prompt echoes the value of each line. Anything else is an uncaught error.
      if (!line.startsWith('@')) expect(line, titles.at(-1)).toMatch(/^(undefined)?$/);
      const { id, method, json, delayMs, title, matcher, actual, expected, note, error, done } =
        line.startsWith('@') ? JSON.parse(line.slice(1)) : {};
      if (method)
        void transport.call(method, json).then(
          (reply) => call('receive', { id, json: reply }),
          () => {},
        );
      if (delayMs !== undefined) setTimeout(() => call('receive', { id }), delayMs).unref();
      if (title) titles.push(title);
      if (matcher) expect.soft(actual, `${titles.at(-1)} ${note ?? ''}`)[matcher](expected);
      if (error) expect.soft(error, titles.at(-1)).toBeUndefined();
      if (done) return void expect(titles).toHaveLength(done);
    }
    expect.unreachable(`Hermes ended during: ${titles.at(-1)}`);
  });
});
