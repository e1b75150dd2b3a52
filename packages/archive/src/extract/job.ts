import { createProgressMeter } from '@fileferry/streams';
import type { Chunks } from '../codec.ts';
import type { ExtractOptions } from './options.ts';
import type { Tree } from './tree.ts';

/** What the extraction of any format works with. */
export interface Job {
  readonly options: ExtractOptions;
  readonly strip: number;
  readonly tree: Tree;
  readonly progress: JobProgress;
  /** An entry's name without a leading slash or drive. Throws if it has one that may not be dropped. */
  relativeName(name: string): string;
}

/** Counts content as it is written, and notices an abort. */
export interface JobProgress {
  /** Gives the total, before any content is watched. */
  expect(total: number): void;
  watch(content: Chunks): Chunks;
  finish(): void;
  stop(): void;
}

/** Reports to `onProgress`, with a total if the format can give one. */
export function createJobProgress({ signal, onProgress = () => {} }: ExtractOptions): JobProgress {
  let meter = createProgressMeter({ onProgress });
  return {
    expect(total) {
      meter = createProgressMeter({ total, onProgress });
    },
    async *watch(content) {
      signal?.throwIfAborted();
      for await (const chunk of content) {
        signal?.throwIfAborted();
        yield chunk;
        meter.add(chunk.length);
      }
    },
    finish: () => meter.finish(),
    stop: () => meter.stop(),
  };
}
