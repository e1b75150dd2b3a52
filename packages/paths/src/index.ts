export { PathError, type PathErrorCode } from './errors.ts';
export { type AndroidFolders, androidFolders, type StorageFolders } from './folders/android.ts';
export { numberedName, uniqueFileName } from './names/numbered.ts';
export { type SafeFileNameOptions, safeFileName, safeRelativePath } from './names/safe.ts';
export {
  type PathRoot,
  type ProviderPath,
  type ProviderPathTag,
  resolveProviderPaths,
  suggestProviderPath,
} from './strategy/roots.ts';
export { createPathStrategy, type PathStrategy, type PathStrategyOptions } from './strategy/strategy.ts';
export { decodePath, encodePath, encodeSegment } from './uri/codec.ts';
export { getQueryParameter, type ParsedUri, parseUri } from './uri/parse.ts';
