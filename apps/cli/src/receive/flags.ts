import type { GlobalFlags } from '../terminal/output.ts';

/** The flags of `fileferry receive`. */
export interface ReceiveFlags extends GlobalFlags {
  dir: string;
  host: string;
  port?: number;
  acceptAll?: boolean;
  discovery: boolean;
  pin?: string;
  alias?: string;
  once?: boolean;
  maxSize?: number;
  maxFiles?: number;
}
