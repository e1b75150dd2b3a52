import { DownloadError } from './errors.ts';

/** Strongest first, each with the length of its digest in base64 without padding. */
const ALGORITHMS = [
  ['sha512', 86],
  ['sha384', 64],
  ['sha256', 43],
] as const;

/** What a file must hash to. */
export interface Integrity {
  readonly algorithm: 'sha256' | 'sha384' | 'sha512';
  /** In base64 with padding. The file must match one of them. */
  readonly digests: readonly string[];
}

/**
 * Reads Subresource Integrity text such as `sha512-…`, as lock files give it. Of several hashes only those of
 * the strongest algorithm count. Where a browser would go on unchecked, this throws `INVALID_ARGUMENT`.
 */
export function parseIntegrity(text: string): Integrity {
  const hashes = typeof text === 'string' ? text.trim().split(/\s+/) : [];
  for (const [algorithm, length] of ALGORITHMS) {
    const digests = hashes
      .filter((hash) => hash.toLowerCase().startsWith(`${algorithm}-`))
      .map((hash) => hash.slice(algorithm.length + 1).replace(/=*(\?.*)?$/, ''));
    if (digests.length === 0) continue;
    if (digests.some((digest) => digest.length !== length || /[^\w+/-]/.test(digest))) {
      const message = `integrity must have ${length} base64 characters after "${algorithm}-", not hex or a part of them.`;
      throw new DownloadError('INVALID_ARGUMENT', message);
    }
    const padding = '='.repeat(-length & 3);
    return {
      algorithm,
      digests: digests.map((digest) => digest.replace(/-/g, '+').replace(/_/g, '/') + padding),
    };
  }
  const message = 'integrity must be "sha256-", "sha384-" or "sha512-" followed by a digest in base64.';
  throw new DownloadError('INVALID_ARGUMENT', message);
}
