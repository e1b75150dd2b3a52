import type { Codec } from '../codec.ts';
import { RepositoryError, wrapError } from '../errors.ts';
import type { RepositoryOptions, Timing } from '../options.ts';
import type { Remote } from '../remote.ts';
import type { Store } from '../store/store.ts';
import { sleep, startTimer, untilAborted, withController } from '../wait.ts';

/** What pulling and pushing work with. */
export interface SyncContext {
  store: Store;
  codec: Codec;
  remote: Remote<unknown, unknown, unknown>;
  onConflict: RepositoryOptions<unknown>['onConflict'];
  onLoginExpired: RepositoryOptions<unknown>['onLoginExpired'];
  timing: Timing;
}

const LONGEST_RETRY_AFTER_MS = 3_600_000;

/** The calls of `onLoginExpired` under way. Repositories that share the hook share a call: a refresh token may be good once. */
const logins = new WeakMap<object, Promise<unknown>>();

/** Whether an error is an expired login that the app has been told of, so that trying again is up to the app. */
export function awaitsLogin({ onLoginExpired }: SyncContext, error: unknown): boolean {
  return onLoginExpired !== undefined && error instanceof RepositoryError && error.loginExpired;
}

/** How long to leave the server alone after this error. */
export function pauseAfter({ retryAfterMs = 0 }: RepositoryError): number {
  return Math.min(retryAfterMs, LONGEST_RETRY_AFTER_MS);
}

/** The pause after so many failures in a row. The jitter keeps clients from coming back all at once. */
export function backoffMs({ minDelayMs, maxDelayMs }: Timing, failures: number): number {
  return Math.min(minDelayMs * 2 ** (failures - 1), maxDelayMs) * (0.75 + Math.random() / 4);
}

/** Waits out the server's Retry-After, or rejects if that would take too long. */
export async function honourRetryAfter({ store, timing }: SyncContext, signal: AbortSignal): Promise<void> {
  const retryAfterMs = ((await store.readState()).notBefore ?? 0) - timing.now();
  // More than we ever store means that the clock was set back.
  if (retryAfterMs <= 0 || retryAfterMs > LONGEST_RETRY_AFTER_MS) return;
  if (retryAfterMs <= timing.maxDelayMs) return sleep(retryAfterMs, signal);
  const message = `The server asked for a pause. Try again in ${Math.ceil(retryAfterMs / 1000)} s.`;
  throw new RepositoryError('REMOTE_FAILED', message, { retryAfterMs });
}

/** It ends on time even if the remote ignores its signal. */
function attempt<T>(
  { store, timing }: SyncContext,
  signal: AbortSignal,
  call: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  return withController(signal, async (controller) => {
    let timeout: RepositoryError | undefined;
    const cancelTimer = startTimer(timing.timeoutMs, () => {
      timeout = new RepositoryError('TIMEOUT', `The server did not answer within ${timing.timeoutMs} ms.`);
      controller.abort(timeout);
    });
    try {
      return await untilAborted(Promise.resolve(call(controller.signal)), controller.signal);
    } catch (cause) {
      const error = timeout ?? wrapError(cause, 'REMOTE_FAILED', 'The request failed');
      if (error.retryAfterMs) {
        const notBefore = timing.now() + pauseAfter(error);
        await store.change(async ({ state }) => Object.assign(state, { notBefore }));
      }
      throw error;
    } finally {
      cancelTimer();
    }
  });
}

/** Makes one call to the remote, and another if the first needed a new login and the app has a hook for that. */
export async function request<T>(
  context: SyncContext,
  signal: AbortSignal,
  call: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  try {
    return await attempt(context, signal, call);
  } catch (error) {
    const hook = context.onLoginExpired;
    if (!hook || !awaitsLogin(context, error)) throw error;
    const renew = async (): Promise<unknown> => hook(error as RepositoryError);
    const login = logins.get(hook) ?? renew().finally(() => logins.delete(hook));
    logins.set(hook, login);
    await untilAborted(
      login.catch((cause) => Promise.reject(wrapError(cause, 'REMOTE_FAILED', 'onLoginExpired failed'))),
      signal,
    );
    return attempt(context, signal, call);
  }
}
