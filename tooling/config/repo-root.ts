import { fileURLToPath } from 'node:url';

/** The folder that holds the workspace. */
export const repoRoot: string = fileURLToPath(new URL('../..', import.meta.url));
