import { join } from 'node:path';
import type { ViteUserConfig } from 'vitest/config';
import { repoRoot } from './repo-root.ts';
import { SummaryReporter } from './summary-reporter.ts';

/**
 * The test set-up shared by all packages. Workspace imports resolve to source,
 * so a package tests alone without anything being built first.
 */
export function testConfig(overrides: ViteUserConfig['test'] = {}): ViteUserConfig {
  return {
    resolve: {
      alias: [
        { find: /^@fileferry\/tooling\/(.+)$/, replacement: join(repoRoot, 'tooling/$1.ts') },
        { find: /^@fileferry\/([^/]+)$/, replacement: join(repoRoot, 'packages/$1/src/index.ts') },
        { find: /^@fileferry\/([^/]+)\/([^.]+)$/, replacement: join(repoRoot, 'packages/$1/src/$2.ts') },
      ],
    },
    test: {
      include: ['test/**/*.test.ts'],
      setupFiles: [join(repoRoot, 'tooling/config/test-setup.ts')],
      reporters: ['default', new SummaryReporter()],
      // Timeouts catch hangs. They are not speed checks, so they leave room for a busy machine.
      testTimeout: 60_000,
      hookTimeout: 60_000,
      expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 20 } },
      ...overrides,
    },
  };
}
