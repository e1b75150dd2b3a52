/** Letters, digits, `-` and `_`, as many as the shortest tokens have. An escape ends a run. */
const RUN = /%[\da-f]{2}|[\w-]{15,}/gi;
const HEX = /^(?=.*\d)(?=.*[a-f])[\da-f-]+$/i;
const SWITCH = /[a-z][A-Z]|\d[a-zA-Z]/g;

/** Whether a run looks random, and not like words, a version or a date. */
function isToken(run: string): boolean {
  const isMixed = (word: string): boolean => word.length >= 15 && /\d[a-z]/i.test(word);
  return HEX.test(run) || run.split(/[-_]/).some(isMixed) || (run.match(SWITCH)?.length ?? 0) >= 5;
}

/** Cuts whatever may be a token down to its start, which is enough to tell links apart. A hash is cut too. */
export function hideTokens(text: string): string {
  return text.replace(RUN, (run) => (run.length > 3 && isToken(run) ? `${run.slice(0, 4)}…` : run));
}
