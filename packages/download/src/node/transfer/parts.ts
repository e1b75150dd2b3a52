import type { Monitor } from '../monitor.ts';
import type { Settings } from '../settings.ts';
import type { PauseSwitch } from './pause-switch.ts';
import type { Source, Store } from './ports.ts';

/** What a transfer works with. */
export interface TransferParts {
  settings: Settings;
  source: Source;
  store: Store;
  monitor: Monitor;
  pauseSwitch: PauseSwitch;
  /** Whether a checksum will catch a wrong join, so that bytes may be joined without other proof. */
  trustChecksum: boolean;
}
