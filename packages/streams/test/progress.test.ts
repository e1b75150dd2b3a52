import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createProgressMeter, createRateLimiter, type Progress } from '../src/index.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function record(options = {}) {
  const events: (Progress & { at: number })[] = [];
  const onProgress = (progress: Progress) => events.push({ ...progress, at: performance.now() });
  return { events, meter: createProgressMeter({ ...options, onProgress }) };
}

describe('progress meter', () => {
  test('events are spaced, never go back or past the total, and the last always arrives', () => {
    const steps = fc.array(fc.record({ waitMs: fc.nat(400), bytes: fc.nat(5000) }), { maxLength: 60 });
    const total = fc.option(fc.nat(100_000), { nil: undefined });
    fc.assert(
      fc.property(steps, total, fc.nat(300), (steps, total, intervalMs) => {
        const { events, meter } = record({ total, intervalMs });
        for (const { waitMs, bytes } of steps) {
          vi.advanceTimersByTime(waitMs);
          meter.add(bytes);
        }
        meter.finish();
        expect(vi.getTimerCount()).toBe(0);
        expect(events.at(-1)).toMatchObject({
          done: true,
          bytes: steps.reduce((sum, s) => sum + s.bytes, 0),
        });
        expect(events.filter((event) => event.done)).toHaveLength(1);
        for (const [index, event] of events.entries()) {
          const before = events[index - 1];
          expect(event.bytes).toBeGreaterThanOrEqual(before?.bytes ?? 0);
          expect(event.bytes).toBeLessThanOrEqual(event.total ?? Number.POSITIVE_INFINITY);
          expect(Number.isFinite(event.bytesPerSecond) && event.bytesPerSecond >= 0).toBe(true);
          if (before && !event.done) expect(event.at - before.at).toBeGreaterThanOrEqual(intervalMs);
        }
      }),
    );
  });

  test('rate and time left follow a change of speed, and leave out resumed bytes', () => {
    const { events, meter } = record({ total: 1_000_000, initialBytes: 500_000 });
    const run = (bytesPerStep: number) => {
      for (let step = 0; step < 50; step++) {
        vi.advanceTimersByTime(100);
        meter.add(bytesPerStep);
      }
      return events.at(-1);
    };
    expect(run(1000)).toMatchObject({ bytes: 550_000, bytesPerSecond: 10_000, etaMs: 45_000 });
    expect(run(4000)).toMatchObject({ bytes: 750_000, bytesPerSecond: 40_000, etaMs: 6250 });
  });

  test('a stall reports held-back bytes, falls to a rate of zero and goes quiet', () => {
    const { events, meter } = record({ total: 100 });
    meter.add(10);
    meter.add(5);
    vi.advanceTimersByTime(100);
    expect(events.map((event) => event.bytes)).toEqual([10, 15]);
    vi.advanceTimersByTime(10_000);
    expect(events.at(-1)).toMatchObject({ bytes: 15, bytesPerSecond: 0, etaMs: undefined, done: false });
    expect(vi.getTimerCount()).toBe(0);
  });

  test('stopping reports the last bytes without claiming to be done', () => {
    const { events, meter } = record();
    meter.add(1);
    meter.add(2);
    meter.stop();
    meter.finish();
    expect(events).toMatchObject([{ bytes: 1 }, { bytes: 3, done: false }]);
  });

  test("a listener's error in a timer reaches the next call instead of the process", () => {
    const onProgress = ({ bytes }: Progress) => {
      if (bytes === 2) throw new Error('listener');
    };
    const meter = createProgressMeter({ onProgress });
    meter.add(1);
    meter.add(1);
    vi.advanceTimersByTime(100);
    expect(() => meter.add(1)).toThrow('listener');
  });

  test.each([{ total: -1 }, { total: Number.NaN }, { total: '12' }, { intervalMs: -5 }])(
    'refuses %j',
    (options) => {
      expect(() => record(options)).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
    },
  );
});

describe('rate limiter', () => {
  test('takers share one budget', async () => {
    const limiter = createRateLimiter(1000);
    const start = performance.now();
    const times = Promise.all(
      [500, 500, 1000].map((n) => limiter.take(n).then(() => performance.now() - start)),
    );
    await vi.runAllTimersAsync();
    expect(await times).toEqual([500, 1000, 2000]);
  });

  test('idle time does not become a burst, and an aborted take costs nothing', async () => {
    const limiter = createRateLimiter(1000);
    const stop = new AbortController();
    const aborted = limiter.take(1_000_000, stop.signal);
    stop.abort(new Error('stop'));
    await expect(aborted).rejects.toThrow('stop');
    await vi.advanceTimersByTimeAsync(60_000);
    const start = performance.now();
    const waited = limiter.take(1000).then(() => performance.now() - start);
    await vi.runAllTimersAsync();
    expect(await waited).toBe(900);
  });
});
