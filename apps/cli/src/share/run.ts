import { once } from 'node:events';
import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import type { Share, ShareOptions } from '@fileferry/provider/node';
import { chooseExclusion } from '../exclusion/choose.ts';
import { rulesOf } from '../exclusion/flags.ts';
import { CliError } from '../failure.ts';
import { interruptSignal } from '../interrupt.ts';
import { withGrants } from '../links/store.ts';
import { askSecret, createPrompter } from '../terminal/prompt.ts';
import { announceEnd, announceError, announceLink, announceTransfer } from './announce.ts';
import type { ShareFlags } from './flags.ts';
import { rememberPort, startShare } from './start.ts';

function toOptions(path: string, flags: ShareFlags): ShareOptions {
  const { expires, maxUses, write, uploadOnly, maxUpload, lan, port, baseUrl, host, page, createFolders } =
    flags;
  if (path === '')
    throw new CliError('USAGE', 'The path is empty. Name a file or folder, or "." for this one.');
  const forUploads = maxUpload !== undefined ? '--max-upload' : createFolders && '--create-folders';
  if (forUploads && !write && !uploadOnly)
    throw new CliError('USAGE', `${forUploads} needs --write or --upload-only.`);
  if (host !== undefined && !isIPv6(host) && !/^[\w.-]+$/.test(host)) {
    throw new CliError('USAGE', 'Give --host an address or a name alone, such as 192.168.1.5.');
  }
  return {
    access: uploadOnly ? 'write' : write ? 'read-write' : 'read',
    expiresInMs: expires === 'never' ? undefined : expires,
    maxUses,
    maxUploadBytes: maxUpload,
    label: resolve(path),
    host: lan ? (host?.includes(':') ? '::' : '0.0.0.0') : host,
    page,
    createFolders,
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

async function passwordOf({ password }: ShareFlags): Promise<string | undefined> {
  const text = password === '-' ? await askSecret('Password for the link:') : password;
  // An unset shell variable must not make a link that anyone can open.
  if (text === '') throw new CliError('USAGE', 'The password is empty.');
  return text;
}

function askOnce(question: string): Promise<string | undefined> {
  const prompter = createPrompter();
  return prompter.ask(question, new AbortController().signal).finally(prompter.close);
}

async function serveUntil(interrupted: AbortSignal, link: Share, flags: ShareFlags): Promise<void> {
  try {
    await link.gateway.links.whenEnded(link.id, { signal: interrupted });
  } catch (error) {
    if (interrupted.aborted) return;
    throw error;
  }
  announceEnd(link.id, flags);
  if (!flags.exitOnEnd && !interrupted.aborted) await once(interrupted, 'abort');
}

/** Serves until it is interrupted, and then revokes its link. */
export async function run(path: string, flags: ShareFlags): Promise<void> {
  const options = toOptions(path, flags);
  const password = await passwordOf(flags);
  const exclude = flags.uploadOnly ? rulesOf(flags) : await chooseExclusion([path], flags, askOnce);
  const interrupted = stopSignal();
  await withGrants(async (grants) => {
    const link = await startShare(path, { ...options, password, exclude, grants });
    try {
      link.gateway.onDownload((event) => announceTransfer({ type: 'download', ...event }, flags));
      link.gateway.onEvent((event) => {
        if (event.type === 'error') announceError(event.error);
        else if (event.type === 'upload') announceTransfer(event, flags);
      });
      await rememberPort(grants, link);
      const earlier = (await link.gateway.links.list()).filter(
        ({ id, uri }) => uri === link.uri && id !== link.id,
      );
      announceLink(link, earlier, flags);
      await serveUntil(interrupted, link, flags);
    } finally {
      await link.close();
    }
  });
}
