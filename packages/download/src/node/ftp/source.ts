import { Client, FTPError } from 'basic-ftp';
import { DownloadError } from '../../errors.ts';
import { digestOf } from '../digest.ts';
import { connectionError, cutShort, reasonOf } from '../failures.ts';
import type { NetworkOptions } from '../options.ts';
import type { Scope } from '../scope.ts';
import type { Reply, Source } from '../transfer/ports.ts';
import { decodeComponent, describeUrl, nameInUrl } from '../url.ts';
import { retrieve } from './retrieve.ts';

/** As in RFC 1738, the path starts in the login folder; `//` or `/%2F` starts it at the root. */
function remotePath(url: URL): string {
  const path = decodeComponent(url.pathname.slice(1).replace(/;type=[ai]$/i, ''));
  const login = decodeComponent(url.username + url.password);
  if (path === '' || path.endsWith('/') || /[\0\r\n]/.test(path + login)) {
    throw new DownloadError('INVALID_URL', `${describeUrl(url)} does not name a file that FTP can ask for.`);
  }
  return path;
}

function statusError(cause: FTPError, url: URL): DownloadError {
  const advice = cause.code < 500 ? 'Try again later.' : 'Check the path, user name and password.';
  const message = `The server answered "${reasonOf(cause)}" for ${describeUrl(url)}. ${advice}`;
  return new DownloadError('FTP_STATUS', message, { cause, status: cause.code });
}

/** The text after the reply's code, or undefined when the server does not support the command. */
async function ask(client: Client, command: string): Promise<string | undefined> {
  const { code, message } = await client.sendIgnoringError(command);
  return code < 400 ? message.slice(4).trim() : undefined;
}

async function logIn(client: Client, url: URL, ca: NetworkOptions['ca']): Promise<void> {
  const isImplicit = url.protocol === 'ftps:';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  await client.access({
    host,
    port: Number(url.port) || (isImplicit ? 990 : 21),
    user: decodeComponent(url.username) || 'anonymous',
    password: url.username ? decodeComponent(url.password) : 'anonymous@',
    secure: isImplicit ? 'implicit' : url.protocol === 'ftpes:',
    secureOptions: { ca, host },
  });
}

async function* bodyOf(client: Client, url: URL, start: number, scope: Scope): AsyncGenerator<Buffer> {
  try {
    yield* retrieve(client, remotePath(url), start, scope);
  } catch (error) {
    scope.throwIfAborted();
    throw error instanceof FTPError ? statusError(error, url) : cutShort(url, error);
  }
}

async function describe(
  client: Client,
  url: URL,
  from: number,
): Promise<Omit<Reply, 'body'> & { start: number }> {
  const path = remotePath(url);
  const sizeText = await ask(client, `SIZE ${path}`);
  const size = /^\d+$/.test(sizeText ?? '') ? Number(sizeText) : undefined;
  const modified = await ask(client, `MDTM ${path}`);
  const offersRanges = (await ask(client, 'REST 0')) !== undefined;
  return {
    file: {
      size,
      etag: undefined,
      modified,
      validator: size === undefined ? undefined : modified,
      location: digestOf(path),
      encodings: [],
      name: nameInUrl(url),
      contentType: undefined,
    },
    start: offersRanges ? from : 0,
    end: size,
    offersRanges,
  };
}

/** A file over FTP. `ftps:` is TLS from the first byte, and `ftpes:` upgrades with AUTH TLS. */
export function ftpSource(url: URL, ca: NetworkOptions['ca']): Source {
  remotePath(url);
  return {
    async open(range, scope) {
      scope.throwIfAborted();
      // The download times its own connections.
      const client = new Client(0);
      scope.onAbort(() => client.close());
      try {
        await scope.race(logIn(client, url, ca));
        const reply = await scope.race(describe(client, url, range?.start ?? 0));
        return { ...reply, body: bodyOf(client, url, reply.start, scope) };
      } catch (error) {
        scope.throwIfAborted();
        throw error instanceof FTPError ? statusError(error, url) : connectionError(error, url);
      }
    },
  };
}
