import { execSync } from 'node:child_process';

/** The tests run the build that users get. `npm test` has made it already; a lone run makes it here. */
export function setup() {
  if (process.env.FILEFERRY_REPORTS) return;
  // Vitest's own NODE_ENV would make Vite bundle React's development build.
  execSync('tsup && vite build', { stdio: 'inherit', env: { ...process.env, NODE_ENV: 'production' } });
}
