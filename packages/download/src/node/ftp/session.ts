import { isUtf8 } from 'node:buffer';
import { TLSSocket } from 'node:tls';
import { DownloadError } from '../../errors.ts';
import { badResponse, reasonOf } from '../failures.ts';
import { addressOf } from '../net/address.ts';
import type { Dialer } from '../net/dialer.ts';
import type { ProxyServer } from '../net/proxy-choice.ts';
import type { Wire } from '../net/wire.ts';
import type { Scope } from '../scope.ts';
import { hideTokens } from '../tokens.ts';
import { decodeBytes, describeUrl, unescapeBytes } from '../url.ts';

const MAX_REPLY_BYTES = 256 * 1024;

/** An FTP URL, and the way to its server. */
export interface FtpRoute {
  url: URL;
  proxy: ProxyServer | undefined;
  dialer: Dialer;
}

/** A reply's code, and the rest of its last line. */
interface FtpReply {
  code: number;
  text: string;
}

/** A control connection that has logged in. Text has one character to a byte, as names have no one encoding. */
export class FtpSession {
  readonly #route: FtpRoute;
  readonly #scope: Scope;
  #wire: Wire;

  private constructor(route: FtpRoute, wire: Wire, scope: Scope) {
    this.#route = route;
    this.#wire = wire;
    this.#scope = scope;
    scope.onAbort(() => this.#wire.close(scope.reason));
  }

  /** `ftps:` is TLS from the first byte, and `ftpes:` upgrades with AUTH TLS. Aborting `scope` hangs up. */
  static async open(route: FtpRoute, scope: Scope): Promise<FtpSession> {
    const { url, proxy, dialer } = route;
    const server = addressOf(url);
    const wire = await dialer.open(server, proxy, scope, url.protocol === 'ftps:' ? server.host : undefined);
    const session = new FtpSession(route, wire, scope);
    await session.#logIn();
    return session;
  }

  /** Sends a command, and gives its final reply. Without a command it reads the greeting. */
  async ask(command?: string): Promise<FtpReply> {
    if (command !== undefined) this.#wire.write(`${command}\r\n`);
    let reply = await this.#read();
    while (reply.code < 200) reply = await this.#read();
    return reply;
  }

  /** Like `ask`, but a refusal is thrown. */
  async demand(command?: string): Promise<FtpReply> {
    const reply = await this.ask(command);
    if (reply.code < 400) return reply;
    const { code, text } = reply;
    const lasting = command === 'AUTH TLS' ? 'It offers no TLS.' : 'Check the path, user name and password.';
    const said = reasonOf(`${code} ${decodeBytes(text).slice(0, 200)}`);
    const message = `The server answered "${hideTokens(said)}" for ${describeUrl(this.#route.url)}.`;
    throw new DownloadError('FTP_STATUS', `${message} ${code < 500 ? 'Try again later.' : lasting}`, {
      status: code,
    });
  }

  /** Connects to a passive port. The address in a PASV reply is often private, and could name any other host. */
  connectTo(port: number, scope: Scope): Promise<Wire> {
    const { url, proxy, dialer } = this.#route;
    const host = (!proxy && this.#wire.socket.remoteAddress) || addressOf(url).host;
    return dialer.open({ host, port }, proxy, scope);
  }

  /** Encrypts a data connection if this one is. Many servers insist that it continues the same TLS session. */
  async protect(data: Wire, scope: Scope): Promise<Wire> {
    const { socket } = this.#wire;
    const isSecure = this.#route.url.protocol !== 'ftp:' && socket instanceof TLSSocket;
    return isSecure ? this.#startTls(data, scope, socket.getSession()) : data;
  }

  #startTls(wire: Wire, scope: Scope, session?: Buffer): Promise<Wire> {
    const { url, dialer } = this.#route;
    return dialer.startTls(wire, { name: addressOf(url).host, label: url.host, session }, scope);
  }

  async #logIn(): Promise<void> {
    const { protocol, username, password, pathname } = this.#route.url;
    await this.demand();
    if (protocol === 'ftpes:') {
      await this.demand('AUTH TLS');
      this.#wire = await this.#startTls(this.#wire, this.#scope);
    }
    // Windows servers read names in their own code page unless told. Some listen only before the login.
    const names = unescapeBytes(username + password + pathname);
    const needsUtf8 = /[\x80-\xff]/.test(names) && isUtf8(Buffer.from(names, 'latin1'));
    if (needsUtf8) await this.ask('OPTS UTF8 ON');
    const { code } = await this.demand(`USER ${unescapeBytes(username) || 'anonymous'}`);
    if (code >= 300) await this.demand(`PASS ${username ? unescapeBytes(password) : 'anonymous@'}`);
    if (needsUtf8) await this.ask('OPTS UTF8 ON');
    if (protocol !== 'ftp:') {
      await this.ask('PBSZ 0');
      await this.demand('PROT P');
    }
    await this.demand('TYPE I');
  }

  async #read(): Promise<FtpReply> {
    const { url } = this.#route;
    let opening: string | undefined;
    for (let allowance = MAX_REPLY_BYTES; ; ) {
      const line = await this.#wire.line(allowance);
      if (line === undefined) throw badResponse(url, `sent a reply of over ${MAX_REPLY_BYTES / 1024} KiB`);
      allowance -= line.length + 1;
      if (line === '') continue;
      const [, code, mark] = /^(\d{3})([ -]|$)/.exec(line) ?? [];
      opening ??= code;
      if (opening === undefined)
        throw badResponse(url, 'did not answer in FTP. Check the scheme and the port');
      if (code === opening && mark !== '-') return { code: Number(code), text: line.slice(4).trim() };
    }
  }
}
