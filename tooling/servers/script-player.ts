// This also runs in a phone's WebView, so it uses nothing of Node.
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
  files?: Record<string, Uint8Array>;
  /** One reply for each request in turn, the last one repeating; or a function that picks the reply. */
  replies: ScriptedReply[] | ((request: RecordedRequest, index: number) => ScriptedReply);
}

/** An HTTP/1.1 server on raw loopback sockets, free to break the protocol as real servers do. */
export interface PlayedScript {
  origin: string;
  /** A second origin that follows the same script, for redirects. */
  other: string;
  requests: RecordedRequest[];
  /** Lets every stalled reply go on, now and from now on. */
  release(): void;
}

/** The server's end of a socket. */
export interface Connection {
  write(bytes: Uint8Array): unknown;
  end(): unknown;
}

/**
 * Starts listening and resolves with the origin. `accept` is called for each connection, and returns the
 * function that takes what arrives on it, as Latin-1 text.
 */
export type Listen = (
  accept: (connection: Connection) => (text: string) => void,
  to: RecordedRequest['to'],
) => Promise<string>;

function encode(text: string, encoding: ScriptedReply['headerEncoding'] = 'utf8'): Uint8Array {
  return encoding === 'utf8'
    ? new TextEncoder().encode(text)
    : Uint8Array.from(text, (letter) => letter.charCodeAt(0));
}

function parseRequest(head: string, to: RecordedRequest['to']): RecordedRequest {
  const [requestLine = '', ...lines] = head.split('\r\n');
  const headers = lines.map((line) => {
    const colon = line.indexOf(':');
    return [line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()];
  });
  return { to, target: requestLine.split(' ')[1] ?? '', headers: Object.fromEntries(headers) };
}

/** Answers on two origins as the script says. `reasons` are the phrases of the status lines. */
export async function playScript(
  { files = {}, replies }: Script,
  listen: Listen,
  reasons: Record<number, string | undefined> = {},
): Promise<PlayedScript> {
  const requests: RecordedRequest[] = [];
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });

  async function answer(socket: Connection, request: RecordedRequest): Promise<void> {
    const index = requests.push(request) - 1;
    const reply = Array.isArray(replies) ? (replies[index] ?? replies.at(-1) ?? {}) : replies(request, index);
    if (reply.silence === 'close') socket.end();
    if (reply.silence) return;

    const file = reply.file === undefined ? new Uint8Array() : files[reply.file];
    if (!file) throw new Error(`The script has no file named ${reply.file}`);
    const { head, body } = composeReply(reply, request.headers, file, reasons);
    const chunked = reply.framing === 'chunked';
    const send = (part: Uint8Array): void => {
      if (part.length === 0) return;
      for (const piece of chunked
        ? [encode(`${part.length.toString(16)}\r\n`), part, encode('\r\n')]
        : [part])
        socket.write(piece);
    };

    socket.write(
      encode(head.replaceAll('{origin}', origin).replaceAll('{other}', other), reply.headerEncoding),
    );
    const sent = body.subarray(0, reply.cutAfter);
    send(sent.subarray(0, reply.stallAfter));
    if (reply.stallAfter !== undefined) {
      await released;
      send(sent.subarray(reply.stallAfter));
    }
    if (reply.cutAfter !== undefined || reply.framing === 'close') socket.end();
    else if (chunked) socket.write(encode('0\r\n\r\n'));
  }

  function serve(to: RecordedRequest['to']): Promise<string> {
    return listen((connection) => {
      let pending = '';
      return (text) => {
        const heads = (pending + text).split('\r\n\r\n');
        pending = heads.pop() ?? '';
        for (const head of heads) void answer(connection, parseRequest(head, to));
      };
    }, to);
  }

  const origin = await serve('origin');
  const other = await serve('other');
  return { origin, other, requests, release };
}
