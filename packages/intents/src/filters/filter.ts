/** A host, which may start with `*` for "ends with", and the port that a URI must then spell out. */
export interface FilterAuthority {
  host: string;
  port?: number | null;
}

/** A test on a path. `value` is the run-time string: backslashes are not doubled as in a manifest. */
export interface FilterPattern {
  kind: 'literal' | 'prefix' | 'suffix' | 'pattern' | 'advancedPattern';
  value: string;
}

/** An `<intent-filter>`. A list that is null, absent or empty means the same. */
export interface IntentFilter {
  actions?: readonly string[] | null;
  categories?: readonly string[] | null;
  types?: readonly string[] | null;
  schemes?: readonly string[] | null;
  /** Count only if there is a scheme. */
  authorities?: readonly FilterAuthority[] | null;
  /** Count only if there is a scheme and a host. */
  paths?: readonly FilterPattern[] | null;
  /** Tests on all that follows the scheme (`android:ssp…`). A hit skips hosts and paths. */
  schemeSpecificParts?: readonly FilterPattern[] | null;
  /** Higher comes first. Default: 0. */
  priority?: number | null;
}
