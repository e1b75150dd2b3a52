export { ProviderError } from './errors.ts';
export {
  createFileProvider,
  createPublicFileProvider,
  type FileProvider,
  type FileProviderOptions,
} from './files/file-provider.ts';
export type { DownloadEvent, GatewayEvent } from './gateway/events.ts';
export { createGateway, type Gateway, type GatewayOptions } from './gateway/gateway.ts';
export type { LinkOptions } from './gateway/links/link-options.ts';
export type { Link, Links, NewLink } from './gateway/links/links.ts';
export type { Listener, ListenOptions } from './gateway/listen.ts';
export { type Share, type ShareOptions, share } from './share.ts';
