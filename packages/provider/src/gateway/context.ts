import type { Grants } from '@fileferry/grants';
import type { Registry } from '../registry.ts';
import type { Admissions } from './admissions.ts';
import type { DownloadTally } from './download-tally.ts';
import type { GatewayEvent } from './events.ts';
import type { PasswordTries } from './links/password.ts';
import type { TokenLookup } from './links/token-lookup.ts';
import type { Transfers } from './transfers.ts';
import type { Sweeper } from './uploads/sweeper.ts';

/** What all requests of one gateway share. */
export interface Context {
  grants: Grants;
  linkOf: TokenLookup;
  registry: Registry;
  transfers: Transfers;
  admissions: Admissions;
  tally: DownloadTally;
  passwords: PasswordTries;
  sweeper: Sweeper;
  /** The path that links start with, such as `/files`, or empty. */
  basePath: string;
  maxUploadBytes: number;
  emit(event: GatewayEvent): void;
}
