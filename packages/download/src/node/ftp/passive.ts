import type { Wire } from '../net/wire.ts';
import { Scope } from '../scope.ts';
import type { FtpSession } from './session.ts';

/** How long a firewall that drops packets may hold up the first of the two ways. */
const MAX_PATIENCE_MS = 4000;

async function askForPort(session: FtpSession, command: 'EPSV' | 'PASV'): Promise<number> {
  const { text } = await session.demand(command);
  const [, high, low] = /(?:\d+, ?){4}(\d+), ?(\d+)/.exec(text) ?? [];
  const port = high ? Number(high) * 256 + Number(low) : Number(/\(\D{3}(\d+)\D\)/.exec(text)?.[1]);
  if (port > 0 && port < 65_536) return port;
  throw new Error(`its reply to ${command} names no port`);
}

/** Opens a server's data connections by EPSV or PASV. Firewalls and NATs often let only one of them work. */
export class PassiveMode {
  readonly #patienceMs: number;
  #preferred: 'EPSV' | 'PASV' = 'EPSV';

  constructor(idleTimeoutMs: number) {
    this.#patienceMs = Math.min(MAX_PATIENCE_MS, idleTimeoutMs / 3);
  }

  async connect(session: FtpSession, scope: Scope): Promise<Wire> {
    const first = this.#preferred;
    const second = first === 'EPSV' ? 'PASV' : 'EPSV';
    // A firewall may answer a command by cutting the control connection. The next try then starts with the other.
    this.#preferred = second;
    const trial = new Scope(scope);
    const timer = setTimeout(() => trial.abort(new Error('the data port does not answer')), this.#patienceMs);
    try {
      const wire = await session.connectTo(await askForPort(session, first), trial);
      this.#preferred = first;
      return wire;
    } catch (failure) {
      scope.throwIfAborted();
      // When the second is not even offered, it is the first one's failure that a retry may overcome.
      const port = await askForPort(session, second).catch(() => Promise.reject(failure));
      return await session.connectTo(port, scope);
    } finally {
      clearTimeout(timer);
      trial.close();
    }
  }
}
