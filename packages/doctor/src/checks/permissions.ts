import { siteOf, warning } from '../finding.ts';
import type { Scope } from '../project/scope.ts';
import type { Finding } from '../report.ts';

const READ = 'android.permission.READ_EXTERNAL_STORAGE';
const WRITE = 'android.permission.WRITE_EXTERNAL_STORAGE';

/** Storage permissions that the merged manifest asks for on every Android version. */
export function* checkPermissions({
  sources,
  targetSdk = Number.POSITIVE_INFINITY,
}: Scope): Generator<Finding> {
  const asksToRead = sources.some(({ manifest }) => manifest.permissions.some(({ name }) => name === READ));
  // The last API level at which each has an effect. On its own, the permission to write also lets the app read.
  for (const [name, level] of [
    [READ, 32],
    [WRITE, asksToRead ? 29 : 32],
  ] as const) {
    // An app that targets that level or an older one keeps the permission on every later Android.
    if (targetSdk <= level) continue;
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
