import type { Connection } from './connection.ts';

/** How often `CrawlWatch.look` should be called. */
export const CRAWL_LOOK_MS = 1000;
/** A connection crawls when it is this many times slower than another one has been. */
const SLOWER_BY = 4;

/** Notices connections that a new one would outrun. */
export class CrawlWatch {
  /** Where each connection was at the last look, or at its start. */
  readonly #marks = new Map<Connection, { position: number; at: number }>();
  #bestBytesPerMs = 0;

  add(connection: Connection): void {
    this.#marks.set(connection, { position: connection.position, at: performance.now() });
  }

  remove(connection: Connection): void {
    this.#speedOf(connection);
    this.#marks.delete(connection);
  }

  /** The connections that have crawled since the last look, and would not finish by the next one. */
  look(bytesLeftFor: (connection: Connection) => number): Connection[] {
    const now = performance.now();
    const speeds = [...this.#marks]
      .filter(([, { at }]) => now - at > CRAWL_LOOK_MS / 2)
      .map(([connection]) => ({ connection, speed: this.#speedOf(connection) }));
    const crawlers = speeds.filter(
      ({ connection, speed }) =>
        !connection.isHeldUp &&
        speed * SLOWER_BY < this.#bestBytesPerMs &&
        speed * CRAWL_LOOK_MS < bytesLeftFor(connection),
    );
    for (const { connection } of speeds) this.add(connection);
    return crawlers.map(({ connection }) => connection);
  }

  /** Call it on each takeover. If it is the whole line that has slowed, takeovers then soon stop. */
  expectLess(): void {
    this.#bestBytesPerMs /= SLOWER_BY;
  }

  #speedOf(connection: Connection): number {
    const { position = connection.position, at = 0 } = this.#marks.get(connection) ?? {};
    const speed = (connection.position - position) / Math.max(1, performance.now() - at);
    this.#bestBytesPerMs = Math.max(this.#bestBytesPerMs, speed);
    return speed;
  }
}
