/**
 * Runs each contender `rounds` times, rotating who goes first, and keeps each one's fastest run:
 * on a shared machine noise only ever adds time.
 */
export async function race<Name extends string, Run extends { ms: number }>(
  contenders: Record<Name, () => Promise<Run>>,
  rounds = 5,
): Promise<Record<Name, Run>> {
  const names = Object.keys(contenders) as Name[];
  const best = {} as Record<Name, Run>;
  for (let round = 0; round < rounds; round++) {
    const first = round % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      const run = await contenders[name]();
      if (round === 0 || run.ms < best[name].ms) best[name] = run;
    }
  }
  return best;
}

/** Times work in this process. */
export async function timed(work: () => unknown): Promise<{ ms: number }> {
  const start = performance.now();
  await work();
  return { ms: performance.now() - start };
}
