import type { DownloadError } from '../../errors.ts';
import { codeOf } from '../failures.ts';
import type { Settings } from '../settings.ts';

const MAX_DELAY_MS = 30_000;
/** The least patience worth giving a try, however little of the budget is left. */
const MIN_PATIENCE_MS = 1000;
const PASSING_4XX = new Set([408, 425, 429]);
const LASTING_5XX = new Set([501, 505, 511]);

type Limits = Pick<Settings, 'retries' | 'retryDelayMs' | 'idleTimeoutMs' | 'maxWaitMs'>;

/** Whether the same request could succeed later. `reachedBefore` tells a lost network from a mistyped host. */
export function mayPass({ code, status = 0, cause }: DownloadError, reachedBefore: boolean): boolean {
  if (code === 'HTTP_STATUS') return status >= 500 ? !LASTING_5XX.has(status) : PASSING_4XX.has(status);
  if (code === 'FTP_STATUS') return status < 500;
  if (code === 'NETWORK') return reachedBefore || codeOf(cause) !== 'ENOTFOUND';
  return code === 'TIMEOUT';
}

/** Decides how long to wait before each retry, and when to give up. */
export class RetryBudget {
  readonly #limits: Limits;
  readonly #random: () => number;
  #failures = 0;
  #waitedMs = 0;

  constructor(limits: Limits, random: () => number = Math.random) {
    this.#limits = limits;
    this.#random = random;
  }

  /** How long the next try may wait for its first byte. */
  get patienceMs(): number {
    const { idleTimeoutMs, maxWaitMs } = this.#limits;
    if (this.#failures === 0) return idleTimeoutMs;
    return Math.min(idleTimeoutMs, Math.max(MIN_PATIENCE_MS, Math.floor(maxWaitMs - this.#waitedMs)));
  }

  /** Makes the budget whole again, because the download got further. */
  refill(): void {
    this.#failures = 0;
    this.#waitedMs = 0;
  }

  /** Records a try that failed after `silentMs` without data. Returns the wait, or undefined to give up. */
  spend(silentMs: number, retryAfterMs = 0): number | undefined {
    const { retries, retryDelayMs, maxWaitMs } = this.#limits;
    const ceiling = Math.min(
      retryDelayMs * 2 ** Math.min(this.#failures, 30),
      Math.max(retryDelayMs, MAX_DELAY_MS),
    );
    const delayMs = Math.max(retryAfterMs, Math.round((ceiling * (1 + this.#random())) / 2));
    this.#failures++;
    this.#waitedMs += silentMs + delayMs;
    return this.#failures <= retries && this.#waitedMs <= maxWaitMs ? delayMs : undefined;
  }
}
