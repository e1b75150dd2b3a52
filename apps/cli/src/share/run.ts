import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Share, ShareOptions } from '@fileferry/provider/node';
import { CliError } from '../failure.ts';
import { interruptSignal } from '../interrupt.ts';
import { withGrants } from '../links/store.ts';
import { announceEarlierLinks, announceEnd, announceEvent, announceLink } from './announce.ts';
import type { ShareFlags } from './command.ts';
import { rememberPort, startShare } from './start.ts';

const WATCH_MS = 1000;

function toOptions(path: string, flags: ShareFlags): ShareOptions {
  const { expires, maxUses, write, uploadOnly, maxUpload, lan, port, baseUrl } = flags;
  if (path === '')
    throw new CliError('USAGE', 'The path is empty. Name a file or folder, or "." for this one.');
  if (maxUpload !== undefined && !write && !uploadOnly) {
    throw new CliError('USAGE', '--max-upload needs --write or --upload-only.');
  }
  return {
    access: uploadOnly ? 'write' : write ? 'read-write' : 'read',
    expiresInMs: expires === 'never' ? undefined : expires,
    maxUses,
    maxUploadBytes: maxUpload,
    label: resolve(path),
    host: lan ? '0.0.0.0' : undefined,
    port,
    baseUrl,
  };
}

/** Closing the terminal is how many people stop a server, and must not leave the link behind. */
function stopSignal(): AbortSignal {
  const stop = new AbortController();
  process.on('SIGHUP', () => stop.abort());
  interruptSignal().addEventListener('abort', () => stop.abort());
  return stop.signal;
}

async function serveUntil(interrupted: AbortSignal, link: Share, flags: ShareFlags): Promise<void> {
  let isLive = true;
  while (await sleep(WATCH_MS, true, { signal: interrupted }).catch(() => false)) {
    if (!isLive) continue;
    // A store that fails for a moment is no reason to stop; requests report it.
    const links = await link.gateway.links.list().catch(() => [link]);
    isLive = links.some(({ id }) => id === link.id);
    if (!isLive) announceEnd(link.id, flags);
  }
}

/** Serves until it is interrupted, and then revokes its link. */
export async function run(path: string, flags: ShareFlags): Promise<void> {
  const options = toOptions(path, flags);
  const interrupted = stopSignal();
  await withGrants(async (grants) => {
    const link = await startShare(path, { ...options, grants });
    try {
      link.gateway.onEvent((event) => announceEvent(event, flags));
      await rememberPort(grants, link);
      const earlier = (await link.gateway.links.list()).filter(
        ({ id, uri }) => uri === link.uri && id !== link.id,
      );
      announceLink(link, flags);
      announceEarlierLinks(earlier);
      await serveUntil(interrupted, link, flags);
    } finally {
      await link.close();
    }
  });
}
