import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';

/** The demo's own folder. */
export const DEMO: string = join(repoRoot, 'apps/demo');

/** The app's Android sources. */
export const APP: string = join(DEMO, 'android');

/** The Java core, which an app compiles with its own code. */
export const CORE: string = join(repoRoot, 'packages/android/android-core');

/** What is fetched or made once, and kept between builds. */
export const TOOLS: string = join(APP, 'target/tools');

/** What each build makes anew. */
export const WORK: string = join(APP, 'target/build');

/** The app's package name. */
export const APPLICATION_ID = 'dev.fileferry.demo';

/** The Android versions that it is built for. */
export const SDK = { min: '24', target: '35' };
