let shownAt = 0;

/** The cheapest fair progress display: one line, ten times a second. */
export function showProgress(bytes) {
  if (Date.now() - shownAt < 100) return;
  shownAt = Date.now();
  process.stderr.write(`\r${bytes}`);
}
