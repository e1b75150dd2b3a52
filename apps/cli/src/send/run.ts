import { existsSync } from 'node:fs';
import {
  type Nearby,
  NearbyError,
  type OutgoingTransfer,
  type Peer,
  type SendItem,
  send,
  startNearby,
} from '@fileferry/nearby/node';
import { chooseExclusion } from '../exclusion/choose.ts';
import { CliError } from '../failure.ts';
import { interruptSignal } from '../interrupt.ts';
import { thisDevice } from '../nearby/device.ts';
import { showProgress } from '../nearby/show-progress.ts';
import { printJson } from '../terminal/output.ts';
import { createProgressBar } from '../terminal/progress-bar.ts';
import { createPrompter, type Prompter } from '../terminal/prompt.ts';
import { choosePeer, findPeer } from './choose.ts';
import type { SendFlags } from './flags.ts';
import { reportOffer, reportReading, reportResult } from './report.ts';

function toItems(paths: string[], { text }: SendFlags): SendItem[] {
  if (paths.length === 0 && !text)
    throw new CliError('USAGE', 'Name a file or folder to send, or give --text.');
  // Checked here too, so that nobody first picks a device and only then hears of a typing mistake.
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) throw new CliError('READ_FAILED', `${missing} does not exist.`);
  return text ? [...paths, { text }] : paths;
}

/** Sends to the given address, or else to a device that it finds nearby. */
export async function run(paths: string[], flags: SendFlags): Promise<void> {
  const { to, fingerprint, checksum } = flags;
  const items = toItems(paths, flags);
  const signal = interruptSignal();
  const device = await thisDevice(flags.alias);
  let nearby: Nearby | undefined;
  let prompter: Prompter | undefined;
  let pinsAsked = 0;

  // Made on demand: a command that asks nothing leaves stdin to the script around it.
  function getPrompter(): Prompter {
    prompter ??= createPrompter();
    return prompter;
  }

  function askForPin({ alias }: Peer): Promise<string | undefined> {
    return getPrompter().ask(`${pinsAsked++ > 0 ? 'That was wrong. ' : ''}PIN for ${alias}:`, signal);
  }

  async function start(): Promise<OutgoingTransfer> {
    const options = {
      exclude: await chooseExclusion(paths, flags, (question) => getPrompter().ask(question, signal)),
      pin: flags.pin || (process.stdin.isTTY ? askForPin : undefined),
      fingerprint,
      checksum,
      signal,
    };
    if (to !== undefined) return send(to, items, { ...device, ...options });
    nearby = await startNearby({ ...device, port: 0, discovery: true });
    const peer = await (fingerprint === undefined
      ? choosePeer(nearby, getPrompter(), signal)
      : findPeer(nearby, fingerprint, signal));
    return nearby.send(peer, items, options);
  }

  try {
    const transfer = await start();
    if (!flags.json && checksum) reportReading(transfer);
    if (!flags.json) reportOffer(transfer);
    showProgress(transfer, createProgressBar());
    const result = await transfer.result;
    if (flags.json) printJson(result);
    else reportResult(result, paths.length === 0);
  } catch (error) {
    signal.throwIfAborted();
    if (!(error instanceof NearbyError)) throw error;
    if (error.code === 'PIN_REQUIRED') throw new CliError(error.code, `${error.message} Give it with --pin.`);
    throw error.code === 'INVALID_ARGUMENT' ? new CliError('USAGE', error.message, { cause: error }) : error;
  } finally {
    prompter?.close();
    await nearby?.close();
  }
}
