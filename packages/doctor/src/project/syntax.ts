// The little of Groovy, Kotlin and Java that is read. What it cannot work out is unknown, never guessed.

/** A string or character literal. */
export const LITERAL: RegExp = /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;

/** The value of a name or call, if it is known. */
export type Lookup = (term: string) => string | undefined;

const TOKEN = new RegExp(`${LITERAL.source}|[^\\w ]`, 'g');
const WHOLE_LITERAL = new RegExp(`^(?:${LITERAL.source})$`);
const MAX_EXPRESSION = 2000;

/** Splits text at the separators outside strings and brackets. It ends at a bracket that it did not open. */
export function splitAt(separator: string, text: string): string[] {
  const parts: string[] = [];
  let [depth, start, end] = [0, 0, text.length];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token) && --depth < 0) {
      end = index;
      break;
    } else if (token === separator && depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start, end)].map((part) => part.trim());
}

/** The arguments of the call whose opening bracket stands just before `offset`. */
export function argumentsAt(code: string, offset: number): string[] {
  return splitAt(',', code.slice(offset, offset + MAX_EXPRESSION)).filter(Boolean);
}

/** The contents of every plain string in a text. */
export function literalsIn(text: string): string[] {
  return (text.match(new RegExp(LITERAL, 'g')) ?? []).map((literal) => literal.slice(1, -1));
}

/** The text that literals, templates and names joined by `+` come to. */
export function evaluate(expression: string, lookup: Lookup): string | undefined {
  if (expression.length > MAX_EXPRESSION) return undefined;
  const parts = splitAt('+', expression).map((part) => {
    const term = part.replace(/(?:\.(?:get|toString|toInt|toInteger)\(\)|!!| as \w+)+$/, '');
    if (/^\d+$/.test(term)) return term;
    return WHOLE_LITERAL.test(term) ? interpolate(term, lookup) : lookup(term);
  });
  const text = parts.includes(undefined) ? undefined : parts.join('');
  return text !== undefined && text.length <= MAX_EXPRESSION ? text : undefined;
}

function interpolate(literal: string, lookup: Lookup): string | undefined {
  let isKnown = true;
  const text = literal.slice(1, -1).replace(/\\(.)|\$\{([^}]*)\}|\$(\w+)/g, (whole, escaped, inner, name) => {
    if (escaped || literal.startsWith("'")) return escaped ?? whole;
    const value = evaluate(inner ?? name, lookup);
    isKnown &&= value !== undefined;
    return value ?? '';
  });
  return isKnown ? text : undefined;
}

/** Works each term out once. One that is defined by itself is unknown. */
export function remembering(lookup: Lookup): Lookup {
  const known = new Map<string, string | undefined>();
  return (term) => {
    if (!known.has(term)) known.set(term, undefined).set(term, lookup(term));
    return known.get(term);
  };
}
