import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { connect as connectSecurely, TLSSocket } from 'node:tls';
import type { Client } from 'basic-ftp';
import type { Scope } from '../scope.ts';

async function passivePort(client: Client): Promise<number> {
  const extended = await client.sendIgnoringError('EPSV');
  if (extended.code === 229) return Number(/\(\D{3}(\d+)\D\)/.exec(extended.message)?.[1]);
  const { message } = await client.send('PASV');
  const [, high, low] = /(?:\d{1,3},){4}(\d+),(\d+)/.exec(message) ?? [];
  return Number(high) * 256 + Number(low);
}

/** Many servers insist that the data connection continues the control connection's TLS session. */
function protect({ ftp }: Client, socket: Socket): Socket {
  if (!(ftp.socket instanceof TLSSocket)) return socket;
  return connectSecurely({
    ...ftp.tlsOptions,
    socket,
    session: ftp.tlsSessionStore ?? ftp.socket.getSession(),
  });
}

/**
 * The bytes of a file from `start` on. basic-ftp's own download begins TLS before it sends RETR, and some
 * servers (pyftpdlib for one) hang up on that, so the data connection is made here.
 */
export async function* retrieve(
  client: Client,
  path: string,
  start: number,
  scope: Scope,
): AsyncGenerator<Buffer> {
  const port = await passivePort(client);
  scope.throwIfAborted();
  // The address in a PASV reply is ignored: it is often a private one, and could name any other host.
  const socket = connect({ host: client.ftp.socket.remoteAddress, port }).on('error', () => {});
  scope.onAbort(() => socket.destroy());
  await scope.race(once(socket, 'connect'));
  if (start > 0) await client.send(`REST ${start}`);

  const confirmed = client.ftp.handle(`RETR ${path}`, (reply, task) => {
    if (reply instanceof Error) task.reject(reply);
    else if (reply.code >= 200) task.resolve(reply);
  });
  const data = protect(client, socket).on('error', () => {});
  confirmed.catch(() => data.destroy());
  try {
    yield* data;
  } catch (error) {
    await scope.race(confirmed);
    throw error;
  }
  // The data connection ends the same way whether whole or cut. Only the control reply tells which.
  await scope.race(confirmed);
}
