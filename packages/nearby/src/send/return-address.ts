import { isIPv4 } from 'node:net';
import { API_PREFIX } from '../protocol/constants.ts';
import type { Self } from '../self.ts';
import type { Answer, Exchange } from '../server/exchange.ts';
import { introductionRoutes } from '../server/introduction.ts';
import { startServer } from '../server/server.ts';

/** This device as a sender. */
export interface Sender {
  readonly self: Self;
  /** The address that its server is bound to, if it has one. */
  readonly host?: string;
}

/** The description to put in an offer, true until it is closed. */
export interface ReturnAddress {
  readonly description: Self['description'];
  close(): Promise<void>;
}

function covers(host: string | undefined, address: string): boolean {
  return host === address || host === '::' || (host === '0.0.0.0' && isIPv4(address));
}

/**
 * A receiver cancels by calling the port of the offer, at the address that the offer came from. Unless the
 * device's own server is there, one is started for this transfer, on that address alone. It takes no files.
 */
export async function openReturnAddress(
  { self, host }: Sender,
  localAddress: string,
  onCancel: (sessionId: string) => void,
): Promise<ReturnAddress> {
  if (covers(host, localAddress)) return { description: self.description, close: async () => {} };
  function cancel({ query }: Exchange): Answer {
    onCancel(query.get('sessionId') ?? '');
    return { status: 200 };
  }
  const routes = new Map([...introductionRoutes(() => self), [`POST ${API_PREFIX}cancel`, cancel]]);
  // Where listening is forbidden, the files can still be sent. Port 0 says that there is no server.
  const server = await startServer(self.identity, { host: localAddress, port: 0 }, routes).catch(
    () => undefined,
  );
  return {
    description: { ...self.description, port: server?.port ?? 0 },
    close: async () => server?.close(),
  };
}
