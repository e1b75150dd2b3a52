/** How long a write's revision stays on show, which bounds the next writer's wait for it. */
const ANNOUNCE_MS = 2000;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * Runs `write` while no other tab does, where the page has Web Locks.
 *
 * A lock alone is not enough: each tab has its own copy of `localStorage`, and the lock can arrive before the
 * last holder's write does. So a writer also holds a lock named after its revision for a while, and the
 * next one waits until its copy has caught up with that.
 */
export async function withTabLock(
  name: string,
  readRevision: () => number,
  write: () => void,
): Promise<void> {
  const { locks } = window.navigator;
  if (!locks) return write();
  const writeLock = `fileferry-preferences ${JSON.stringify(name)}`;
  const prefix = `${writeLock} revision `;

  async function announcedRevision(): Promise<number> {
    const { held = [] } = await locks.query();
    const names = held.map((lock) => lock.name ?? '').filter((lock) => lock.startsWith(prefix));
    return Math.max(0, ...names.map((lock) => Number(lock.slice(prefix.length))));
  }

  await locks.request(writeLock, async () => {
    while ((await announcedRevision()) > readRevision()) await sleep(1);
    write();
    await new Promise<void>((announced, failed) => {
      const hold = (): Promise<void> => {
        announced();
        return sleep(ANNOUNCE_MS);
      };
      locks.request(`${prefix}${readRevision()}`, { mode: 'shared' }, hold).catch(failed);
    });
  });
}
