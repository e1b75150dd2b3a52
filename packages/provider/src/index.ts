export { ProviderError, type ProviderErrorCode } from './errors.ts';
export type { OpenMode } from './modes.ts';
export type {
  Caller,
  ContentInfo,
  ContentProvider,
  FolderEntry,
  OpenFile,
  ReplaceOptions,
} from './provider.ts';
export { openBytes, readChunks } from './reading.ts';
export { type ContentClient, createResolver, type Resolver, type ResolverOptions } from './resolver.ts';
