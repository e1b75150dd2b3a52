export { IntentError } from './errors.ts';
export type {
  Manifest,
  ManifestBoolean,
  ManifestComponent,
  ManifestFeature,
  ManifestFilter,
  ManifestMetaData,
  ManifestNode,
  ManifestPermission,
  ManifestProvider,
  ManifestQueries,
} from './manifest/manifest.ts';
export { type ParseManifestOptions, parseManifest } from './manifest/parse.ts';
