import { resolveUri } from '@fileferry/grants';
import { ProviderError } from './errors.ts';
import type { ContentProvider } from './provider.ts';

/** Providers by authority. */
export interface Registry {
  /** Adds a provider until the returned function is called. */
  register(provider: ContentProvider): () => void;
  /** The provider of a resolved URI. */
  providerOf(uri: string): ContentProvider;
}

/** `resolveUri`, rejecting with this package's error. */
export function resolveContentUri(uri: string): string {
  try {
    return resolveUri(uri);
  } catch (cause) {
    throw new ProviderError('INVALID_URI', (cause as Error).message, { cause });
  }
}

/** The resolved URI with its query, which grants ignore but providers may use, as for `displayName`. */
export function withQueryOf(original: string, resolved: string): string {
  return resolved + (/^[^?#]*(\?[^#]*)/.exec(original)?.[1] ?? '');
}

/** Refuses an authority that would not come back unchanged from a URI. */
export function assertAuthority(authority: string): void {
  if (typeof authority === 'string' && /^[\w.~-]+$/.test(authority)) return;
  throw new ProviderError(
    'INVALID_ARGUMENT',
    `${JSON.stringify(authority)} is not an authority. Use letters, digits and . _ - as in com.example.files.`,
  );
}

/** The error for a method that a provider leaves out. */
export function unsupported(provider: ContentProvider, verb: string): ProviderError {
  return new ProviderError('UNSUPPORTED', `The provider of ${provider.authority} cannot ${verb}.`);
}

/** A registry that starts with `providers`. */
export function createRegistry(providers: readonly ContentProvider[] = []): Registry {
  const byAuthority = new Map<string, ContentProvider>();

  function register(provider: ContentProvider): () => void {
    if (typeof provider?.query !== 'function' || typeof provider.openFile !== 'function') {
      throw new ProviderError('INVALID_ARGUMENT', 'A provider needs an authority, query() and openFile().');
    }
    const { authority } = provider;
    assertAuthority(authority);
    if (byAuthority.has(authority)) {
      throw new ProviderError('DUPLICATE_AUTHORITY', `${authority} has a provider already. Choose another.`);
    }
    byAuthority.set(authority, provider);
    return () => {
      if (byAuthority.get(authority) === provider) byAuthority.delete(authority);
    };
  }

  for (const provider of providers) register(provider);
  return {
    register,
    providerOf(uri) {
      const authority = uri.split('/', 3)[2] ?? '';
      const provider = byAuthority.get(authority);
      if (provider) return provider;
      throw new ProviderError('NO_PROVIDER', `No provider is registered for ${authority}.`);
    },
  };
}
