import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { portableEntries } from '../src/workspace.ts';

// The table in the manual is the one record of sizes and budgets.
const table = readFileSync(join(repoRoot, 'docs/bundle-sizes.md'), 'utf8');

test.each(portableEntries)(
  '$specifier bundles for a browser within its budget',
  async ({ specifier, built }) => {
    const { outputFiles } = await build({
      entryPoints: [built],
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      write: false,
      // Built files only, as a user's bundler sees them; the host is the app's to bring.
      tsconfigRaw: {},
      external: ['react', 'react-native', '@capacitor/core'],
      logLevel: 'silent',
    });
    const kilobytes = gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
    const row = table.split('\n').find((line) => line.startsWith(`| \`${specifier}\` |`)) ?? '';
    const [recorded, budget] = row.split('|').slice(2, 4).map(Number);
    const advice = `docs/bundle-sizes.md should say ${kilobytes.toFixed(1)} for ${specifier}`;
    expect(kilobytes, 'over budget').toBeLessThanOrEqual(budget || 0);
    expect(Math.abs(kilobytes - recorded), advice).toBeLessThan(0.1 + recorded * 0.05);
  },
);
