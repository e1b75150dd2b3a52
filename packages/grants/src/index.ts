export type { Access } from './access.ts';
export { GrantError, type GrantErrorCode } from './errors.ts';
export type { AccessRequest, Grant, GrantEvent, GrantFilter, GrantRequest, RevokeReason } from './grant.ts';
export { createGrants, type Grants, type GrantsOptions } from './grants.ts';
export type { PersistRequest } from './persisting.ts';
export type { GrantScope } from './scope.ts';
export type { GrantChange, GrantNotes, GrantQuery, GrantRecord, GrantStore } from './store.ts';
export { createMemoryStore } from './stores/memory.ts';
export { resolveUri } from './uri.ts';
