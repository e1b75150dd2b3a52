import { readdirSync, readFileSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { startScriptedServer } from '../servers/scripted-server.ts';
import { tempDir } from '../testing/temp-dir.ts';
import {
  type DownloadCase,
  type Downloader,
  type DownloadRig,
  describeDownloadCases,
} from './download-cases.ts';

const ON_NODE: DownloadRig = {
  startServer: startScriptedServer,
  makeFolder: async () => tempDir(),
  writeText: (path, text) => writeFile(path, text),
  readBytes: (path) => readFile(path),
  list: (folder) => readdir(folder),
};

/** The scripted cases that every downloader passes, whatever it is written in. */
export function describeDownloadContract(title: string, download: Downloader): void {
  const folder = new URL('../servers/cases/', import.meta.url);
  const groups = readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .map((name): [string, DownloadCase[]] => [
      basename(name, '.json'),
      JSON.parse(readFileSync(new URL(name, folder), 'utf8')),
    ]);
  describeDownloadCases(title, groups, download, ON_NODE);
}
