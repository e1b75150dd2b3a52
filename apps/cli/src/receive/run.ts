import { once } from 'node:events';
import { resolve } from 'node:path';
import { type ReceiveOptions, startNearby } from '@fileferry/nearby/node';
import { CliError } from '../failure.ts';
import { interruptSignal } from '../interrupt.ts';
import { thisDevice } from '../nearby/device.ts';
import { showProgress } from '../nearby/show-progress.ts';
import { createProgressBar } from '../terminal/progress-bar.ts';
import { createPrompter, type Prompter } from '../terminal/prompt.ts';
import { askAbout } from './ask.ts';
import type { ReceiveFlags } from './flags.ts';
import { jsonReporter, type Reporter, textReporter } from './report.ts';

function toOptions(
  flags: ReceiveFlags,
  { report, prompter, finish }: { report: Reporter; prompter: Prompter | undefined; finish: () => void },
): ReceiveOptions {
  const bar = createProgressBar();
  return {
    dir: resolve(flags.dir),
    pin: flags.pin,
    maxBytes: flags.maxSize,
    maxFiles: flags.maxFiles,
    onOffer: (offer) => (prompter ? askAbout(offer, prompter) : true),
    onTransfer: (transfer) => showProgress(transfer, bar),
    onComplete(receipt) {
      report.received(receipt);
      if (!flags.once) return;
      if (receipt.error) process.exitCode = 1;
      finish();
    },
    onMessage(message) {
      bar.clear();
      report.message(message);
      if (flags.once) finish();
    },
    onError(error) {
      bar.clear();
      report.refused(error);
    },
  };
}

/** Receives until it is interrupted, or with `--once` until one transfer has ended. */
export async function run(flags: ReceiveFlags): Promise<void> {
  const { host, port } = flags;
  const empty = (['dir', 'host', 'pin'] as const).find((flag) => flags[flag] === '');
  if (empty) throw new CliError('USAGE', `--${empty} is empty. Give it a value.`);
  const finished = new AbortController();
  const finish = (): void => finished.abort();
  const ended = once(finished.signal, 'abort');
  interruptSignal().addEventListener('abort', finish);

  const report = flags.json ? jsonReporter : textReporter;
  const prompter = flags.acceptAll ? undefined : createPrompter();
  const receive = toOptions(flags, { report, prompter, finish });
  // No other device could reach a loopback address, so there is nothing to announce.
  const discovery = flags.discovery && !/^(localhost|127\.[\d.]+|::1)$/.test(host);
  try {
    const nearby = await startNearby({ ...(await thisDevice(flags.alias)), host, port, discovery, receive });
    report.listening(nearby, receive.dir);
    await ended;
    await nearby.close();
  } finally {
    prompter?.close();
  }
}
