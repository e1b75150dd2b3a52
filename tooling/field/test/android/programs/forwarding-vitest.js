// Stands for vitest in the bundle. Each assertion is sent out, and the real vitest judges it.
import { send } from './host.js';

const tests = [];

export const test = (title, run) => tests.push({ title, run });

export function expect(actual, note) {
  const forward = (matcher) => (expected) => send({ matcher, actual, expected, note });
  return { toBe: forward('toBe'), toEqual: forward('toEqual'), toMatchObject: forward('toMatchObject') };
}

export async function runTests() {
  for (const { title, run } of tests) {
    send({ title });
    await run().catch((error) => send({ error: `${error?.message}\n${error?.stack}` }));
  }
  send({ done: tests.length });
}
