import { join } from 'node:path';
import { defineConfig } from 'vite';
import { repoRoot } from '../../tooling/config/repo-root.ts';

/** `MainActivity` warns of an older WebView. */
const OLDEST_WEBVIEW = 111;

const demo = join(repoRoot, 'apps/demo');

export default defineConfig({
  root: join(demo, 'src/web'),
  logLevel: 'warn',
  // Also when the build is started by a test, whose own mode would bring React's development build.
  define: { 'process.env.NODE_ENV': '"production"' },
  esbuild: { jsxDev: false },
  resolve: {
    alias: [
      // The desktop's `index.html`, with the phone's script.
      { find: /^\.\/main\.tsx$/, replacement: join(demo, 'src/phone/main.tsx') },
      { find: /^vitest$/, replacement: join(demo, 'src/phone/check/runner.ts') },
      { find: /^@fileferry\/tooling\/(.+)$/, replacement: join(repoRoot, 'tooling/$1.ts') },
      { find: /^@fileferry\/([^/]+)$/, replacement: join(repoRoot, 'packages/$1/src/index.ts') },
      { find: /^@fileferry\/([^/]+)\/(.+)$/, replacement: join(repoRoot, 'packages/$1/src/$2.ts') },
    ],
  },
  build: {
    target: `chrome${OLDEST_WEBVIEW}`,
    // It rewrites nesting and `light-dark()`, which the WebView of Android 7 lacks.
    cssMinify: 'lightningcss',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1000,
  },
});
