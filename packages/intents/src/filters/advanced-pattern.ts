import { IntentError } from '../errors.ts';

/** One character class and how often it may repeat. */
interface Step {
  accepts: (character: string) => boolean;
  min: number;
  max: number;
}

const ATOM = /\[(?:\\.|[^\\\]])+\]|\\.|[^\\[*+{]/;
const REPEAT = /[*+]|\{\d+(?:,\d*)?\}/;

/**
 * Android's `pathAdvancedPattern`: sets, ranges, `*`, `+` and `{m,n}`, each as greedy as it can be and
 * never backtracking.
 *
 * @throws {IntentError} `INVALID_FILTER`.
 */
export function matchesAdvancedPattern(pattern: string, text: string): boolean {
  let position = 0;
  for (const { accepts, min, max } of parseSteps(pattern)) {
    const start = position;
    while (position < text.length && position - start < max && accepts(text.charAt(position))) position++;
    if (position - start < min) return false;
  }
  return position === text.length;
}

/** Reads a pattern. Throws `INVALID_FILTER` for a malformed one. */
export function parseSteps(pattern: string): Step[] {
  const token = new RegExp(`(${ATOM.source})(${REPEAT.source})?`, 'ys');
  const steps: Step[] = [];
  while (token.lastIndex < pattern.length) {
    const column = token.lastIndex + 1;
    const [, atom, repeat] = token.exec(pattern) ?? [];
    if (atom === undefined) {
      throw new IntentError(
        'INVALID_FILTER',
        `The advanced pattern ${JSON.stringify(pattern)} is malformed at character ${column}. ` +
          'Close each [ and {, and put a backslash before a literal one.',
      );
    }
    steps.push({ accepts: parseAtom(atom), ...parseRepeat(repeat) });
  }
  return steps;
}

function parseAtom(atom: string): Step['accepts'] {
  if (atom === '.') return () => true;
  if (!atom.startsWith('[')) return (character) => character === atom.slice(-1);
  const negated = atom[1] === '^';
  const ranges = [...atom.slice(negated ? 2 : 1, -1).matchAll(/\\?(.)(?:-\\?(.))?/gs)];
  return (character) =>
    ranges.some(([, from = '', to = from]) => from <= character && character <= to) !== negated;
}

function parseRepeat(repeat: string | undefined): Pick<Step, 'min' | 'max'> {
  if (repeat === undefined) return { min: 1, max: 1 };
  if (repeat === '*') return { min: 0, max: Infinity };
  if (repeat === '+') return { min: 1, max: Infinity };
  const [min, max = min] = repeat.slice(1, -1).split(',');
  return { min: Number(min), max: max === '' ? Infinity : Number(max) };
}
