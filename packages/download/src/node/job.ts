import type { Monitor } from './monitor.ts';
import type { Network } from './network.ts';
import type { Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import type { PauseSwitch } from './transfer/pause-switch.ts';

/** One download's settings, and its ties to the task that the caller holds. */
export interface Job {
  readonly settings: Settings;
  readonly network: Network;
  readonly monitor: Monitor;
  readonly pauseSwitch: PauseSwitch;
  /** Aborts with a `CANCELLED` error. */
  readonly scope: Scope;
  /** Whether the cancellation asked for the partial file to stay. */
  keepsPartial(): boolean;
  /** Hears the name that the server suggests, which is not yet safe to use. */
  onName?(name: string): void;
}
