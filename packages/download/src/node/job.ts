import type { Monitor } from './monitor.ts';
import type { Network } from './network.ts';
import type { Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import type { PauseSwitch } from './transfer/pause-switch.ts';

/** A download's ties to the task that the caller holds. */
export interface Controls {
  readonly monitor: Monitor;
  readonly pauseSwitch: PauseSwitch;
  /** Aborts with a `CANCELLED` error. */
  readonly scope: Scope;
  /** Whether the cancellation asked for the partial file to stay. */
  keepsPartial(): boolean;
}

/** Everything that one download works with. */
export interface Job extends Controls {
  readonly settings: Settings;
  readonly network: Network;
  /** Hears the name that the server suggests, which is not yet safe to use. */
  readonly onName?: (name: string) => void;
}
