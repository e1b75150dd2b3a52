/** Refuses an option that would be ignored: a misspelt `overwrite: false` would cost a file. */
export function checkOptions(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new TypeError(`"${unknown}" is not an option. The options are ${known.join(', ')}.`);
}

/** The names in `MoveOptions`. */
export const MOVE_OPTIONS: readonly string[] = ['overwrite', 'durable', 'signal'];
