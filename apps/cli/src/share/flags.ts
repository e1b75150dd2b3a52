import type { ExclusionFlags } from '../exclusion/flags.ts';
import type { GlobalFlags } from '../terminal/output.ts';

/** The flags of `fileferry share`. */
export interface ShareFlags extends GlobalFlags, ExclusionFlags {
  port?: number;
  expires: number | 'never';
  maxUses?: number;
  write?: boolean;
  uploadOnly?: boolean;
  maxUpload?: number;
  lan?: boolean;
  host?: string;
  baseUrl?: string;
  page?: boolean;
  password?: string;
  createFolders?: boolean;
  exitOnEnd?: boolean;
}
