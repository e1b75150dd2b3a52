export { RepositoryError } from './errors.ts';
export type { HttpOptions } from './rest/http.ts';
export type { RestPage, RestRemoteOptions } from './rest/options.ts';
export { createRestRemote } from './rest/remote.ts';
