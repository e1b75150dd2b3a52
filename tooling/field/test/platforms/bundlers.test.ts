import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll } from 'vitest';
import { run } from '../../../checks/src/consumer.ts';
import { openProject, type Project } from '../../src/project.ts';
import { runFolder } from '../../src/run-folder.ts';
import { testEveryJob } from './jobs.ts';
import { PEER_TOOLS } from './peers.ts';
import { installApp, type Platform } from './platform.ts';

const BUILDS = {
  'esbuild, as CommonJS': 'npx esbuild app.js --bundle --minify --platform=node --outfile=dist/app.cjs',
  'esbuild, as an ES module':
    'npx esbuild app.js --bundle --platform=node --format=esm --outfile=dist/app.mjs',
  webpack:
    'npx webpack ./app.js --mode production --target node --output-filename app.cjs --output-chunk-filename [id].cjs',
  Vite: 'npx vite build --config vite.config.js',
};

let project: Project;
beforeAll(async () => {
  project = await installApp('esbuild@0.28.2', 'webpack@5.114.1', 'webpack-cli@7.3.3', 'vite@8.4.4');
});

/** Builds the app, and ships the bundle to a folder where nothing is installed but libsql. */
async function ship(build): Promise<Platform> {
  const built = join(project.dir, 'dist');
  rmSync(built, { recursive: true, force: true });
  await run('sh', ['-c', build], project.dir);
  const dir = join(mkdtempSync(join(runFolder(), 'shipped-')), 'app');
  cpSync(built, dir, { recursive: true });
  for (const name of ['libsql', '@libsql', '@neon-rs', 'detect-libc']) {
    cpSync(join(project.dir, 'node_modules', name), join(dir, 'node_modules', name), { recursive: true });
  }
  const entry = readdirSync(dir).find((name) => name.startsWith('app.'));
  return { disk: dir, start: (job, cwd) => openProject(dir).node(entry, job, { cwd }) };
}

for (const [title, build] of Object.entries(BUILDS)) {
  describeWithTools(PEER_TOOLS, `an app bundled by ${title}`, () => {
    let platform: Platform;
    beforeAll(async () => {
      platform = await ship(build);
    });
    testEveryJob(() => platform);
  });
}
