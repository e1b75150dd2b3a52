import { type Access, toAccess } from './access.ts';
import type { GrantNotes, GrantRecord } from './store.ts';

/** One recipient's access to one URI. Times are epoch milliseconds. */
export interface Grant {
  readonly id: string;
  readonly to: string;
  /** The URI in its resolved spelling. */
  readonly uri: string;
  readonly access: Access;
  /** Whether it covers everything below `uri` too. */
  readonly prefix: boolean;
  /** Whether the recipient may `take` it. */
  readonly persistable: boolean;
  /** The part of `access` that outlives a restart. */
  readonly persisted: Access | undefined;
  readonly createdAt: number;
  readonly expiresAt: number | undefined;
  /** Undefined without a use limit. */
  readonly usesLeft: number | undefined;
  readonly notes: GrantNotes;
}

/** What to grant, and to whom. */
export interface GrantRequest {
  /** Any name for the recipient: an application id, a user, a plug-in. */
  to: string;
  uri: string;
  access: Access;
  /** Cover everything below `uri` too. */
  prefix?: boolean;
  expiresInMs?: number;
  /** How often `use` succeeds. */
  maxUses?: number;
  /** Offer the grant for keeping: it outlives a restart once the recipient has called `take`. */
  persistable?: boolean;
  /** Offer and take in one step. */
  persist?: boolean;
  /** The holder who passes this on. It must hold as much, and the new grant ends when its own does. */
  from?: string;
  /** A JSON object of up to 65,536 characters to keep with the grant. */
  notes?: GrantNotes;
}

/** Somebody's wish to do something to a URI. */
export interface AccessRequest {
  who: string;
  uri: string;
  access: Access;
}

/** Picks grants by all of the fields that are given. `uri` also reaches everything below it. */
export interface GrantFilter {
  id?: string;
  to?: string;
  uri?: string;
}

/** What one `Grants` object did. Work done by other processes is reported there. */
export type GrantEvent =
  | { type: 'granted'; grant: Grant }
  | { type: 'used'; grant: Grant; request: AccessRequest }
  /** `error` is set when the cause was a malformed request or a failing store. */
  | { type: 'denied'; request: AccessRequest; error?: Error }
  /** `grant` is as it was before, and `access` is the part that ended. */
  | { type: 'revoked'; grant: Grant; access: Access; reason: RevokeReason };

/** Why access ended: `closed` is the end of a scope or a process, `expired` a sweep. */
export type RevokeReason = 'revoked' | 'released' | 'closed' | 'expired';

/** The public view of a record, of which `mask` is in force. */
export function toGrant(record: GrantRecord, mask = record.temporary | record.persisted): Grant {
  return {
    id: record.id,
    to: record.to,
    uri: record.uri,
    access: toAccess(mask),
    prefix: record.prefix,
    persistable: record.persistable,
    persisted: record.persisted & mask ? toAccess(record.persisted & mask) : undefined,
    createdAt: record.createdAt,
    expiresAt: record.expiresAt,
    usesLeft: record.usesLeft,
    // A copy, because the memory store hands out its own records.
    notes: record.notes ? JSON.parse(JSON.stringify(record.notes)) : {},
  };
}
