import type { IntentFilter } from '../filters/filter.ts';

/** A boolean attribute: undefined when absent, and its text when that is a reference or an unknown placeholder. */
export type ManifestBoolean = boolean | string | undefined;

/** Where an element stands, and what it tells the manifest merger. */
export interface ManifestNode {
  line: number;
  column: number;
  /** `tools:node`, such as `remove` or `replace`. */
  mergeRule: string | undefined;
  /** The attributes in `tools:replace`, without their prefix. */
  replaces: string[];
  /** The attributes in `tools:remove`, without their prefix. Absent when there are none. */
  removes?: string[];
}

/** A `<meta-data>`. */
export interface ManifestMetaData extends ManifestNode {
  name: string;
  value: string | undefined;
  resource: string | undefined;
}

/** An `<intent-filter>`, with all its `<data>` elements poured together as Android does. */
export interface ManifestFilter extends ManifestNode, IntentFilter {
  actions: string[];
  categories: string[];
  types: string[];
  schemes: string[];
  authorities: NonNullable<IntentFilter['authorities']>;
  paths: NonNullable<IntentFilter['paths']>;
  schemeSpecificParts: NonNullable<IntentFilter['schemeSpecificParts']>;
}

/** An activity, alias, service or receiver. */
export interface ManifestComponent extends ManifestNode {
  /** The class, fully qualified if the package is known. */
  name: string;
  enabled: ManifestBoolean;
  exported: ManifestBoolean;
  permission: string | undefined;
  filters: ManifestFilter[];
  metaData: ManifestMetaData[];
}

/** A `<provider>` of the application. */
export interface ManifestProvider extends ManifestComponent {
  authorities: string[];
  grantUriPermissions: ManifestBoolean;
  /** The paths of its `<grant-uri-permission>` children. If there are any, they decide what can be granted. */
  grantPaths: NonNullable<IntentFilter['paths']>;
}

/** A `<uses-permission>` or `<uses-permission-sdk-23>`. */
export interface ManifestPermission extends ManifestNode {
  name: string;
  /** Text when it is a reference or an unknown placeholder. */
  maxSdkVersion: number | string | undefined;
}

/** A `<uses-feature>` that has a name. */
export interface ManifestFeature extends ManifestNode {
  name: string;
  required: boolean | string;
}

/** The other apps that this one may see, from all `<queries>`. */
export interface ManifestQueries {
  packages: string[];
  authorities: string[];
  intents: ManifestFilter[];
}

/** The parts of an `AndroidManifest.xml` that bear on sharing. */
export interface Manifest {
  /** The `package` attribute, which newer projects leave to Gradle's `namespace`. */
  package: string | undefined;
  providers: ManifestProvider[];
  /** Activities and their aliases. */
  activities: ManifestComponent[];
  services: ManifestComponent[];
  receivers: ManifestComponent[];
  permissions: ManifestPermission[];
  features: ManifestFeature[];
  queries: ManifestQueries;
  /** Placeholders that were met and had no value. They stay in the text as they were written. */
  unresolvedPlaceholders: string[];
}
