/** How one contender's times compare with another's. */
export interface Comparison {
  /** The median of the rounds' ratios. */
  ratio: number;
  figures: string;
}

const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** Times both in each round, taking turns to go first. Every round counts, as a user meets the slow ones too. */
export async function comparePairs(
  ours: () => Promise<number>,
  [peerName, peer]: [name: string, run: () => Promise<number>],
  rounds: number,
): Promise<Comparison> {
  const pairs: [ours: number, peer: number][] = [];
  while (pairs.length < rounds) {
    const peerFirst = pairs.length % 2 === 1 ? await peer() : undefined;
    pairs.push([await ours(), peerFirst ?? (await peer())]);
  }
  const ratios = pairs.map(([a, b]) => a / b);
  const [oursMs, peerMs] = [median(pairs.map(([ms]) => ms)), median(pairs.map(([, ms]) => ms))];
  const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  return {
    ratio: median(ratios),
    figures: `${oursMs.toFixed(0)} ms; ${peerName} ${peerMs.toFixed(0)} ms; ${rounds} pairs range from ${range}`,
  };
}
