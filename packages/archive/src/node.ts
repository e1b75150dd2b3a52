export { ArchiveError } from './errors.ts';
export { type ExtractOptions, type ExtractResult, extractZip } from './node/extract.ts';
export { gunzip, gzip } from './node/gzip.ts';
export { createZip, openZip, type ZipFile } from './node/zip.ts';
