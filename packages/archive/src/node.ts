export { ArchiveError } from './errors.ts';
export { extract, extractZip } from './extract/extract.ts';
export type { ExtractOptions, ExtractResult, ExtractWarning } from './extract/options.ts';
export { gunzip, gzip } from './node/gzip.ts';
export { createZip, openZip, type ZipFile } from './node/zip.ts';
