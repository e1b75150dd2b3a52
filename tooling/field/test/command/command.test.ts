import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { launchNginx } from '@fileferry/tooling/servers/nginx';
import { listTree } from '@fileferry/tooling/testing/archive-cases';
import { NETWORK_TOOLS, startHosts } from '@fileferry/tooling/testing/hosts';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { install, outputOf, type Project } from '../../src/project.ts';
import { startInTerminal } from './terminal.ts';

let project: Project;
beforeAll(async () => {
  project = await install(['fileferry']);
});

function folderOf(files: Record<string, string | Uint8Array>) {
  const dir = tempDir();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dir, name)), { recursive: true });
    fs.writeFileSync(join(dir, name), content);
  }
  return dir;
}

describeWithTools(['wget', 'curl', 'aria2c'], 'a link that share prints', () => {
  test('is saved under the name of its file', async () => {
    const server = project.fileferry(['share', 'report.pdf'], { cwd: folderOf({ 'report.pdf': 'text' }) });
    const url = await server.nextLine();
    for (const [command, flag] of [
      ['wget', '-q'],
      ['curl', '-fsSO'],
    ]) {
      const cwd = tempDir();
      await outputOf(project.start(command, [flag, url], { cwd }));
      expect(listTree(cwd)).toEqual({ 'report.pdf': 'text' });
    }
  });

  test('fetched in ranges is one line', async () => {
    const server = project.fileferry(['share', 'film.mp4'], {
      cwd: folderOf({ 'film.mp4': seededBytes(8 * 2 ** 20) }),
    });
    let notes = '';
    server.child.stderr.on('data', (text) => {
      notes += text;
    });
    const flags = ['-q', '-x4', '-s4', '-k1M', '--max-download-limit=8M'];
    await outputOf(project.start('aria2c', [...flags, await server.nextLine()], { cwd: tempDir() }));
    await expect.poll(() => notes, { timeout: 60_000 }).toContain('Sent');
    const { stderr } = await server.kill('SIGINT');
    expect(stderr.match(/^(Sent|The download).*/gm)).toEqual(['Sent film.mp4 (8.0 MiB)']);
  });

  test('takes its password from curl, and once used up lets the command exit', async () => {
    const args = ['share', 'a.txt', '--max-uses', '1', '--exit-on-end', '--page'];
    const server = project.fileferry(args, {
      cwd: folderOf({ 'a.txt': 'text' }),
      env: { FILEFERRY_PASSWORD: 'open up' },
    });
    const url = await server.nextLine();
    expect((await project.start('curl', ['-fsS', url]).result).stderr).toContain('401');
    expect(await outputOf(project.start('curl', ['-fsS', '-u', ':open up', url]))).toBe('text');
    expect((await server.result).code).toBe(0);
  });
});

describeWithTools(['tmux'], 'on a screen of 80 by 24', () => {
  test('share shows its whole code, its link and how to take it back', async () => {
    const name = 'Minutes of the annual general meeting, final version.pdf';
    const terminal = startInTerminal(
      project,
      ['share', name, '--write', '--max-uses', '3'],
      folderOf({ [name]: 'text' }),
    );
    const screen = await terminal.showing(/^http:\S+\.pdf\s*$/m);
    expect(terminal.scrolledOff()).toBe(0);
    expect(screen.match(/^[█▀▄][█▀▄ ]{35}[█▀▄]/gm)).toHaveLength(19);
    expect(screen).toMatch(/fileferry revoke [0-9a-f]{16}/);
    expect(await (await fetch(/^http:\S+/m.exec(screen)[0])).text()).toBe('text');
  });

  test.each([
    ['', 404],
    ['y', 200],
  ])('share asks about hidden entries first, and "%s" makes them %i', async (answer, status) => {
    const terminal = startInTerminal(project, ['share', '.'], folderOf({ '.env': 'KEY=1', 'a.txt': '' }));
    expect(await terminal.showing(/hidden entries: \.env\s+Include them\?/)).not.toContain('http:');
    terminal.type(answer);
    const [url] = /^http:\S+/m.exec(await terminal.showing(/^http:\S+/m));
    expect((await fetch(`${url}/.env`)).status).toBe(status);
  });

  test('receive shows who offers, the fingerprint and the question together', async () => {
    const args = ['receive', '--dir', '.', '--host', '127.0.0.1', '--port', '0'];
    const terminal = startInTerminal(project, args, tempDir());
    const [address] = /127\.0\.0\.1:\d+/.exec(await terminal.showing(/Fingerprint/));
    const names = Array.from({ length: 30 }, (_, index) => `${'long name '.repeat(12)}${index}.jpg`);
    const folder = folderOf({ ...Object.fromEntries(names.map((name) => [name, 'x'])), '.env': '' });
    project.fileferry(['send', folder, '--to', address, '--no-hidden']);
    expect(await terminal.showing(/Accept\?/)).toMatch(/offers 30 files.*0\.jpg.*more.*Fingerprint.*Accept/s);
  });

  test('get asks for a password unseen, draws a bar for each file and a total, and leaves only the paths', async () => {
    const replies = [];
    const server = createServer((request, response) => {
      const isRight = request.headers.authorization === `Basic ${btoa('me:s3cret')}`;
      replies.push(response.writeHead(isRight ? 200 : 401, { 'content-length': 2 }));
      response.write('a');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close().closeAllConnections());
    const [origin, cwd] = [`http://127.0.0.1:${server.address().port}`, tempDir()];
    const terminal = startInTerminal(project, ['get', `${origin}/one`, `${origin}/two`, '--user', 'me'], cwd);
    await terminal.showing(/Password for me:/);
    terminal.type('s3cret');
    await terminal.showing(/^one █+░+ +50%.*\ntwo █+░+ +50%.*\nTotal \(0 of 2\) █+░+ +50%/m);
    for (const response of replies) response.end('b');
    const lines = (await terminal.showing(/exit/)).trim().split(/ *\n/);
    expect(lines.sort()).toEqual([join(cwd, 'one'), join(cwd, 'two'), 'Password for me:', 'exit 0']);
  });
});

describeWithTools(['nginx', 'openssl', 'tar'], 'get, from nginx with TLS and a login', () => {
  test('extracts a checked tarball once, and a list again only where it has changed', async () => {
    const site = folderOf({
      'package/index.js': 'code',
      'a.txt': 'a',
      'b.txt': 'b',
      users: 'me:{PLAIN}pä ss',
      netrc: 'machine 127.0.0.1 login me password "pä ss"',
    });
    const certify =
      'openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key -out cert';
    execFileSync(
      'sh',
      ['-ec', `${certify}; tar -czf app.tgz package; touch -d 2020-01-01 *; chmod -R a+rX .`],
      { cwd: site, stdio: 'pipe' },
    );
    const nginx = await launchNginx(
      tempDir(),
      `root ${site}; ssl_certificate ${site}/cert; ssl_certificate_key ${site}/key; auth_basic files; auth_basic_user_file ${site}/users;`,
    );
    onTestFinished(nginx.stop);
    const [origin, cwd] = [`https://127.0.0.1:${nginx.port}`, tempDir()];
    const env = { SSL_CERT_FILE: join(site, 'cert'), NETRC: join(site, 'netrc') };
    async function unchangedBy(...args: string[]) {
      const lines = await outputOf(
        project.fileferry(['get', ...args, '--netrc', '--if-changed', '--json'], { cwd, env }),
      );
      return lines
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line).unchanged === true);
    }

    const integrity = `sha512-${createHash('sha512')
      .update(fs.readFileSync(join(site, 'app.tgz')))
      .digest('base64')}`;
    const extract = [`${origin}/app.tgz`, '--extract', '--strip', '1', '--integrity', integrity, '-o', 'app'];
    expect([await unchangedBy(...extract), await unchangedBy(...extract)]).toEqual([[false], [true]]);
    expect(fs.readFileSync(join(cwd, 'app/index.js'), 'utf8')).toBe('code');

    const list = [`${origin}/a.txt`, `${origin}/b.txt`, '--parallel', '1', '-d', 'list'];
    expect(await unchangedBy(...list)).toEqual([false, false]);
    fs.writeFileSync(join(site, 'b.txt'), 'new b');
    expect(await unchangedBy(...list)).toEqual([true, false]);
    const visible = Object.entries(listTree(join(cwd, 'list'))).filter(([name]) => !name.startsWith('.'));
    expect(visible).toEqual([
      ['a.txt', 'a'],
      ['b.txt', 'new b'],
    ]);
  });
});

describeWithTools(NETWORK_TOOLS, 'share --lan', () => {
  test('prints the address of the default route or the chosen one, and says when there is no network', async () => {
    const [host] = await startHosts(1);
    const place = { cwd: folderOf({ 'a.txt': '' }), env: project.env };
    const ip = (steps: string) => outputOf(host.startProcess('sh', ['-ec', steps]));
    async function share(...flags: string[]) {
      const server = host.startProcess(
        process.execPath,
        [project.command, 'share', 'a.txt', '--lan', ...flags],
        place,
      );
      return [new URL(await server.nextLine()).hostname, (await server.kill('SIGINT')).stderr];
    }
    await ip(`ip link add home0 type veth peer name bridge0; ip link set home0 up; ip link set bridge0 up
      ip addr add 192.168.122.1/24 dev bridge0; ip addr add 172.20.0.23/24 dev home0; ip route replace default dev home0
      until ip link show home0 | grep -q 'state UP' && ip link show bridge0 | grep -q 'state UP'; do sleep 0.1; done`);
    expect(await share()).toEqual(['172.20.0.23', expect.stringMatching(/--host: .*192\.168\.122\.1/)]);
    expect((await share('--host', '192.168.122.1'))[0]).toBe('192.168.122.1');
    await ip('ip -4 addr flush scope global');
    expect(await share()).toEqual(['127.0.0.1', expect.stringContaining('on no network')]);
  });
});

describeWithTools(['unshare'], 'with a home that is read-only', () => {
  test.each(['send a.txt --to 127.0.0.1:1', 'receive --dir . --host 127.0.0.1 --port 0', 'share a.txt'])(
    '%s names FILEFERRY_HOME',
    async (line) => {
      const script = 'mount -t tmpfs -o ro none "$FILEFERRY_HOME"; exec "$@"';
      const args = [
        '--user',
        '--map-root-user',
        '--mount',
        '--net',
        'sh',
        '-ec',
        script,
        'sh',
        process.execPath,
        project.command,
        ...line.split(' '),
      ];
      const running = project.start('unshare', args, {
        cwd: folderOf({ 'a.txt': '' }),
        env: { FILEFERRY_HOME: tempDir() },
      });
      expect(await running.result).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('Set FILEFERRY_HOME'),
      });
    },
  );
});
