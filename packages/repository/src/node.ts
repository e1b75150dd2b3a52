export { openAttachmentCache } from './attachments/node-cache.ts';
export { RepositoryError } from './errors.ts';
