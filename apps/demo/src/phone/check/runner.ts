// The contract suites import `vitest`. In the app's bundle that name leads here: their own matchers, on a small runner.
import { chai, JestAsymmetricMatchers, JestChaiExpect, JestExtend } from '@vitest/expect';
import { messageOf } from '../../core/errors.ts';

/** A case that never ends must not hold up the rest. */
const TIMEOUT_MS = 60_000;

/** One rule to check. It resolves with what went wrong, or with nothing. */
export interface Case {
  title: string;
  run(): Promise<string | undefined>;
}

type Body = (...row: unknown[]) => unknown;

let titles: string[] = [];
let collected: Case[] = [];
let cleanUps: (() => unknown)[] = [];

for (const matchers of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(matchers);

async function runBody(body: Body): Promise<string | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise((_, reject) => {
    timer = setTimeout(reject, TIMEOUT_MS, new Error(`It did not end within ${TIMEOUT_MS / 1000} s.`));
  });
  const failures: string[] = [];
  const note = (error: unknown): number => failures.push(messageOf(error));
  await Promise.race([(async () => body())(), late]).catch(note);
  clearTimeout(timer);
  for (const cleanUp of cleanUps.reverse()) await (async () => cleanUp())().catch(note);
  cleanUps = [];
  return failures[0];
}

function withEach(declare: (title: string, body: Body) => void) {
  const each = (rows: unknown[]) => (title: string, body: Body) => {
    for (const values of rows.map((row) => (Array.isArray(row) ? row : [row]))) {
      let next = 0;
      declare(
        title.replace(/%[sidj]/g, () => String(values[next++])),
        () => body(...values),
      );
    }
  };
  return Object.assign(declare, { each });
}

/** Groups cases under a title. */
export const describe = withEach((title, body) => {
  titles.push(title);
  body();
  titles.pop();
});

/** Declares a case. */
export const it = withEach((title, body) => {
  collected.push({ title: [...titles, title].join(' > '), run: () => runBody(body) });
});

/**
 * Another name for `it`.
 * @alias
 */
export const test = it;

/** Runs after the current case, however that ends. */
export function onTestFinished(cleanUp: () => unknown): void {
  cleanUps.push(cleanUp);
}

/** `expect.poll`: repeats a matcher until it holds. The case's own time limit ends it otherwise. */
function poll(read: () => unknown): object {
  const ofThisCase = cleanUps;
  const repeat =
    (matcher: string) =>
    async (...expected: unknown[]): Promise<void> => {
      for (const deadline = Date.now() + TIMEOUT_MS / 3; ; ) {
        try {
          const assertion = chai.expect(await read());
          return void Reflect.apply(Reflect.get(assertion, matcher), assertion, expected);
        } catch (error) {
          if (Date.now() > deadline || cleanUps !== ofThisCase) throw error;
        }
        await new Promise((resolve) => setTimeout(resolve, 20));
      }
    };
  return new Proxy({}, { get: (_, matcher) => repeat(String(matcher)) });
}

/** Starts an assertion. */
export const expect = Object.assign(
  (actual: unknown, message?: string) => chai.expect(actual, message),
  chai.expect,
  { poll },
);

/** The cases that `declare` declares. */
export function collect(declare: () => void): Case[] {
  titles = [];
  collected = [];
  declare();
  return collected;
}
