import { once } from 'node:events';
import { STATUS_CODES } from 'node:http';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { onTestFinished } from 'vitest';
import { type Script as CommonScript, type Listen, type PlayedScript, playScript } from './script-player.ts';

/** What a scripted server serves. */
export interface Script extends CommonScript {
  /** Makes `origin` speak https. `other` stays plain. */
  tls?: { key: string; cert: string };
}

/** A script that is played on Node's sockets. */
export interface ScriptedServer extends PlayedScript {
  /** Resets every open connection, as a middlebox or a crash does. */
  reset(): void;
}

/** Starts a scripted server that stops when the running test ends. */
export async function startScriptedServer({ tls, ...script }: Script): Promise<ScriptedServer> {
  const sockets = new Set<Socket>();
  const listen: Listen = async (accept, to) => {
    const serve = (socket: Socket): void => {
      const receive = accept(socket);
      sockets.add(socket.setNoDelay());
      // Clients hang up in mid-reply on purpose.
      socket.on('error', () => {});
      socket.on('data', (data) => receive(data.toString('latin1')));
    };
    const secure = to === 'origin' && tls;
    const server = secure ? createTlsServer(secure, serve) : createServer(serve);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => {
      server.close();
      for (const socket of sockets) socket.destroy();
    });
    return `${secure ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  };
  const reset = (): void => {
    for (const socket of sockets) socket.resetAndDestroy();
  };
  return { ...(await playScript(script, listen, STATUS_CODES)), reset };
}
