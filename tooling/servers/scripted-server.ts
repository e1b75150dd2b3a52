import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { onTestFinished } from 'vitest';
import { composeReply, type ScriptedReply } from './scripted-reply.ts';

/** A request as it came over the wire. Header names are in lower case. */
export interface RecordedRequest {
  /** Which of the server's two origins was asked. */
  to: 'origin' | 'other';
  target: string;
  headers: Record<string, string>;
}

/** What a scripted server serves. */
export interface Script {
  files?: Record<string, Buffer>;
  /** One reply for each request in turn, the last one repeating; or a function that picks the reply. */
  replies: ScriptedReply[] | ((request: RecordedRequest, index: number) => ScriptedReply);
  /** Makes `origin` speak https. `other` stays plain. */
  tls?: { key: string; cert: string };
}

/** An HTTP/1.1 server on raw loopback sockets, free to break the protocol as real servers do. */
export interface ScriptedServer {
  origin: string;
  /** A second origin that follows the same script, for redirects. */
  other: string;
  requests: RecordedRequest[];
  /** Lets every stalled reply go on, now and from now on. */
  release(): void;
  /** Resets every open connection, as a middlebox or a crash does. */
  reset(): void;
}

function parseRequest(head: string, to: RecordedRequest['to']): RecordedRequest {
  const [requestLine = '', ...lines] = head.split('\r\n');
  const headers = lines.map((line) => {
    const colon = line.indexOf(':');
    return [line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()];
  });
  return { to, target: requestLine.split(' ')[1] ?? '', headers: Object.fromEntries(headers) };
}

/** Starts a scripted server that stops when the running test ends. */
export async function startScriptedServer({ files = {}, replies, tls }: Script): Promise<ScriptedServer> {
  const requests: RecordedRequest[] = [];
  const sockets = new Set<Socket>();
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });

  async function answer(socket: Socket, request: RecordedRequest): Promise<void> {
    const index = requests.push(request) - 1;
    const reply = Array.isArray(replies) ? (replies[index] ?? replies.at(-1) ?? {}) : replies(request, index);
    if (reply.silence === 'close') socket.end();
    if (reply.silence) return;

    const file = reply.file === undefined ? Buffer.alloc(0) : files[reply.file];
    if (!file) throw new Error(`The script has no file named ${reply.file}`);
    const { head, body } = composeReply(reply, request.headers, file);
    const chunked = reply.framing === 'chunked';
    const send = (part: Buffer): void => {
      if (part.length === 0) return;
      for (const piece of chunked ? [`${part.length.toString(16)}\r\n`, part, '\r\n'] : [part])
        socket.write(piece);
    };

    socket.write(
      head.replaceAll('{origin}', origin).replaceAll('{other}', other),
      reply.headerEncoding ?? 'utf8',
    );
    const sent = body.subarray(0, reply.cutAfter);
    send(sent.subarray(0, reply.stallAfter));
    if (reply.stallAfter !== undefined) {
      await released;
      send(sent.subarray(reply.stallAfter));
    }
    if (reply.cutAfter !== undefined || reply.framing === 'close') socket.end();
    else if (chunked) socket.write('0\r\n\r\n');
  }

  async function listen(to: RecordedRequest['to'], secure?: Script['tls']): Promise<string> {
    const serve = (socket: Socket): void => {
      let pending = '';
      sockets.add(socket.setNoDelay());
      // Clients hang up in mid-reply on purpose.
      socket.on('error', () => {});
      socket.on('data', (data) => {
        const heads = (pending + data.toString('latin1')).split('\r\n\r\n');
        pending = heads.pop() ?? '';
        for (const head of heads) void answer(socket, parseRequest(head, to));
      });
    };
    const server = secure ? createTlsServer(secure, serve) : createServer(serve);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => {
      server.close();
      for (const socket of sockets) socket.destroy();
    });
    return `${secure ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  }

  const origin = await listen('origin', tls);
  const other = await listen('other');
  const reset = (): void => {
    for (const socket of sockets) socket.resetAndDestroy();
  };
  return { origin, other, requests, release, reset };
}
