/** Why a call to a provider, the resolver or the gateway failed. */
export type ProviderErrorCode =
  | 'DENIED'
  | 'OUTSIDE_ROOT'
  | 'NOT_FOUND'
  | 'NOT_A_FILE'
  | 'EXISTS'
  | 'UNSUPPORTED'
  | 'NO_PROVIDER'
  | 'DUPLICATE_AUTHORITY'
  | 'INVALID_URI'
  | 'INVALID_ARGUMENT'
  | 'NEWER_FORMAT'
  | 'TOO_LARGE'
  | 'DISK_FULL'
  | 'IN_USE'
  | 'LEFT_OUT'
  | 'IO_FAILED'
  | 'CANNOT_LISTEN';

/** The one error of this package. Branch on `code`; the message is for people. */
export class ProviderError extends Error {
  override readonly name = 'ProviderError';
  readonly code: ProviderErrorCode;

  constructor(code: ProviderErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The error for content of another type than `Uint8Array`. */
export function notBytes(): ProviderError {
  return new ProviderError(
    'INVALID_ARGUMENT',
    'Pass bytes in a Uint8Array. For text, use new TextEncoder().encode().',
  );
}

/** Whether `error` is a `ProviderError` with one of the codes. */
export function hasCode(error: unknown, ...codes: ProviderErrorCode[]): error is ProviderError {
  return error instanceof ProviderError && codes.includes(error.code);
}

/** Whether `error` says that the caller gets no content from a URI, as opposed to a fault. */
export function isOutOfReach(error: unknown): boolean {
  return hasCode(error, 'DENIED', 'OUTSIDE_ROOT', 'NOT_FOUND', 'NOT_A_FILE', 'NO_PROVIDER', 'INVALID_URI');
}
