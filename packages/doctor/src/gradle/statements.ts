import { LITERAL, splitAt } from '../project/syntax.ts';

/** One line of a build script. */
export interface Statement {
  /** Led by the names of the blocks around it, as in `android.buildTypes.debug.applicationIdSuffix ".debug"`. */
  text: string;
  /** Whether it stands in an `if` or a loop, or after a `return`, so that it may not run. */
  isConditional: boolean;
}

/** A build script with the scripts that it applies. */
export interface Script {
  statements: Statement[];
  /** The applied scripts that could not be found. */
  unread: string[];
}

const TOKEN = new RegExp(`${LITERAL.source}|[()[\\]{};\\n]`, 'g');
const BRANCH = /^(?:if|else|when|switch|case|for|while|try|catch)\b|->|\.(?:each|forEach|let)$/;
const RETURN = /^(?:(?:if|else)\b.*[ )])?return\b/;
const MAX_NESTING = 32;

/** Whether a line is just the head of an `if`, an `else` or a loop, so that its body is what comes next. */
function isBareHead(line: string): boolean {
  const [, condition] = /^(?:else )?(?:if|for|while) ?\((.*)\)$/.exec(line) ?? [];
  return condition === undefined ? line === 'else' : splitAt('\n', condition)[0] === condition.trim();
}

/** `create("free")` and `val free by creating` are Kotlin's ways to write `free`. */
function withPlainNames(text: string): string {
  return text
    .replace(/\b(?:create|register|maybeCreate|getByName|named)\(\s*["'](\w+)["']\s*\)/g, '$1')
    .replace(/^sourceSets\["(\w+)"\]/, 'sourceSets.$1')
    .replace(/^val (\w+) by (?:creating|getting)$/, '$1');
}

/** Flattens a Groovy or Kotlin script that has no comments. A block's heading is a statement too. */
export function readStatements(code: string): Statement[] {
  const statements: Statement[] = [];
  const blocks: Statement[] = [];
  let head = '';
  let mayHaveReturned = false;
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of `${code}\n`.matchAll(TOKEN)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth = Math.max(depth - 1, 0);
    if (depth > 0 || !'{};\n'.includes(token)) continue;
    if (token === '\n' && /[,+=]\s*$/.test(code.slice(Math.max(start, index - 40), index))) continue;
    // A chain of calls goes on in the next line.
    if (token === '\n' && /^\s*\??\.[a-z]/.test(code.slice(index, index + 200))) continue;
    const own = withPlainNames(code.slice(start, index).trim().replace(/\s+/g, ' '));
    start = index + 1;
    if (own && blocks.length < MAX_NESTING) {
      const names = blocks.map(({ text }) => text).filter((text) => !BRANCH.test(text));
      const isConditional = mayHaveReturned || head !== '' || blocks.some((block) => block.isConditional);
      statements.push({ text: [...names, own].join('.'), isConditional });
      // In a function or a closure, a `return` does not end the script.
      mayHaveReturned ||= RETURN.test(own) && blocks.every(({ text }) => /^(?:if|else)\b/.test(text));
    }
    if (token === '{') {
      const text = own.slice(-200) || head;
      blocks.push({ text, isConditional: head !== '' || BRANCH.test(text) });
    } else if (token === '}') blocks.pop();
    if (own || token !== '\n') head = token === '\n' && isBareHead(own) ? own.slice(0, 200) : '';
  }
  return statements;
}

/** What follows the name in `name = value`, `name value` or `name(value)`. */
export function operandOf(rest: string): string {
  return rest
    .replace(/^\s*\+?=\s*/, '')
    .replace(/^\s*\((.*)\)$/, '$1')
    .trim();
}
