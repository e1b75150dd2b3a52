export { createExclusion, type ExcludeRules, type Exclusion } from './exclusion/exclusion.ts';
export { ignoreLines } from './exclusion/ignore-file.ts';
