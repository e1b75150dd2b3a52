import type { Wire } from '../net/wire.ts';

/** Less than the 5 s after which Apache and Node hang up. */
const IDLE_MS = 4000;

/** Connections that have served a request and can serve another, by whom they lead to. */
export class IdleWires {
  readonly #idle = new Map<Wire, { route: string; timer: NodeJS.Timeout }>();

  put(route: string, wire: Wire): void {
    wire.socket.unref();
    this.#idle.set(wire, { route, timer: setTimeout(() => this.#remove(wire).close(), IDLE_MS).unref() });
  }

  take(route: string): Wire | undefined {
    for (const [wire, idle] of this.#idle) {
      if (idle.route !== route) continue;
      this.#remove(wire).socket.ref();
      // Bytes that nobody asked for would be taken for the next response.
      if (wire.isOpen && wire.buffered === 0) return wire;
      wire.close();
    }
    return undefined;
  }

  close(): void {
    for (const wire of this.#idle.keys()) this.#remove(wire).close();
  }

  #remove(wire: Wire): Wire {
    clearTimeout(this.#idle.get(wire)?.timer);
    this.#idle.delete(wire);
    return wire;
  }
}
