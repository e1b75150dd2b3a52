import { copyFileSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { freePort } from '@fileferry/tooling/testing/ports';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import type { BrowserContext, Page } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { run } from '../../../checks/src/consumer.ts';
import { install, type Project } from '../../src/project.ts';
import { runFolder } from '../../src/run-folder.ts';
import { startServer } from '../../src/server.ts';
import { launchChromium, openTab, serve, testTheContract } from './chromium.ts';

/** In a page: opens `db`, with a table `t` and a count in it. */
async function openCounter([name, options]) {
  globalThis.db = await openSqlite(name, options);
  await db.run('CREATE TABLE IF NOT EXISTS t (id INTEGER PRIMARY KEY, n, padding)');
  await db.run('INSERT OR IGNORE INTO t VALUES (0, 0, NULL)');
}

/**
 * In a page: commits rows that count 0, and sets them to -1 in a transaction that ends only when `commit` is
 * called. It outgrows the cache, so the file is already changed.
 */
async function beginLargeWrite() {
  await db.runMany('INSERT INTO t (n, padding) VALUES (0, zeroblob(3000))', Array(15).fill([]));
  await db.run('PRAGMA cache_size = 2');
  await new Promise((written) => {
    db.transaction(async (tx) => {
      await tx.run('UPDATE t SET n = -1');
      await new Promise((resolve) => written(void Object.assign(globalThis, { commit: resolve })));
    });
  });
}

/** In a page: stores files where the driver keeps its own. */
async function storeFiles(files) {
  const root = await navigator.storage.getDirectory();
  const folder = await root.getDirectoryHandle('fileferry-sqlite', { create: true });
  for (const [name, bytes] of Object.entries(files)) {
    const writer = await (await folder.getFileHandle(name, { create: true })).createWritable();
    await writer.write(new Uint8Array(bytes));
    await writer.close();
  }
}

const counts = (tab) => tab.evaluate(async () => (await db.all('SELECT n FROM t')).map(({ n }) => n));

describeWithTools(['chromium', 'nginx'], 'SQLite in Chromium', () => {
  let project: Project;
  let browser: BrowserContext;
  let port: number;

  beforeAll(async () => {
    const tools = ['vite@8.4.4', 'webpack@5.114.1', 'webpack-cli@7.3.3', 'esbuild@0.28.2'];
    const specs = [
      '@fileferry/repository',
      '@fileferry/sqlite',
      '@sqlite.org/sqlite-wasm@3.55.0-build1',
      ...tools,
    ];
    project = await install(specs, { programs: new URL('programs', import.meta.url) });
    await run('npx', ['vite', 'build'], project.dir);
    const server = await serve(join(project.dir, 'dist'));
    [port, browser] = [server.port, await launchChromium()];
    return () => Promise.all([server.stop(), browser.close()]);
  });

  async function counterTab(name, options = {}, at = port): Promise<Page> {
    const tab = await openTab(browser, at);
    await tab.evaluate(openCounter, [name, options]);
    return tab;
  }

  testTheContract(() => openTab(browser, port));

  test('keeps a commit through a reload and a restart of the browser', async () => {
    const profile = mkdtempSync(join(runFolder(), 'profile-'));
    for (const expected of [
      [1, 2],
      [3, 4],
    ]) {
      const restarted = await launchChromium(profile);
      onTestFinished(() => restarted.close());
      const tab = await openTab(restarted, port);
      for (const n of expected) {
        await tab.evaluate(openCounter, ['my notes/ä.db']);
        await tab.evaluate(() => db.run('UPDATE t SET n = n + 1'));
        expect(await counts(tab)).toEqual([n]);
        await tab.reload();
      }
      await restarted.close();
    }
  });

  test('two tabs that write at once lose nothing, and keep their own settings', async () => {
    const tabs = await Promise.all([1, 2].map(() => counterTab('race.db')));
    const claim = () => db.run('/* quick */ pragma main.locking_mode=exclusive').catch(({ code }) => code);
    expect(await tabs[0].evaluate(claim)).toBe('INVALID_ARGUMENT');
    const race = async () => {
      await db.run('CREATE TEMP TABLE seen (n)');
      // Each goes on until it has seen the other's writes between its own several times.
      for (let gaps = 0, last = -1; gaps < 5; ) {
        await db.transaction(async (tx) => {
          const { n, padding: isOver } = await tx.get('SELECT n, padding FROM t');
          gaps += isOver || n !== last + 1 ? 1 : 0;
          last = n;
          await tx.run('UPDATE t SET n = ?', [n + 1]);
          await tx.run('INSERT INTO seen VALUES (?)', [n]);
        });
      }
      await db.run('UPDATE t SET padding = 1');
      return (await db.all('SELECT n FROM seen')).map(({ n }) => n);
    };
    const seen = (await Promise.all(tabs.map((tab) => tab.evaluate(race)))).flat().sort((a, b) => a - b);
    expect(seen).toEqual([...seen.keys()]);
    for (const tab of tabs) {
      expect(await counts(tab)).toEqual([seen.length]);
      expect(await tab.evaluate(() => db.get('PRAGMA foreign_keys'))).toEqual({ foreign_keys: 1 });
    }
  });

  test("a tab closed in mid-write leaves nothing of it, and the other's waiting read goes on", async () => {
    const [writer, reader] = [
      await counterTab('crash.db'),
      await counterTab('crash.db', { busyTimeoutMs: 200_000 }),
    ];
    await writer.evaluate(beginLargeWrite);
    const waiting = counts(reader);
    await writer.close();
    expect(await waiting).toEqual(Array(16).fill(0));
    expect(await reader.evaluate(() => db.get('PRAGMA integrity_check'))).toEqual({ integrity_check: 'ok' });
  });

  test("a wait for another tab's transaction times out, or is aborted", async () => {
    const writer = await counterTab('busy.db');
    const [hasty, patient] = [
      await counterTab('busy.db', { busyTimeoutMs: 500 }),
      await counterTab('busy.db', { busyTimeoutMs: 200_000 }),
    ];
    await writer.evaluate(beginLargeWrite);
    expect(await hasty.evaluate(() => db.run('DELETE FROM t').catch(({ code }) => code))).toBe('BUSY');
    const abandon = () =>
      db
        .transaction((tx) => tx.run('DELETE FROM t'), { signal: AbortSignal.timeout(20) })
        .catch(({ name }) => name);
    expect(await patient.evaluate(abandon)).toBe('TimeoutError');
    await writer.evaluate(() => commit());
    for (const tab of [patient, hasty]) expect(await counts(tab)).toEqual(Array(16).fill(-1));
  });

  test('a write beyond the quota is DISK_FULL, and loses nothing', async () => {
    const server = await serve(join(project.dir, 'dist'));
    onTestFinished(server.stop);
    const tab = await openTab(browser, server.port);
    const quota = { origin: `http://127.0.0.1:${server.port}`, quotaSize: 10_000_000 };
    await (await browser.newCDPSession(tab)).send('Storage.overrideQuotaForOrigin', quota);
    await tab.evaluate(openCounter, ['full.db']);
    const overfill = () =>
      db.run('UPDATE t SET n = 1, padding = zeroblob(30000000)').catch(({ code }) => code);
    expect(await tab.evaluate(overfill)).toBe('DISK_FULL');
    await tab.evaluate(() => db.run('UPDATE t SET n = n + 5'));
    expect(await counts(tab)).toEqual([5]);
  });

  test('opens the stored sample, which a tab left in mid-write, and refuses a damaged file', async () => {
    const tab = await openTab(browser, port);
    const sample = (name) => [
      name,
      [...readFileSync(join(repoRoot, 'tooling/formats/sqlite-browser-v1', name))],
    ];
    await tab.evaluate(storeFiles, Object.fromEntries(['app.db', 'app.db-journal'].map(sample)));
    await tab.evaluate(storeFiles, { 'bad.db': Array(5000).fill(7) });
    await tab.evaluate(openCounter, ['app.db']);
    expect(await counts(tab)).toEqual(Array(16).fill(0));
    expect(await tab.evaluate(() => openSqlite('bad.db').catch(({ code }) => code))).toBe('DAMAGED');
  });

  test("a repository shows another tab's write, keeps it through a reload, and sends it once", async () => {
    const pushed = [];
    const openNotes = async () => {
      const remote = { pull: async () => ({ unchanged: true }), push: ({ item }) => toServer(item) };
      const db = await openSqlite('notes.db');
      globalThis.notes = await createRepository({ db, name: 'notes', key: (note) => note.id, remote });
      notes.watch().subscribe(({ data }) => Object.assign(globalThis, { shown: data }));
    };
    const tabs = [await openTab(browser, port), await openTab(browser, port)];
    await Promise.all(tabs.map((tab) => tab.exposeFunction('toServer', (item) => void pushed.push(item))));
    await Promise.all(tabs.map((tab) => tab.evaluate(openNotes)));
    const written = [0, 1].map((id) => ({ id, title: `From tab ${id}` }));
    await Promise.all(tabs.map((tab, id) => tab.evaluate((note) => notes.put(note), written[id])));
    for (const tab of tabs)
      await expect.poll(() => tab.evaluate('globalThis.shown')).toEqual(expect.arrayContaining(written));
    for (const tab of tabs) await tab.reload().then(() => tab.evaluate(openNotes));
    await Promise.all(tabs.map((tab) => tab.evaluate(() => notes.sync())));
    expect(pushed.sort((a, b) => a.id - b.id)).toEqual(written);
  });

  test("works under Vite's development server", async () => {
    const at = await freePort();
    const args = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', `${at}`];
    writeFileSync(
      join(project.dir, 'vite.config.js'),
      `export default { optimizeDeps: { exclude: ['@fileferry/sqlite', '@sqlite.org/sqlite-wasm'] } };`,
    );
    onTestFinished((await startServer(process.execPath, args, { port: at, cwd: project.dir })).stop);
    expect(await counts(await counterTab('app.db', {}, at))).toEqual([0]);
  });

  async function serveBuild(command) {
    const dir = mkdtempSync(join(project.dir, 'site-'));
    await run('sh', ['-c', `npx ${command.replaceAll('OUT', dir)}`], project.dir);
    copyFileSync(join(project.dir, 'index.html'), join(dir, 'index.html'));
    const server = await serve(dir);
    onTestFinished(server.stop);
    return { dir, port: server.port };
  }

  test('works when built by webpack', async () => {
    const site = await serveBuild(
      'webpack ./page.js --mode development --output-path OUT --output-filename page.js --output-chunk-filename [contenthash].js',
    );
    expect(await counts(await counterTab('app.db', {}, site.port))).toEqual([0]);
  });

  test('with esbuild, says what is missing until the worker and its WebAssembly are there', async () => {
    const worker = 'sqlite-worker=@fileferry/sqlite/browser-worker';
    const site = await serveBuild(`esbuild page.js ${worker} --bundle --format=esm --outdir=OUT`);
    const tab = await openTab(browser, site.port);
    const attempt = (url) =>
      openSqlite('app.db', { worker: url && new Worker(url, { type: 'module' }) }).then(
        (db) => db.get('SELECT 1 AS works'),
        ({ code, message }) => `${code} ${message}`,
      );
    expect(await tab.evaluate(attempt)).toMatch(/^NO_DRIVER .*pass `worker`/);
    expect(await tab.evaluate(attempt, 'sqlite-worker.js')).toMatch(/^NO_DRIVER .*sqlite3\.wasm/);
    copyFileSync(
      join(project.dir, 'node_modules/@sqlite.org/sqlite-wasm/dist/sqlite3.wasm'),
      join(site.dir, 'sqlite3.wasm'),
    );
    expect(await tab.evaluate(attempt, 'sqlite-worker.js')).toEqual({ works: 1 });
  });
});
