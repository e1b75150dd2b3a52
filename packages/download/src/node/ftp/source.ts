import { DownloadError } from '../../errors.ts';
import { digestOf } from '../digest.ts';
import { connectionError, cutShort } from '../failures.ts';
import type { Wire } from '../net/wire.ts';
import { Scope } from '../scope.ts';
import type { Source } from '../transfer/ports.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { decodeBytes, describeUrl, nameInUrl, unescapeBytes } from '../url.ts';
import { PassiveMode } from './passive.ts';
import { type FtpRoute, FtpSession } from './session.ts';

/** The path's very bytes. As in RFC 1738, it starts in the login folder; `//` or `/%2F` starts it at the root. */
function remotePath(url: URL): string {
  const path = unescapeBytes(url.pathname.slice(1).replace(/;type=[ai]$/i, ''));
  const login = unescapeBytes(url.username + url.password);
  if (path === '' || path.endsWith('/') || /[\0\r\n]/.test(path + login)) {
    throw new DownloadError('INVALID_URL', `${describeUrl(url)} does not name a file that FTP can ask for.`);
  }
  return path;
}

async function describe(session: FtpSession, url: URL, path: string): Promise<RemoteFile> {
  const fact = async (command: string): Promise<string | undefined> => {
    const { code, text } = await session.ask(`${command} ${path}`);
    return code < 400 ? text : undefined;
  };
  const sizeText = await fact('SIZE');
  const size = /^\d+$/.test(sizeText ?? '') ? Number(sizeText) : undefined;
  const modified = await fact('MDTM');
  return {
    size,
    etag: undefined,
    modified,
    validator: size === undefined ? undefined : modified,
    location: digestOf(decodeBytes(path)),
    encodings: [],
    name: nameInUrl(url).replace(/;type=[ai]$/i, ''),
    isNamedByUrl: true,
    contentType: undefined,
  };
}

async function* retrieve(
  session: FtpSession,
  plain: Wire,
  path: string,
  parent: Scope,
): AsyncGenerator<Buffer> {
  const scope = new Scope(parent);
  const confirmed = session.demand(`RETR ${path}`);
  // Bytes that came before a refusal are still read, but none are waited for.
  confirmed.catch((error) => scope.abort(error));
  try {
    // TLS begins only after RETR, as some servers (pyftpdlib for one) hang up on an earlier start.
    const data = await session.protect(plain, scope);
    scope.onAbort(() => data.close(scope.reason));
    for (let chunk = await data.read(); chunk; chunk = await data.read()) yield chunk;
  } catch (error) {
    // A server that refuses the file also drops the data connection, and its reply is the better reason.
    await confirmed;
    throw error;
  } finally {
    scope.close();
  }
  // The data connection ends the same way whether whole or cut. Only the control reply tells which.
  await confirmed;
}

/** A file over FTP. */
export function ftpSource(route: FtpRoute, idleTimeoutMs: number): Source {
  const { url } = route;
  const path = remotePath(url);
  const passive = new PassiveMode(idleTimeoutMs);

  async function* body(session: FtpSession, start: number, scope: Scope): AsyncGenerator<Buffer> {
    try {
      const data = await passive.connect(session, scope);
      scope.onAbort(() => data.close(scope.reason));
      if (start > 0) await session.demand(`REST ${start}`);
      yield* retrieve(session, data, path, scope);
    } catch (error) {
      scope.throwIfAborted();
      throw error instanceof DownloadError ? error : cutShort(url, error);
    }
  }

  return {
    async open(range, scope) {
      scope.throwIfAborted();
      try {
        const session = await FtpSession.open(route, scope);
        const file = await describe(session, url, path);
        const offersRanges = (await session.ask('REST 0')).code < 400;
        const start = offersRanges ? (range?.start ?? 0) : 0;
        return { file, start, end: file.size, offersRanges, body: body(session, start, scope) };
      } catch (error) {
        scope.throwIfAborted();
        throw connectionError(error, url.host);
      }
    },
  };
}
