export {
  type Attachment,
  type AttachmentCache,
  type AttachmentCacheOptions,
  type AttachmentFiles,
  createAttachmentCache,
} from './attachments/cache.ts';
export { RepositoryError, type RepositoryErrorCode } from './errors.ts';
export type { Key } from './key.ts';
export type { LocalItems } from './local.ts';
export type {
  AutoSyncOptions,
  Conflict,
  ConflictHandler,
  ItemMigration,
  RepositoryOptions,
  RetryOptions,
} from './options.ts';
export type { Field, FieldValue, IndexField, Query, Range, SortField, Where } from './query.ts';
export type { PullRequest, PullResult, PushResult, Remote, UnsentWrite, Write } from './remote.ts';
export { createRepository, type Repository } from './repository.ts';
export { transaction } from './transaction.ts';
export type { Watch, WatchState } from './watch/live-query.ts';
