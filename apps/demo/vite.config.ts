import { join } from 'node:path';
import { defineConfig } from 'vite';
import { repoRoot } from '../../tooling/config/repo-root.ts';

export default defineConfig({
  root: 'src/web',
  logLevel: 'warn',
  // Like the server, the page is bundled from the packages' source. It uses only their portable entries.
  resolve: {
    alias: [{ find: /^@fileferry\/([^/]+)$/, replacement: join(repoRoot, 'packages/$1/src/index.ts') }],
  },
  // The page's Content-Security-Policy allows no `data:` addresses, so nothing is inlined.
  build: { outDir: '../../dist/web', emptyOutDir: true, assetsInlineLimit: 0 },
});
