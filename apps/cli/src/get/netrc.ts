import { CliError } from '../failure.ts';
import { toByteText } from './text-file.ts';

/** One entry of a netrc file. Its texts have one character for each byte. */
export interface NetrcEntry {
  /** In lower case. Undefined for `default`. */
  machine: string | undefined;
  login?: string;
  password?: string;
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
/** Not `\s`, which would take a byte of a UTF-8 letter for a no-break space. */
const WORD = /[ \t\n]*(?:"((?:[^"\\\n]|\\.)*)"|([^ \t\n]+))/y;

/** Reads a netrc file as curl does. An error names the line and never quotes it, as it may be a password. */
export function parseNetrc(name: string, bytes: Buffer): NetrcEntry[] {
  const text = toByteText(bytes);
  const entries: NetrcEntry[] = [];
  let position = 0;

  function refuse(problem: string): never {
    throw new CliError('USAGE', `${name}, line ${text.slice(0, position).split('\n').length}: ${problem}.`);
  }

  function next(): string | undefined {
    WORD.lastIndex = position;
    const [whole, quoted, plain] = WORD.exec(text) ?? [];
    position += whole?.length ?? 0;
    if (plain?.startsWith('"')) refuse('a quote is not closed');
    return plain ?? quoted?.replace(/\\(.)/g, (_, character) => ESCAPES[character] ?? character);
  }

  function skipTo(end: RegExp): void {
    const found = text.slice(position).search(end);
    position = found < 0 ? text.length : position + found;
  }

  for (let word = next(); word !== undefined; word = next()) {
    const keyword = word.toLowerCase();
    const value = (): string => next() ?? refuse(`"${keyword}" has no value`);
    if (keyword.startsWith('#')) skipTo(/\n/);
    else if (keyword === 'macdef') skipTo(/\n[ \t]*\n/);
    else if (keyword === 'machine') entries.push({ machine: value().toLowerCase() });
    else if (keyword === 'default') entries.push({ machine: undefined });
    else if (keyword === 'account') value();
    else if (keyword === 'login' || keyword === 'password') {
      const entry = entries.at(-1) ?? refuse(`"${keyword}" comes before any "machine"`);
      entry[keyword] = value();
    }
    // Other programs keep words of their own here, such as "port" and "protocol".
  }
  return entries;
}

/** The entry for a host, and for a user if the URL names one. */
export function findLogin(entries: NetrcEntry[], host: string, user: string): NetrcEntry | undefined {
  const fitting = entries.filter(({ login = user }) => user === '' || login === user);
  return (
    fitting.find(({ machine }) => machine === host) ?? fitting.find(({ machine }) => machine === undefined)
  );
}
