import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Options } from 'tsup';

function noticeOf(packageDir: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(packageDir, 'package.json'), 'utf8'),
  );
  const file = readdirSync(packageDir).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(packageDir, file), 'utf8') : `By ${author?.name ?? author}.`;
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}

/** Writes the licence of every dependency that a bundle took in, as those licences ask. */
export const bundledLicenses: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'bundled-licenses',
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const packageDirs = new Set(
        inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []),
      );
      mkdirSync('dist', { recursive: true });
      writeFileSync(
        'dist/THIRD-PARTY-NOTICES.txt',
        [...packageDirs].map(noticeOf).sort().join('\n-----\n\n'),
      );
    });
  },
};
