/** One line of the results. */
export interface Finding {
  /** What was measured, such as "1 GiB download". */
  name: string;
  /** The raw figures behind `value`, such as "0.61 s; curl 0.52 s". */
  figures: string;
  /** The figure that is judged: nearly always a ratio to a peer in the same run. */
  value: number;
  /** What `value` is in, such as "× curl's time" or "MB". */
  unit: string;
  /** Absent for a figure that is only shown. */
  target?: { atMost: number } | { atLeast: number };
}

/** What a suite is given. A suite is `suites/<name>/index.ts`, exporting `run(bench)`. */
export interface Bench {
  /** An empty folder in memory where the system has one, so that the disk is not what is measured. */
  memoryDir: string;
  /** An empty folder on disk, for what must pay for fsync or is too large for memory. */
  diskDir: string;
  /** Scales a size or count: unchanged in a full run, a tenth with `--quick`. */
  scaled(amount: number): number;
  /** Whether a case passes the `--only` filter. */
  wants(name: string): boolean;
  record(finding: Finding): void;
  /** Registers clean-up for when the suite ends, however it ends. */
  onEnd(cleanUp: () => unknown): void;
}
