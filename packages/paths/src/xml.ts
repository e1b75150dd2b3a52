export { PathError } from './error.ts';
export {
  type ParseProviderPathsOptions,
  type ProviderPathsProblem,
  parseProviderPaths,
} from './strategy/parse-provider-paths.ts';
