import type { Android } from '@fileferry/android';
import type { PreferenceStorage } from '@fileferry/preferences';
import { createEncryptedStorage } from '@fileferry/preferences/encrypted';
import { sqlDatabaseContract } from '@fileferry/sqlite/contract';
import { type DownloadCase, describeDownloadCases } from '@fileferry/tooling/contracts/download-cases';
import { describeFileContract, type FileSubject } from '@fileferry/tooling/contracts/files';
import { describePreferenceStorage } from '@fileferry/tooling/contracts/preference-storage';
import { playScript } from '@fileferry/tooling/servers/script-player';
import { listenOnLoopback } from './loopback.ts';
import type { ContractResult } from './report.ts';
import { type Case, collect, it, onTestFinished } from './runner.ts';

/** A folder's content by path: a file's text, and null for a folder. */
async function readTree(
  android: Android,
  folder: string,
  prefix = '',
): Promise<Record<string, string | null>> {
  const tree: Record<string, string | null> = {};
  for (const { name, kind, location } of await android.list(folder)) {
    tree[prefix + name] = kind === 'file' ? await android.readText(location) : null;
    if (kind === 'folder') Object.assign(tree, await readTree(android, location, `${prefix}${name}/`));
  }
  return tree;
}

function declareContracts(
  android: Android,
  scratch: string,
  downloadCases: [string, DownloadCase[]][],
): Record<string, Case[]> {
  const makeFolder = (): Promise<string> => android.makeFolder(`${scratch}/${crypto.randomUUID()}`);

  async function fileSubject(): Promise<FileSubject> {
    const folder = await makeFolder();
    const at: FileSubject['at'] = (path) => ({ folder, path });
    return {
      android,
      folder,
      at,
      put: (path, text) => android.writeText(at(path), text),
      tree: () => readTree(android, folder),
    };
  }

  let stores = 0;
  /** Android cannot delete a store while it is open, so each run empties and reuses the same names. */
  async function emptyStore(): Promise<() => PreferenceStorage> {
    const name = `self-check-${++stores}`;
    await android.createPreferenceStorage(name).write({ clear: true, remove: [], put: [] });
    return () => android.createPreferenceStorage(name);
  }

  return {
    SharedPreferences: collect(() => describePreferenceStorage('SharedPreferences', emptyStore)),
    Keystore: collect(() =>
      describePreferenceStorage('Encrypted preferences', async () => {
        const connect = await emptyStore();
        // Each handle asks anew, so the Keystore must give back the key that it sealed.
        return async () => createEncryptedStorage(connect(), await android.getEncryptionKey('self-check'));
      }),
    ),
    SQLite: collect(() => {
      for (const { name, run } of sqlDatabaseContract) {
        it(name, async () => {
          const file = `${await makeFolder()}/check.db`;
          await run(() => android.openSqlite(file));
        });
      }
    }),
    Files: collect(() => describeFileContract(fileSubject)),
    Downloads: collect(() =>
      describeDownloadCases(
        'Downloads',
        downloadCases,
        async (url, options) => {
          // Loopback is there also when the phone is offline.
          const task = android.download(url, { ...options, waitForNetwork: false });
          onTestFinished(task.cancel);
          return { ...(await task.result), snapshot: task.getSnapshot() };
        },
        {
          ...android,
          makeFolder,
          startServer: (script) => playScript(script, listenOnLoopback),
          list: async (folder) => (await android.list(folder)).map(({ name = '' }) => name),
        },
      ),
    ),
  };
}

/** Runs the project's contract suites on this device, in a folder of the cache. */
export async function runContracts(
  android: Android,
  onProgress: (results: ContractResult[]) => void,
): Promise<void> {
  const scratch = `${(await android.getFolders()).cache}/self-check`;
  const downloadCases = JSON.parse(await android.readText({ asset: 'download-cases.json' }));
  const suites = Object.entries(declareContracts(android, scratch, downloadCases)).map(([name, cases]) => {
    const result: ContractResult = { name, total: cases.length, passed: 0, failures: [] };
    return { cases, result };
  });
  for (const { cases, result } of suites) {
    for (const { title, run } of cases) {
      const problem = await run();
      if (problem === undefined) result.passed++;
      else result.failures = [...result.failures, { title, problem }];
      onProgress(structuredClone(suites.map((suite) => suite.result)));
    }
  }
  await android.delete(scratch, { recursive: true });
}
