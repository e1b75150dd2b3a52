export { ProviderError } from './errors.ts';
export {
  createFileProvider,
  createPublicFileProvider,
  type FileProvider,
  type FileProviderOptions,
} from './files/file-provider.ts';
export type { GatewayEvent } from './gateway/context.ts';
export { createGateway, type Gateway, type GatewayOptions } from './gateway/gateway.ts';
export type { Link, LinkOptions, Links, NewLink } from './gateway/links.ts';
export type { Listener, ListenOptions } from './gateway/listen.ts';
export { type Share, type ShareOptions, share } from './share.ts';
