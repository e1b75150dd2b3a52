import type { SqlErrorCode } from '../errors.ts';
import type { SqlValue } from '../port.ts';

/** A call from the page to its worker. The next is sent only after the reply. */
export type Request =
  | { call: 'open'; name: string; busyTimeoutMs: number }
  | { call: 'all' | 'get'; sql: string; params: readonly SqlValue[] }
  | { call: 'runMany'; sql: string; rows: readonly (readonly SqlValue[])[] }
  | { call: 'close' };

/** The worker's answer. An error's class does not cross to the page, so its parts do. */
export type Reply = { value: unknown } | { code: SqlErrorCode; message: string };
