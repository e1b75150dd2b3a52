/** What went wrong. docs/preferences.md says what to do about each. */
export type PreferencesErrorCode =
  | 'WRONG_TYPE'
  | 'OUT_OF_RANGE'
  | 'INVALID_ARGUMENT'
  | 'DAMAGED'
  | 'TOO_LARGE'
  | 'NEWER_FORMAT'
  | 'MIGRATION_FAILED'
  | 'STORAGE_FAILED'
  | 'DISK_FULL'
  | 'TIMEOUT'
  | 'LISTENER_FAILED'
  | 'CLOSED'
  | 'ENCRYPTED'
  | 'NOT_ENCRYPTED'
  | 'WRONG_KEY'
  | 'TAMPERED'
  | 'INVALID_SCREEN'
  | 'UNKNOWN_SETTING'
  | 'DISABLED';

/** Every failure of this package. */
export class PreferencesError extends Error {
  override readonly name = 'PreferencesError';
  readonly code: PreferencesErrorCode;
  /** The preference at fault, when there is one. */
  readonly key: string | undefined;

  constructor(code: PreferencesErrorCode, message: string, details: { key?: string; cause?: unknown } = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.key = details.key;
  }
}

/** An error about one preference, whose message starts with its key. */
export function keyError(code: PreferencesErrorCode, key: string, problem: string): PreferencesError {
  return new PreferencesError(code, `${quote(key)} ${problem}`, { key });
}

/** Users' text for a message: quoted, shortened, and without characters that a terminal would act on. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text).replace(
    /[\u007f-\u009f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}

/** The message of whatever was thrown. */
export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

/** Translates a back end's own failure, and lets this package's errors through. */
export function storageError(action: string, cause: unknown): PreferencesError {
  if (cause instanceof PreferencesError) return cause;
  const code = isOutOfSpace(cause) ? 'DISK_FULL' : 'STORAGE_FAILED';
  return new PreferencesError(code, `Could not ${action}: ${messageOf(cause)}`, { cause });
}

/** As a file system, another fileferry package or a browser says it. */
function isOutOfSpace(cause: unknown): boolean {
  const { code, name } = Object(cause) as { code?: unknown; name?: unknown };
  return code === 'ENOSPC' || code === 'EDQUOT' || code === 'DISK_FULL' || name === 'QuotaExceededError';
}

/** Whether a write failed for the size of its changes, so that trying it again would not help. */
export function isRefusal({ code, cause }: PreferencesError): boolean {
  return code === 'TOO_LARGE' || Object(cause).name === 'QuotaExceededError';
}
