export { openAttachmentCache } from './attachments/node-cache.ts';
