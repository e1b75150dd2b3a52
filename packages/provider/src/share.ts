import { createHash } from 'node:crypto';
import { access, constants, realpath, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { createGrants, type Grants } from '@fileferry/grants';
import { ProviderError } from './errors.ts';
import { notAFile } from './files/describe.ts';
import { createFileProvider } from './files/file-provider.ts';
import { errnoOf, failFor } from './files/fs-errors.ts';
import { createGateway, type Gateway, type GatewayOptions } from './gateway/gateway.ts';
import { LINK_OPTIONS, type LinkOptions } from './gateway/links/link-options.ts';
import type { NewLink } from './gateway/links/links.ts';
import type { ListenOptions } from './gateway/listen.ts';
import { assertOptions } from './options.ts';

/** Options of `share`. */
export interface ShareOptions
  extends Omit<LinkOptions, 'uri'>,
    ListenOptions,
    Pick<GatewayOptions, 'baseUrl' | 'maxUploadBytes'> {
  /** Where the link is kept, so that it can be revoked from elsewhere. Default: in memory. */
  grants?: Grants;
}

/** A link that is being served. */
export interface Share extends NewLink {
  /** The port that it listens on, which `url` does not show when there is a `baseUrl`. */
  port: number;
  /** The gateway behind it, for its events or for more links to the same URI. */
  gateway: Gateway;
  /** Ends the link and cuts its transfers. The server goes on answering "not found" until it is closed. */
  revoke(): Promise<void>;
  /** Revokes the link and stops the server. */
  close(): Promise<void>;
}

async function inspect(path: string): Promise<{ real: string; isFolder: boolean }> {
  const real = await realpath(path);
  const stats = await stat(real);
  if (!stats.isFile() && !stats.isDirectory()) throw notAFile(path, stats);
  await access(real, constants.R_OK);
  return { real, isFolder: stats.isDirectory() };
}

/** Node gives U+FFFD for what is not UTF-8 in an argument or a real path, and then finds no such file. */
function failToInspect(path: string, cause: NodeJS.ErrnoException): never {
  if (errnoOf(cause) !== 'ENOENT' || !cause.path?.includes('\uFFFD')) return failFor(path)(cause);
  const advice = 'Rename that, or share the folder above it, whose ZIP keeps such names.';
  throw new ProviderError('NOT_FOUND', `${path} has a name in its path that is not UTF-8. ${advice}`, {
    cause,
  });
}

/** Serves one file or folder under a link that can be revoked. It listens on loopback unless given a `host`. */
export async function share(path: string, options: ShareOptions = {}): Promise<Share> {
  if (typeof path !== 'string' || path === '') {
    throw new ProviderError('INVALID_ARGUMENT', 'share() needs the path of a file or folder, as a string.');
  }
  assertOptions('share', options, [...LINK_OPTIONS, 'host', 'port', 'baseUrl', 'maxUploadBytes', 'grants']);
  const { grants = createGrants(), baseUrl, maxUploadBytes, port, host, ...linkOptions } = options;
  const { real, isFolder } = await inspect(path).catch((error) => failToInspect(path, error));
  // Named after the path: sharing it again serves its surviving links, and never those of another path.
  const name = createHash('sha256').update(real).digest('hex').slice(0, 24);
  const files = createFileProvider({
    authority: 'fileferry.share',
    roots: [{ name, dir: isFolder ? real : dirname(real) }],
  });
  const gateway = createGateway({ grants, providers: [files], baseUrl, maxUploadBytes });
  try {
    const server = await gateway.listen({ port, host });
    const uri = files.getUriForFile(real, { displayName: basename(resolve(path)) || 'files' });
    const link = await gateway.links.create({ ...linkOptions, uri });
    const revoke = async (): Promise<void> => void (await gateway.links.revoke(link.id));
    let closing: Promise<void> | undefined;
    const close = (): Promise<void> => (closing ??= revoke().finally(gateway.close));
    return { ...link, port: server.port, gateway, revoke, close };
  } catch (error) {
    await gateway.close();
    throw error;
  }
}
