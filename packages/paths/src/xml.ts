export { PathError } from './errors.ts';
export {
  type ParseProviderPathsOptions,
  type ProviderPathsProblem,
  parseProviderPaths,
} from './strategy/parse-provider-paths.ts';
