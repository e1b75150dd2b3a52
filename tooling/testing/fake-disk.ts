import { onTestFinished } from 'vitest';
import { createDurabilityModel, type DiskImage, restoreImage } from './fake-disk/durability.ts';
import { type FileCall, interceptFileCalls } from './fake-disk/intercept.ts';
import { tempDir } from './temp-dir.ts';

/** A real folder whose file calls can fail, and which knows what a power cut would leave of it. */
export interface FakeDisk {
  readonly root: string;
  /** Runs before each call on a path or descriptor below `root`. What it throws is that call's failure. */
  beforeCall(call: FileCall): void;
  /** Makes the calls that `shouldFail` picks fail with `code`. They are counted from 0. */
  failCalls(code: string, shouldFail: (call: FileCall, count: number) => boolean): void;
  /** Takes all that is there now as durable, as after a set-up. */
  settle(): void;
  /**
   * New folders that hold what a power cut now could leave. Unsynced content is lost in both; unsynced names
   * are lost in the first and kept in the second, as a journal may commit at any time.
   */
  afterPowerCuts(): string[];
  /** Runs `work`, and returns folders that hold each different state that a power cut during it could leave. */
  powerCutsDuring(work: () => Promise<unknown>): Promise<string[]>;
  openDescriptors(): number;
}

const active = new Set<() => void>();

/**
 * Watches `node:fs` in this process until the test ends or the next disk is made, so it tests any package
 * through its public functions.
 */
export function createFakeDisk(root: string = tempDir()): FakeDisk {
  for (const stop of active) stop();
  const model = createDurabilityModel(root);
  const calls = interceptFileCalls(root, { before: (call) => disk.beforeCall(call), synced: model.synced });
  const restore = (image: DiskImage): string => calls.unwatched(() => restoreImage(image, tempDir()));
  const images = (): DiskImage[] => calls.unwatched(model.images);

  const disk: FakeDisk = {
    root,
    beforeCall() {},
    failCalls(code, shouldFail) {
      let count = 0;
      disk.beforeCall = (call) => {
        if (!shouldFail(call, count++)) return;
        throw Object.assign(new Error(`${code}: ${call.name} failed`), { code, syscall: call.name });
      };
    },
    settle: () => calls.unwatched(model.settle),
    afterPowerCuts: () => images().map(restore),
    async powerCutsDuring(work) {
      const seen = new Map<string, DiskImage>();
      const cut = (): void => {
        for (const image of images()) seen.set(JSON.stringify(image), image);
      };
      disk.beforeCall = cut;
      await work();
      disk.beforeCall = () => {};
      cut();
      return [...seen.values()].map(restore);
    },
    openDescriptors: () => calls.openDescriptors() - model.size(),
  };
  function stop(): void {
    if (!active.delete(stop)) return;
    calls.stop();
    model.close();
  }
  active.add(stop);
  onTestFinished(stop);
  disk.settle();
  return disk;
}

/**
 * Runs `scenario` on a new disk for each file call that it makes. In each run, `failNth` arms the disk so that
 * the next call in line fails with EIO, and `failed()` tells which one did. The last run fails none.
 */
export async function withEachCallFailing(
  scenario: (disk: FakeDisk, fault: { failNth(): void; failed(): string | undefined }) => Promise<void>,
): Promise<void> {
  for (let nth = 0; ; nth++) {
    const disk = createFakeDisk();
    let failed: string | undefined;
    await scenario(disk, {
      failNth: () =>
        disk.failCalls('EIO', ({ name }, count) => {
          if (count === nth) failed = name;
          return count === nth;
        }),
      failed() {
        disk.beforeCall = () => {};
        return failed;
      },
    });
    if (failed === undefined) return;
  }
}
