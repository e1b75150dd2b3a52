/** East Asian characters and emoji take two columns; guessing high only leaves a little room unused. */
const columnsOf = (character: string): number => ((character.codePointAt(0) ?? 0) >= 0x1100 ? 2 : 1);

/** Cuts text to fit, and says how many columns it then takes. */
export function shorten(text: string, columns: number): { text: string; columns: number } {
  let fitted = '';
  let used = 0;
  for (const character of text) {
    if (used + columnsOf(character) >= columns) return { text: `${fitted}…`, columns: used + 1 };
    fitted += character;
    used += columnsOf(character);
  }
  return { text: fitted, columns: used };
}

/** Breaks text at spaces into lines of `columns`. A longer word stays whole, so that a link or path can be copied. */
export function wrap(text: string, columns: number): string[] {
  const lines: string[] = [];
  let used = 0;
  // A command that the reader is told to run counts as one word.
  for (const word of text.split(/(?<!: fileferry(?: \w+)?) /)) {
    const width = [...word].reduce((sum, character) => sum + columnsOf(character), 0);
    const fits = lines.length > 0 && used + 1 + width <= columns;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
    used = fits ? used + 1 + width : width;
  }
  return lines;
}

/** Cuts a name to fit, and keeps its end, which says what kind of file it is. */
export function shortenMiddle(text: string, columns: number): string {
  if (shorten(text, columns).text === text) return text;
  const reversed = (part: string): string => [...part].reverse().join('');
  const start = shorten(text, Math.floor(columns / 2));
  return start.text + reversed(shorten(reversed(text), columns - start.columns).text).slice(1);
}
