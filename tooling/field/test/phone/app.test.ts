// The APK's own page in Chromium, joined to its minified Java under Robolectric.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { startScriptedServer } from '@fileferry/tooling/servers/scripted-server';
import { NETWORK_TOOLS, startHosts } from '@fileferry/tooling/testing/hosts';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, describe, expect, test } from 'vitest';
import { APK } from '../../../../apps/demo/apk/build.ts';
import { openToolchain } from '../../../../apps/demo/apk/toolchain.ts';
import { button, goTo, hasSaid, item, shows } from '../../../../apps/demo/test/support/browser.ts';
import { foreignFile } from '../../../../packages/android/test/device/other-app.ts';
import { run } from '../../../checks/src/consumer.ts';
import { install } from '../../src/project.ts';
import { runFolder } from '../../src/run-folder.ts';
import { inspect, useInstalledApk } from './support.ts';

const ACTION = 'android.intent.action';
const film = seededBytes(300_000);
const entry = (page, name) =>
  page.getByRole('list', { name: 'Files and folders' }).getByText(name, { exact: true });

/** Waits for the app to start an activity with this action, on its own or inside a chooser. */
async function opened({ control }, action) {
  const find = async () => JSON.stringify((await control('opened')).at(-1) ?? '');
  await expect.poll(find).toContain(action);
  return (await control('opened')).at(-1);
}

async function copyBundled(page, name) {
  await goTo(page, 'Files');
  await button(page, 'Bundled files').click();
  await button(page, `Copy ${name}`).click();
  await entry(page, name).waitFor();
}

describeWithTools(['mvn', 'chromium', 'apksigner', 'zipalign', 'dexdump'], 'the phone app', () => {
  const start = useInstalledApk();

  test("is an APK of at most 5 MB that Android's own tools accept", async () => {
    const dir = tempDir();
    expect(statSync(APK).size).toBeLessThanOrEqual(5_000_000);
    expect(await run(requireTool('apksigner'), ['verify', '--verbose', APK], dir)).toMatch(/v2\): true/);
    expect(await run(requireTool('zipalign'), ['-c', '-v', '4', APK], dir)).toMatch(/resources\.arsc \(OK\)/);
    expect(await run(requireTool('unzip'), ['-l', APK], dir)).toContain(
      'okhttp3/internal/publicsuffix/publicsuffixes.gz',
    );
    const classes = await run(requireTool('dexdump'), ['-l', 'plain', APK], dir);
    expect([
      classes.includes('Ldev/fileferry/demo/MainActivity;'),
      classes.includes('Ldev/fileferry/Bridge;'),
    ]).toEqual([true, false]);
    // Android 7 has none of these, so R8 must have replaced them.
    expect(classes).not.toMatch(/Ljava\/lang\/Record;|Ljava\/lang\/invoke\/\w+Factory;/);
  });

  describe.each([24, 35])('at API %i', (apiLevel) => {
    test('passes its self-check, started as adb does, and keeps and shares the report', async () => {
      const phone = await start(apiLevel, { action: 'dev.fileferry.demo.SELF_CHECK' });
      const { page } = phone;
      const file = join(await phone.ask('externalFolder'), 'self-check.txt');
      await expect.poll(() => existsSync(file), { timeout: 400_000, interval: 250 }).toBe(true);
      const report = readFileSync(file, 'utf8');
      expect(report).toMatch(/\n\d{3} passed, 0 failed, 0 not run\n$/);
      for (const name of ['SharedPreferences', 'Keystore', 'SQLite', 'Files', 'Downloads']) {
        expect(report).toMatch(new RegExp(`^${name}: ([1-9]\\d+) of \\1 passed$`, 'm'));
      }
      // The line that `adb logcat` waits for.
      await expect
        .poll(() => phone.ask('log', { tag: 'fileferry' }))
        .toContain(`fileferry self-check saved in ${file}`);

      await button(page, 'Works').first().click();
      await page.getByRole('button', { name: 'Works', pressed: true }).waitFor();
      await phone.launch();
      await goTo(page, 'Self-check');
      await shows(item(page, 'Downloads'), 'passed');
      await inspect(page, 'self-check');
      await phone.control('installApp', { action: `${ACTION}.SEND`, type: '*/*' });
      await button(page, 'Share report').click();
      expect(JSON.stringify(await opened(phone, `${ACTION}.SEND`))).toContain('self-check.txt');
      expect(readFileSync(file, 'utf8')).toMatch(/^\[works\] .+\n\[not tried\] /m);
    }, 480_000);

    test('downloads in the background, through a restart of the page', async () => {
      const phone = await start(apiLevel);
      const { page } = phone;
      const server = await startScriptedServer({
        files: { film },
        replies: [{ file: 'film', stallAfter: 100_000 }],
      });
      await phone.control('grantPermissions', { names: ['android.permission.POST_NOTIFICATIONS'] });
      await goTo(page, 'Downloads');
      await inspect(page, 'downloads-empty');
      await page.getByLabel('Address of the file').fill(`${server.origin}/film.mp4`);
      await button(page, 'Download').click();
      await shows(item(page, 'film.mp4'), 'of 293 KiB');
      await inspect(page, 'downloads-running');

      await page.reload();
      await shows(item(page, 'film.mp4'), 'of 293 KiB');
      await page.goto('about:blank');
      server.release();
      const saved = join(phone.data, 'files/Downloads/film.mp4');
      await expect.poll(() => existsSync(saved)).toBe(true);
      await phone.launch();
      await goTo(page, 'Downloads');
      await shows(item(page, 'film.mp4'), 'Downloaded');
      await inspect(page, 'downloads-done');
      expect([readFileSync(saved).equals(film), server.requests.length]).toEqual([true, 1]);
    });
  });

  test('has a gallery with no server, which a picture API can replace, and keeps settings in SharedPreferences', async () => {
    const phone = await start(35);
    const { page } = phone;
    const pictures = page.getByRole('list', { name: 'Pictures' });
    await item(page, 'amber sound').waitFor();
    await button(page, 'Download all').click();
    const widths = () => pictures.locator('img').evaluateAll((all) => all.map((each) => each.naturalWidth));
    await expect.poll(async () => (await widths()).length).toBe(10);
    await expect.poll(async () => (await widths())[0]).toBe(1080);
    await button(page, 'Favourite amber sound').click();
    await page.getByRole('button', { name: 'Favourite amber sound', pressed: true }).waitFor();
    await inspect(page, 'gallery');
    await button(page, 'Open amber sound').click();
    await button(page, 'To gallery').click();
    await shows(page.getByRole('dialog'), 'Saved to your gallery');
    expect(JSON.stringify(await phone.control('mediaRows'))).toContain('amber sound.png');
    await inspect(page, 'picture');
    await phone.ask('back');
    await page.getByRole('dialog').waitFor({ state: 'detached' });

    const files = { dog: film };
    const server = await startScriptedServer({
      files,
      replies: ({ target }) => ({ file: target.endsWith('.png') ? 'dog' : 'list' }),
    });
    files.list = Buffer.from(
      JSON.stringify({ status: 'success', message: [`${server.origin}/good-dog.png`] }),
    );
    await goTo(page, 'Settings');
    await inspect(page, 'settings');
    await page.getByLabel('Picture API').fill(`${server.origin}/list/{count}`);
    await page.keyboard.press('Enter');
    await page.getByLabel('Theme').selectOption('dark');
    await goTo(page, 'Gallery');
    await button(page, 'Download good dog').click();
    await shows(item(page, 'good dog'), '293 KiB');
    expect(server.requests.map(({ target }) => target)).toEqual(['/list/10', '/good-dog.png']);
    const stored = readFileSync(join(phone.data, 'shared_prefs/dev.fileferry.demo_preferences.xml'), 'utf8');
    expect(stored).toContain('<string name="theme">dark</string>');

    await page.getByLabel('Work offline').click();
    await shows(page.getByRole('main'), 'working offline');
    await phone.launch();
    await shows(item(page, 'good dog'), '293 KiB');
    await button(page, 'Favourites').click();
    await item(page, 'amber sound').waitFor();
  });

  test('shares, opens, grants, revokes, saves and deletes a file', async () => {
    const phone = await start(35);
    const { page, control } = phone;
    for (const action of ['SEND', 'VIEW'])
      await control('installApp', { action: `${ACTION}.${action}`, type: '*/*' });
    await copyBundled(page, 'Timetable.csv');
    await inspect(page, 'files');
    const content = readFileSync(join(phone.data, 'files/Downloads/Timetable.csv'), 'utf8');
    await entry(page, 'Timetable.csv').click();
    await shows(page.locator('dialog code'), 'content://dev.fileferry.demo.fileferry/');
    const uri = await page.locator('dialog code').textContent();
    expect(atob(await control('read', { uri }))).toBe(content);

    for (const [label, action] of [
      ['Share', 'SEND'],
      ['Open', 'VIEW'],
    ]) {
      await button(page, label).click();
      expect(JSON.stringify(await opened(phone, `${ACTION}.${action}`))).toContain(uri);
    }
    await button(page, 'Grant').click();
    await page.getByLabel('package name').fill('com.other');
    await button(page, 'Grant').click();
    await button(page, 'Revoke').click();
    await shows(page.getByRole('dialog'), 'No other app');
    expect(await control('grantCalls')).toMatchObject([{ grant: uri, to: 'com.other' }, { revoke: uri }]);

    const document = foreignFile('');
    await button(page, 'Save as').click();
    await opened(phone, `${ACTION}.CREATE_DOCUMENT`);
    await control('answer', { ok: true, intent: { data: document.uri } });
    await shows(page.getByRole('dialog'), 'Saved.');
    expect(readFileSync(document.path, 'utf8')).toBe(content);

    // Android ends the app behind the picker, and starts it again for the answer.
    const later = foreignFile('');
    await button(page, 'Save as').click();
    await expect.poll(() => control('waitingCount')).toBe(1);
    await phone.launch();
    await control('recreateWaiting');
    await control('answer', { ok: true, intent: { data: later.uri } });
    await hasSaid(page, 'Saved.');
    expect(readFileSync(later.path, 'utf8')).toBe(content);

    await goTo(page, 'Files');
    await entry(page, 'Timetable.csv').click();
    await button(page, 'Delete').click();
    await button(page, 'Delete').click();
    await shows(page.getByRole('main'), 'This folder is empty');
    expect(readdirSync(join(phone.data, 'files/Downloads'))).toEqual([]);
  });

  test('takes and picks photos into a new folder', async () => {
    const phone = await start(35);
    const { page, control } = phone;
    await goTo(page, 'Files');
    await button(page, 'New folder').click();
    await page.getByLabel('Name').fill('Trip #1');
    await button(page, 'Create').click();
    await entry(page, 'Trip #1').click();
    await shows(page.getByRole('navigation', { name: 'Folder path' }), 'Trip #1');

    await button(page, 'Camera').click();
    const capture = JSON.stringify(await opened(phone, 'IMAGE_CAPTURE'));
    const [, name] = /fileferry\/captures\/([^"]+)"/.exec(capture);
    writeFileSync(join(phone.data, 'files/fileferry/captures', name), 'taken');
    await control('answer', { ok: true });
    await hasSaid(page, 'Saved');

    await button(page, 'Pick photos').click();
    await opened(phone, 'PICK_IMAGES');
    await control('answer', { ok: true, intent: { data: foreignFile('picked', { name: 'sea.jpg' }).uri } });
    await entry(page, 'sea.jpg').waitFor();
    const folder = join(phone.data, 'files/Downloads/Trip #1');
    expect(
      readdirSync(folder)
        .map((each) => readFileSync(join(folder, each), 'utf8'))
        .sort(),
    ).toEqual(['picked', 'taken']);
  });

  test("is offered for any share and for picks of files, and trusts Let's Encrypt", async () => {
    const { ask } = await start(35);
    for (const [action, type, isOffered] of [
      ['SEND', 'model/stl', true],
      ['SEND_MULTIPLE', 'image/png', true],
      ['GET_CONTENT', '*/*', true],
      ['GET_CONTENT', 'application/pdf', true],
      ['PICK', 'image/*', true],
      ['PICK', 'vnd.android.cursor.dir/contact', false],
      ['GET_CONTENT', 'vnd.android.cursor.item/phone_v2', false],
    ]) {
      expect(await ask('isOffered', { action: `${ACTION}.${action}`, type }), `${action} ${type}`).toBe(
        isOffered,
      );
    }
    expect(await ask('networkRules')).toEqual({
      plainHttp: true,
      authorities: ['CN=ISRG Root X1,O=Internet Security Research Group,C=US'],
    });
  });

  test("takes all that can be read of another app's share, and answers its picks", async () => {
    const { page, control, data } = await start(35);
    const lost = foreignFile('x', { name: 'lost.txt', modes: 'w' });
    const { uri } = foreignFile('from outside', { name: '../note.txt', type: 'text/plain' });
    const streams = [{ uri: lost.uri }, { uri }];
    const extras = { 'android.intent.extra.STREAM': streams, 'android.intent.extra.TEXT': 'Hello' };
    await control('send', { intent: { action: `${ACTION}.SEND_MULTIPLE`, type: 'text/plain', extras } });
    await entry(page, 'Shared text.txt').waitFor();
    await hasSaid(page, 'lost.txt could not be saved.');
    expect(readdirSync(join(data, 'files/Inbox')).sort()).toEqual(['Shared text.txt', 'note.txt']);
    expect(readFileSync(join(data, 'files/Inbox/note.txt'), 'utf8')).toBe('from outside');

    writeFileSync(join(data, 'files/Inbox/photo.png'), '');
    const intent = { action: `${ACTION}.GET_CONTENT`, type: 'text/*' };
    await control('send', { intent, caller: 'com.earlier' });
    await page.getByRole('dialog', { name: 'Choose a file for com.earlier' }).waitFor();
    await control('send', { intent, caller: 'com.other' });
    const picker = page.getByRole('dialog', { name: 'Choose a file for com.other' });
    await picker.waitFor();
    expect(await control('isAppMovedBack')).toBe(false);
    await button(picker, 'Inbox').click();
    await shows(picker, '2 items');
    await inspect(page, 'pick');
    await entry(picker, 'note.txt').click();
    await expect.poll(() => control('senderResult')).toMatchObject({ ok: true });
    expect(atob(await control('read', { uri: (await control('senderResult')).intent.data }))).toBe(
      'from outside',
    );
  });

  test("uploads a file to the installed command's upload box", async () => {
    const [project, box] = [await install(['fileferry']), tempDir()];
    const { url } = JSON.parse(
      await project.fileferry(['share', box, '--write', '--port', '0', '--json']).nextLine(),
    );
    const { page, control, data } = await start(35);
    await control('grantPermissions', { names: ['android.permission.POST_NOTIFICATIONS'] });
    writeFileSync(join(data, 'files/Downloads/film 1.mp4'), film);
    await goTo(page, 'Files');
    await entry(page, 'film 1.mp4').click();
    await button(page, 'Upload').click();
    await page.getByLabel('Link of an upload box').fill(url);
    await inspect(page, 'upload');
    await button(page, 'Upload').click();
    await hasSaid(page, 'film 1.mp4 is uploaded.');
    expect(readFileSync(join(box, 'film 1.mp4')).equals(film)).toBe(true);
  });

  test('unpacks two ZIPs of one name at once into a folder each', async () => {
    const { page, control, data } = await start(35);
    const zipOf = async (text) => {
      const dir = tempDir();
      writeFileSync(join(dir, 'a.txt'), text);
      await run(requireTool('zip'), ['main.zip', 'a.txt'], dir);
      return readFileSync(join(dir, 'main.zip'));
    };
    const files = { one: await zipOf('one'), two: await zipOf('two') };
    const server = await startScriptedServer({
      files,
      replies: ({ target }) => ({ file: target.slice(1, 4), stallAfter: 10 }),
    });
    await control('grantPermissions', { names: ['android.permission.POST_NOTIFICATIONS'] });
    await goTo(page, 'Downloads');
    for (const [index, name] of ['one', 'two'].entries()) {
      await page.getByLabel('Address of the file').fill(`${server.origin}/${name}/main.zip`);
      await page.getByLabel('Unpack a ZIP').check();
      await button(page, 'Download').click();
      await expect.poll(() => server.requests.length).toBe(index + 1);
      await expect.poll(() => page.getByLabel('Unpack a ZIP').isChecked()).toBe(false);
    }
    server.release();
    for (const name of ['main', 'main (1)']) await shows(item(page, name), 'Downloaded');
    const read = (name) => readFileSync(join(data, 'files/Downloads', name, 'a.txt'), 'utf8');
    expect([read('main'), read('main (1)')]).toEqual(['one', 'two']);
  });

  test('opens what version 1 stored', async () => {
    const { page } = await start(35, { data: join(repoRoot, 'tooling/formats/phone-v1') });
    await page.getByRole('button', { name: 'Favourite azure bay', pressed: true }).waitFor();
    expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
    await goTo(page, 'Downloads');
    await shows(item(page, 'gone.pdf'), /Failed.*404/);
    await goTo(page, 'Self-check');
    await shows(item(page, 'SQLite'), '23 of 23 passed');
  });

  test('lets only its bundled page reach the bridge, and that page nothing but the app', async () => {
    const { page, data, ask } = await start(35);
    const ours = new URL(page.url()).origin;
    mkdirSync(join(data, 'secret'));
    writeFileSync(join(data, 'secret/a'), 'secret');
    writeFileSync(join(data, 'files/Inbox/a.html'), '<script></script>');
    const request = (url) => ask('request', { url });
    expect(await request(`${ours}/picture?path=${data}/files/../secret/a`)).toMatchObject({ status: 404 });
    expect(await request(`${ours}/picture?path=${data}/files/Inbox/a.html`)).toMatchObject({
      contentType: expect.stringMatching(/^image/),
      mayNavigate: false,
    });
    expect(await request(`${ours}.other.test/`)).toMatchObject({ status: 404, mayNavigate: false });

    // What a host that is less strict could load: the same code, from another origin.
    const target = join(data, 'files/Inbox/a.html');
    const deletion = (key) =>
      page.evaluate(
        (args) => FileferryHost.call(...args),
        [key, 1, 'files.delete', JSON.stringify({ location: target })],
      );
    await deletion('0'.repeat(32));
    await page.route('https://other.test/**', async (route) => {
      const { body, contentType } = await request(route.request().url().replace('https://other.test', ours));
      await route.fulfill({ contentType, body: Buffer.from(body, 'base64') });
    });
    await page.goto('https://other.test/');
    await shows(page.getByRole('main'), 'made for another origin');
    await deletion(await page.evaluate(() => FileferryPage.key));
    await page.goto(`${ours}/#/files`);
    await shows(page.getByRole('main'), 'This folder is empty');
    expect(existsSync(target)).toBe(true);
    await deletion(await page.evaluate(() => FileferryPage.key));
    await expect.poll(() => existsSync(target)).toBe(false);
  });
});

// In this file, as it builds the APK anew in the same folder.
describeWithTools(['mvn', 'curl', ...NETWORK_TOOLS], 'npm run apk -- --share', () => {
  // The hosts have no route to Maven's repository.
  beforeAll(() => openToolchain(() => {}));

  test('offers the APK to another host until Ctrl+C, and then prints its path alone', async () => {
    // This builds the command.
    await install(['fileferry']);
    const [computer, phone] = await startHosts(2);
    const env = { FILEFERRY_HOME: join(runFolder(), 'signing') };
    const main = join(repoRoot, 'apps/demo/apk/main.ts');
    const build = computer.startScript(main, ['--share'], { env, detached: true });
    let shown = '';
    build.child.stderr.on('data', (chunk) => {
      shown += chunk;
    });
    await expect.poll(() => shown, { timeout: 280_000 }).toMatch(/^http:\S+\n[\s\S]*█/m);
    const [link] = /^http:\S+/m.exec(shown);
    const copy = join(tempDir(), 'copy.apk');
    const args = ['--silent', '--noproxy', '*', '--output', copy, '--write-out', '%{content_type}', link];
    const { stdout: type } = await phone.startProcess(requireTool('curl'), args).result;
    // A terminal interrupts the whole group.
    process.kill(-build.child.pid, 'SIGINT');
    expect(await build.result).toMatchObject({ code: 0, stdout: `${APK}\n` });
    expect(type).toBe('application/vnd.android.package-archive');
    expect(readFileSync(copy).equals(readFileSync(APK))).toBe(true);
  });
});
