export { createExclusion, type ExcludeRules, type Exclusion } from './exclusion/exclusion.ts';
