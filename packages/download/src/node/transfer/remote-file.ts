/** What a server says about one version of a file. */
export interface RemoteFile {
  /** Its size as sent. */
  size: number | undefined;
  etag: string | undefined;
  modified: string | undefined;
  /** Whichever of `etag` and `modified` is strong enough to prove that the bytes are the same. */
  validator: string | undefined;
  /** A digest of the path that redirects led to. Validators mean nothing from one path to another. */
  location: string;
  /** Content codings, in the order they were applied. */
  encodings: string[];
  /** The name it suggests, not yet safe to use. */
  name: string;
  /** Whether `name` is only the end of a URL, which may be a secret. */
  isNamedByUrl?: boolean | undefined;
  contentType: string | undefined;
}

function differs<T>(a: T | undefined, b: T | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b;
}

/** Whether size and encoding leave it possible that both are the same bytes. */
export function haveOneShape(known: RemoteFile, reply: RemoteFile): boolean {
  return !differs(known.size, reply.size) && known.encodings.join() === reply.encodings.join();
}

/** Whether `reply` describes the very bytes that `known` did. */
export function compareFiles(known: RemoteFile, reply: RemoteFile): 'same' | 'changed' | 'unproven' {
  const sameStrongEtag = known.validator !== undefined && known.validator === reply.etag;
  if (!haveOneShape(known, reply) || differs(known.etag, reply.etag) || known.location !== reply.location) {
    return 'changed';
  }
  // The edges of a CDN may each date the same bytes differently, so a strong ETag settles it.
  if (sameStrongEtag) return 'same';
  if (differs(known.modified, reply.modified)) return 'changed';
  return known.validator !== undefined && known.validator === reply.modified ? 'same' : 'unproven';
}
