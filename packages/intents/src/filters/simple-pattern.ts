/** The character at `index` with its escape, if any, and where the next one starts. */
function characterAt(pattern: string, index: number): { character: string; escaped: boolean; end: number } {
  const escaped = pattern[index] === '\\';
  const position = escaped ? index + 1 : index;
  return { character: pattern[position] ?? '\0', escaped, end: position + 1 };
}

/**
 * Android's `pathPattern`. It looks like a regular expression but never backtracks: `.*` stops at the
 * first occurrence of the character after it, and `x*` takes every x that it can.
 */
export function matchesSimplePattern(pattern: string, text: string): boolean {
  let inPattern = 0;
  let inText = 0;
  while (inPattern < pattern.length && inText < text.length) {
    const { character, escaped, end } = characterAt(pattern, inPattern);
    if (pattern[end] !== '*') {
      // Even an escaped dot is a wildcard here.
      if (character !== '.' && character !== text[inText]) return false;
      inText++;
      inPattern = end;
    } else if (character !== '.' || escaped) {
      while (text[inText] === character) inText++;
      inPattern = end + 1;
    } else {
      if (end + 1 === pattern.length) return true;
      const stop = characterAt(pattern, end + 1);
      const found = text.indexOf(stop.character, inText);
      if (found === -1) return false;
      inText = found + 1;
      inPattern = stop.end;
    }
  }
  const rest = pattern.slice(inPattern);
  return rest === '.*' || (rest === '' && inText >= text.length);
}
