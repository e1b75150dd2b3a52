import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Grants } from '@fileferry/grants';
import { ProviderError } from '../errors.ts';
import { assertGrants, assertOptions, assertPositive } from '../options.ts';
import type { ContentProvider } from '../provider.ts';
import { createRegistry } from '../registry.ts';
import { createAdmissions } from './admissions.ts';
import type { Context } from './context.ts';
import { createDownloadTally } from './download-tally.ts';
import { createChannel, type DownloadEvent, type GatewayEvent } from './events.ts';
import { createFetchHandler } from './fetch-handler.ts';
import { createLinks, type Links } from './links/links.ts';
import { createPasswordTries } from './links/password.ts';
import { createTokenLookup } from './links/token-lookup.ts';
import { type Listener, type ListenOptions, listen } from './listen.ts';
import { createNodeHandler } from './node-handler.ts';
import { createTransfers } from './transfers.ts';
import { createSweeper } from './uploads/sweeper.ts';
import { afterUploads } from './uploads/use-limit.ts';

/** Options of `createGateway`. */
export interface GatewayOptions {
  /** Holds the links. Gateways whose grants share a store serve the same links. */
  grants: Grants;
  providers?: readonly ContentProvider[];
  /** Where visitors reach the gateway, such as `https://example.com/files`. Default: where it last listened. */
  baseUrl?: string;
  /** The largest upload. Default: 1 GiB. */
  maxUploadBytes?: number;
  /** How long a transfer may stand still before it is cut. Default: 300,000. */
  stallTimeoutMs?: number;
}

/** Serves content URIs over HTTP to whoever has a link. Its functions need no `this`. */
export interface Gateway {
  readonly links: Links;
  /** A handler for `node:http` or Express. */
  handler(request: IncomingMessage, response: ServerResponse): void;
  /** A handler for Hono or any other Fetch server. */
  fetch(request: Request): Promise<Response>;
  /** Starts a server of the gateway's own. */
  listen(options?: ListenOptions): Promise<Listener>;
  /** Adds a provider until the returned function is called. Throws `DUPLICATE_AUTHORITY`. */
  register(provider: ContentProvider): () => void;
  /** Calls `listener` for each event, until the returned function is called. */
  onEvent(listener: (event: GatewayEvent) => void): () => void;
  /** Calls `listener` once for each download, however many ranges it took, until the returned function is called. */
  onDownload(listener: (event: DownloadEvent) => void): () => void;
  /** Cuts running transfers and stops its own servers. The links and the grants stay. */
  close(): Promise<void>;
}

function pathOf(baseUrl: string): string {
  const path = /^(?:https?:\/\/[^\s/?#]+)?(\/[^\s?#]*)?$/i.exec(baseUrl);
  if (path) return path[1] ?? '';
  throw new ProviderError(
    'INVALID_ARGUMENT',
    `baseUrl must be an http(s) URL or a path, with no query: ${JSON.stringify(baseUrl)}`,
  );
}

/** Creates a gateway. Nothing listens until you call `listen` or mount one of its handlers. */
export function createGateway(options: GatewayOptions): Gateway {
  assertOptions('createGateway', options, [
    'grants',
    'providers',
    'baseUrl',
    'maxUploadBytes',
    'stallTimeoutMs',
  ]);
  const { grants, maxUploadBytes = 1024 ** 3, stallTimeoutMs = 300_000 } = options;
  assertGrants(grants);
  assertPositive({ maxUploadBytes, stallTimeoutMs });
  const baseUrl = options.baseUrl?.replace(/\/+$/, '');
  const registry = createRegistry(options.providers);
  const { emit, subscribe } = createChannel<GatewayEvent>();
  const downloads = createChannel<DownloadEvent>();
  const servers = new Set<Listener>();

  const context: Context = {
    grants,
    linkOf: createTokenLookup(grants),
    registry,
    transfers: createTransfers(grants, stallTimeoutMs, emit),
    admissions: afterUploads(grants, createAdmissions(grants)),
    tally: createDownloadTally(downloads),
    passwords: createPasswordTries(grants),
    sweeper: createSweeper(grants, registry, emit),
    basePath: pathOf(baseUrl ?? ''),
    maxUploadBytes,
    emit,
  };
  const handler = createNodeHandler(context);

  return {
    links: createLinks(context, () => baseUrl ?? [...servers].at(-1)?.url ?? ''),
    handler,
    fetch: createFetchHandler(context),
    register: registry.register,
    async listen(where = {}) {
      const server = await listen(handler, where, (error) => emit({ type: 'error', error }));
      // Asked only now, as `close` may also have been called while the server was starting.
      if (context.transfers.isClosed()) {
        await server.close();
        throw new ProviderError('CANNOT_LISTEN', 'This gateway is closed. Call createGateway() again.');
      }
      servers.add(server);
      return {
        ...server,
        close() {
          servers.delete(server);
          return server.close();
        },
      };
    },
    onEvent: subscribe,
    onDownload: downloads.subscribe,
    async close() {
      await Promise.all([context.transfers.close(), ...[...servers].map((server) => server.close())]);
      servers.clear();
      context.tally.close();
      await context.sweeper.close();
    },
  };
}
