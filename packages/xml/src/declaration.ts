/** The `<?xml … ?>` declaration and where it stands. */
interface Declaration {
  start: number;
  end: number;
  encoding: string | undefined;
}

/** Finds the declaration, also after the blank lines and licence comments that people put above it. */
export function findDeclaration(text: string): Declaration | undefined {
  const filler = /\s+|<!--[\s\S]*?-->/y;
  let start = 0;
  while (filler.test(text)) start = filler.lastIndex;

  const declaration = /<\?xml\s[^<>]*\?>/y;
  declaration.lastIndex = start;
  const match = declaration.exec(text);
  if (!match) return undefined;
  const encoding = /\sencoding\s*=\s*["']([\w.:-]{1,40})["']/.exec(match[0])?.[1];
  return { start, end: declaration.lastIndex, encoding };
}

/** Overwrites the declaration with spaces: a parser accepts it only at the very start, and positions must stay. */
export function blankDeclaration(text: string): string {
  const declaration = findDeclaration(text);
  if (!declaration) return text;
  const { start, end } = declaration;
  return text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, ' ') + text.slice(end);
}
