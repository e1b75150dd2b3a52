import { execSync } from 'node:child_process';

/** The tests run the bundle that users get. `npm test` has built it already; a lone run builds it here. */
export function setup() {
  if (!process.env.FILEFERRY_REPORTS) execSync('tsup', { stdio: 'inherit' });
}
