import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import type { Device } from '../device/device.ts';

/** A request as it arrived. `body` grows, and `whole` is set once it has ended. */
interface Arrival {
  method: string;
  url: string;
  headers: IncomingMessage['headers'];
  body: Buffer;
  whole: boolean;
}

type Step = (response: ServerResponse, arrival: Arrival) => void;

/** What the server does with one request: `early` once bytes of its body come, `late` when it has ended. */
export interface Answer {
  early?: Step;
  late?: Step;
}

/** Answers with this status once the body is in. */
export function reply(status: number, body: string | Buffer = '', headers = {}): Answer {
  return { late: (response) => response.writeHead(status, headers).end(body) };
}

/** A server that treats each request as the next answer says, the last one repeating. */
export async function receive(...answers: Answer[]) {
  const arrivals: Arrival[] = [];
  const server = createServer((request, response) => {
    const { method = '', url = '', headers } = request;
    const arrival = { method, url, headers, body: Buffer.alloc(0), whole: false };
    const { early, late } = answers[arrivals.push(arrival) - 1] ?? answers.at(-1) ?? {};
    const chunks: Buffer[] = [];
    request.on('data', (chunk) => chunks.push(chunk) === 1 && early?.(response, arrival));
    request.on('end', () => {
      Object.assign(arrival, { body: Buffer.concat(chunks), whole: true });
      late?.(response, arrival);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return { arrivals, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/in` };
}

/** Resolves once `TransferControls.java` describes the system like this. */
export async function systemShows(device: Device, fields: object): Promise<void> {
  await expect.poll(() => device.control('transfers.system')).toMatchObject(fields);
}

/** The text of every file in the core's own folder, by its path there. */
export async function storedFiles(device: Device): Promise<Record<string, string>> {
  const folder = await device.control<string>('stateFolder');
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'latin1')]));
}

/** The outcomes that reach the app from now on. */
export function collectOutcomes({ android }: Device) {
  const outcomes = [];
  onTestFinished(android.onTransferEnded((outcome) => outcomes.push(outcome)));
  return outcomes;
}
