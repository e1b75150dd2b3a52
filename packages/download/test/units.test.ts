import { utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { tryLock } from '@fileferry/disk/node';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nameInDisposition } from '../src/node/http/content-disposition.ts';
import { CookieJar } from '../src/node/http/cookies.ts';
import { resolveSettings } from '../src/node/settings.ts';
import { planRanges } from '../src/node/transfer/plan.ts';
import { Ranges } from '../src/node/transfer/ranges.ts';
import { RetryBudget } from '../src/node/transfer/retry-budget.ts';

const spans = (max) =>
  fc.array(fc.tuple(fc.nat(max), fc.nat(max / 5)).map(([start, length]) => [start, start + length]));

it('keeps ranges as a plain set of positions would', () => {
  fc.assert(
    fc.property(spans(100), fc.nat(120), (added, position) => {
      const ranges = new Ranges(added);
      const has = Array.from({ length: 121 }, (_, at) =>
        added.some(([start, end]) => at >= start && at < end),
      );
      const next = has.indexOf(true, position);
      expect(ranges.size).toBe(has.filter(Boolean).length);
      expect(ranges.prefix).toBe(has.indexOf(false));
      expect(ranges.roomAt(position)).toBe(next < 0 ? Number.POSITIVE_INFINITY : next - position);
      expect(new Ranges([...added, ...ranges.gaps(121)]).list).toEqual([[0, 121]]);
      expect(new Ranges(ranges.gaps(121)).size).toBe(121 - ranges.size);
    }),
  );
});

it('plans ranges that are missing, apart from each other and from running connections', () => {
  fc.assert(
    fc.property(
      spans(1e7),
      fc.array(fc.nat(1e7)),
      fc.integer({ min: 1, max: 8 }),
      (added, cursors, count) => {
        const held = new Ranges(added);
        const plan = planRanges(held.gaps(1e7), cursors, count);
        expect(plan.length).toBeLessThanOrEqual(count);
        for (const [start, end] of plan) {
          expect(end).toBeGreaterThan(start);
          expect(held.roomAt(start)).toBeGreaterThanOrEqual(end - start);
          expect(cursors.filter((cursor) => cursor >= start && cursor < end)).toEqual([]);
          held.add(start, end);
        }
      },
    ),
  );
});

describe('retries', () => {
  const defaults = resolveSettings('http://127.0.0.1/', { to: 'unused' });

  it('wait less than 30 s in all by default, whatever the server does', () => {
    const failure = fc.record({
      silence: fc.constantFrom(0, 0.1, 0.5, 1),
      retryAfterMs: fc.oneof(fc.constant(0), fc.nat(40_000)),
    });
    fc.assert(
      fc.property(fc.infiniteStream(failure), (failures) => {
        const budget = new RetryBudget(defaults);
        let waited = 0;
        for (const { silence, retryAfterMs } of failures) {
          const silentMs = budget.patienceMs * silence;
          const delayMs = budget.spend(silentMs, retryAfterMs);
          waited += silentMs + (delayMs ?? 0);
          if (delayMs === undefined) break;
          expect(delayMs).toBeGreaterThanOrEqual(retryAfterMs);
        }
        expect(waited).toBeLessThan(30_000);
      }),
    );
  });

  it.each([
    [0, [250, 500, 1000, 2000, 4000, undefined]],
    [1, [500, 1000, 2000, 4000, 8000, undefined]],
  ])('double their wait, with jitter %d', (random, delays) => {
    const budget = new RetryBudget(defaults, () => random);
    expect(delays.map(() => budget.spend(0))).toEqual(delays);
  });
});

describe('Content-Disposition', () => {
  it('gives back any name, in any place among other parameters', () => {
    const name = fc.string({ unit: 'grapheme', minLength: 1 });
    fc.assert(
      fc.property(name, fc.nat(2), (text, place) => {
        const parameters = ['size=1', 'filename="x; filename*=\\"no"'].toSpliced(
          place,
          0,
          `filename*=UTF-8''${encodeURIComponent(text)}`,
        );
        expect(nameInDisposition(`attachment; ${parameters.join('; ')}`)).toBe(text);
      }),
    );
  });

  it('never throws', () => {
    const piece = fc.constantFrom(
      'filename',
      '*',
      '0',
      '=',
      '"',
      "'",
      ';',
      '%',
      '\\',
      '=?',
      '?b?',
      '?=',
      'ÿ',
      'x',
      ' ',
    );
    fc.assert(
      fc.property(
        fc.array(piece, { size: 'medium' }),
        (pieces) => void expect(nameInDisposition(pieces.join(''))).not.toBe(''),
      ),
    );
  });

  it.each([
    ['attachment; filename="=?UTF-8?B?Y2Fmw6kudHh0?="', 'café.txt'],
    ['attachment; filename==?iso-8859-1?q?caf=E9_1.txt?=', 'café 1.txt'],
    ["attachment; filename*0*=UTF-8''caf%C3; filename*1*=%A9; filename*2=.txt", 'café.txt'],
    ['attachment; filename = "100% sure.txt', '100% sure.txt'],
    ['attachment filename=no-semicolon.txt', 'no-semicolon.txt'],
    ['attachment; name="filename=no"', undefined],
  ])('reads %s', (header, name) => expect(nameInDisposition(header)).toBe(name));
});

it.each([
  ['a=1', 'https://cdn.example.com/', false],
  ['a=1; Domain=.example.com', 'https://cdn.example.com/', true],
  ['a=1; Domain=example.org', 'https://example.org/', false],
  ['a=1; Domain=com', 'https://other.com/', false],
  ['a=1; Path=/files', 'https://www.example.com/files/a', true],
  ['a=1; Path=/files', 'https://www.example.com/filesystem', false],
  ['a=1; Secure', 'http://www.example.com/', false],
  ['a=1; Max-Age=0', 'https://www.example.com/', false],
])('sends the cookie %s to %s: %s', (setCookie, url, isSent) => {
  const jar = new CookieJar();
  jar.store(new URL('https://www.example.com/'), setCookie);
  expect(jar.pairsFor(new URL(url))).toEqual(isSent ? ['a=1'] : []);
});

it("takes another machine's lock only once its heartbeat has stopped, past a dead heir too", () => {
  const path = join(tempDir(), 'lock');
  for (const file of [path, `${path}+`]) writeFileSync(file, JSON.stringify({ host: 'elsewhere', pid: 1 }));
  expect(tryLock(path)).toBeUndefined();
  for (const file of [path, `${path}+`]) utimesSync(file, 1, 1);
  const lock = tryLock(path);
  expect([lock.isHeld(), tryLock(path)]).toEqual([true, undefined]);
  lock.release();
});
