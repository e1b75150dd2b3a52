export { RepositoryError } from './errors.ts';
export type { HttpOptions } from './rest/http.ts';
export { createRestRemote, type RestPage, type RestRemoteOptions } from './rest/remote.ts';
