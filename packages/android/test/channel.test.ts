import { expect, test } from 'vitest';
import { createChannel } from '../src/channel.ts';

/** A transport whose replies the test gives. */
function manualTransport() {
  const calls = [];
  const listeners = new Set();
  const channel = createChannel({
    call: (method, json) =>
      new Promise((resolve, reject) => calls.push({ method, args: JSON.parse(json), resolve, reject })),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  });
  return { channel, calls, listeners };
}

test('a call that is aborted already never reaches the core', async () => {
  const { channel, calls } = manualTransport();
  await expect(channel.call('m', {}, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
  await expect(channel.call('m', {}, { signal: { aborted: true } })).rejects.toMatchObject({
    code: 'CANCELLED',
  });
  expect(calls).toEqual([]);
});

test('work that finished before its abort arrived is reported as done', async () => {
  const { channel, calls } = manualTransport();
  const controller = new AbortController();
  const result = channel.call('m', {}, { signal: controller.signal });
  controller.abort();
  expect(calls[1]).toMatchObject({ method: 'cancel', args: { id: calls[0].args.callId } });
  calls[0].resolve('{"value":7}');
  expect(await result).toBe(7);
});

test('each call gets only its own updates, and stops listening when it ends', async () => {
  const { channel, calls, listeners } = manualTransport();
  const updates = [[], []];
  const results = updates.map((own) => channel.call('m', {}, { onUpdate: (update) => own.push(update) }));
  for (const listener of listeners)
    listener('progress', JSON.stringify({ callId: calls[1].args.callId, update: 1 }));
  for (const call of calls) call.resolve('{}');
  await Promise.all(results);
  expect([updates, listeners.size]).toEqual([[[], [1]], 0]);
});

test('a host that fails or garbles a reply still settles the call', async () => {
  const { channel, calls } = manualTransport();
  const results = Promise.allSettled([channel.call('a'), channel.call('b')]);
  calls[0].reject(new Error('no plugin'));
  calls[1].resolve('<html>');
  expect(await results).toMatchObject([
    { reason: { code: 'INTERNAL', cause: { message: 'no plugin' } } },
    { reason: { code: 'INTERNAL' } },
  ]);
});
