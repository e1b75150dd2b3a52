import { siteOf, warning } from '../finding.ts';
import type { Source } from '../project/sources.ts';
import type { Finding } from '../report.ts';

/** The last API level at which each can still have an effect. */
const LAST_USEFUL_LEVEL = new Map([
  ['android.permission.READ_EXTERNAL_STORAGE', 32],
  ['android.permission.WRITE_EXTERNAL_STORAGE', 29],
]);

/** Storage permissions that the merged manifest asks for on every Android version. */
export function* checkPermissions(sources: Source[]): Generator<Finding> {
  for (const [name, level] of LAST_USEFUL_LEVEL) {
    const declarations = sources.flatMap(({ path, manifest }) =>
      manifest.permissions
        .filter((permission) => permission.name === name)
        .map((permission) => ({ path, ...permission })),
    );
    const [winner] = declarations;
    if (!winner || winner.mergeRule === 'remove' || winner.maxSdkVersion !== undefined) continue;
    yield warning(
      'unbounded-storage-permission',
      siteOf(winner.path, winner),
      `${name} has no maxSdkVersion, though it does nothing above API ${level} and content URIs never need it.`,
      `Add android:maxSdkVersion="${level}". For a library's, declare it again in the app with that attribute.`,
    );
  }
}
