import { networkInterfaces } from 'node:os';
import type { Message, Nearby, NearbyError, Receipt } from '@fileferry/nearby/node';
import { fingerprintLine, nameOf, summarizeFiles } from '../nearby/device.ts';
import { printJson, printLine, printNote, printProse } from '../terminal/output.ts';

/** Tells what a receiver does, either to a person or to a program. */
export interface Reporter {
  listening(nearby: Nearby, dir: string): void;
  received(receipt: Receipt): void;
  message(message: Message): void;
  refused(error: NearbyError): void;
}

/** What a sender can type after `--to`. */
function addressesOf({ host, port }: Nearby): string {
  const external = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
  const hosts = (host === '0.0.0.0' || host === '::') && external.length > 0 ? external : [host];
  return hosts.map((address) => `${address.includes(':') ? `[${address}]` : address}:${port}`).join(', ');
}

/** Lines of text. */
export const textReporter: Reporter = {
  listening(nearby, dir) {
    printProse(process.stdout, `Receiving into ${dir} as ${nearby.alias} at ${addressesOf(nearby)}`);
    printProse(process.stdout, fingerprintLine(nearby));
  },
  received({ from, files, missing, error }) {
    if (files.length > 0) printLine(`Received ${summarizeFiles(files)} from ${nameOf(from)}:`);
    for (const { path } of files) printLine(`  ${path}`);
    if (error) printNote(`Did not get ${summarizeFiles(missing)}. ${error.message}`);
  },
  message({ from, text }) {
    printLine(`Message from ${nameOf(from)}:`);
    // Indented, so that no line of it can pass for one of ours.
    for (const line of text.split(/\r?\n/)) printLine(`  ${line.replaceAll('\t', '    ')}`);
  },
  refused: (error) => printNote(`Refused an offer. ${error.message}`),
};

const toJson = ({ code, message }: NearbyError): object => ({ code, message });

/** One JSON object for each event. */
export const jsonReporter: Reporter = {
  listening: ({ host, port, fingerprint, alias }, dir) =>
    printJson({ event: 'listening', host, port, fingerprint, alias, dir }),
  received: ({ error, ...receipt }) =>
    printJson({ event: 'received', ...receipt, error: error && toJson(error) }),
  message: (message) => printJson({ event: 'message', ...message }),
  refused: (error) => printJson({ event: 'refused', error: toJson(error) }),
};
