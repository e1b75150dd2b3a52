import type { ExclusionFlags } from '../exclusion/flags.ts';
import type { GlobalFlags } from '../terminal/output.ts';

/** The flags of `fileferry send`. */
export interface SendFlags extends GlobalFlags, ExclusionFlags {
  to?: string;
  text?: string;
  pin?: string;
  fingerprint?: string;
  alias?: string;
  checksum: boolean;
}
