import type { Channel } from '../channel.ts';
import type { Location } from '../files/location.ts';

/** What a grant allows. Writing does not include reading. */
export type Access = 'read' | 'write' | 'read-write';

/** Access to a URI for another app, until it is revoked, or this app is force-stopped, or the device restarts. */
export interface UriGrant {
  /** The receiver's package name. Android ignores one that is not installed. */
  to: string;
  uri: string;
  access: Access;
  /** Also covers everything below `uri`. */
  prefix?: boolean;
  /** Lets the receiver keep it across restarts. */
  persistable?: boolean;
}

/** Access that this app keeps across restarts. */
export interface PersistedGrant {
  uri: string;
  access: Access;
  /** Milliseconds since 1970. */
  persistedAt: number;
}

/** Content URIs for the app's files, and who may use them. */
export interface GrantsApi {
  /**
   * The file's URI in the private provider, or with `public` in the public one. Others see `displayName` as
   * its name. A content URI is returned as it is.
   */
  getUriForFile(file: Location, options?: { displayName?: string; public?: boolean }): Promise<string>;
  grant(grant: UriGrant): Promise<void>;
  /** Ends access to `uri` and all below it: by default every kind, for every app. `to` needs Android 8. */
  revoke(filter: { uri: string; to?: string; access?: Access }): Promise<void>;
  /** Keeps access that was offered as persistable, as that to an opened document or tree is. */
  takePersistedGrant(grant: { uri: string; access: Access }): Promise<void>;
  listPersistedGrants(): Promise<PersistedGrant[]>;
  /** Resolves to false if no such access was persisted. */
  releasePersistedGrant(filter: { uri: string; access?: Access }): Promise<boolean>;
}

/** The grant methods over a channel. */
export function createGrantsApi(channel: Channel): GrantsApi {
  return {
    getUriForFile: (file, options) => channel.call('grants.uriFor', { ...options, file }),
    grant: (grant) => channel.call('grants.grant', grant),
    revoke: (filter) => channel.call('grants.revoke', filter),
    takePersistedGrant: (grant) => channel.call('grants.take', grant),
    listPersistedGrants: () => channel.call('grants.persisted'),
    releasePersistedGrant: (filter) => channel.call('grants.release', filter),
  };
}
