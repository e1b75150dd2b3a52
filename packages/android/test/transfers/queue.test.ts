import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { shareDevice } from '../device/shared-device.ts';
import { expectContent, files, reaches, STALL, serve } from '../download/helpers.ts';

describeOnAndroid('the queue of transfers', () => {
  const device = shareDevice();
  const start = ({ url, dir }, name, options = {}) =>
    device().android.download(`${url}?${name}`, { to: join(dir, name), tag: name, ...options });
  const asked = ({ server }) => server.requests.map(({ target }) => target.split('?')[1]);

  async function fillSlots(site, options = {}) {
    const tasks = ['a', 'b', 'c', 'd'].map((name) => start(site, name + (options.priority ?? ''), options));
    for (const task of tasks) await reaches(task, { bytes: 70_000 });
    return tasks;
  }

  test('runs four at once, and the rest by priority and then in order', async () => {
    const site = await serve([STALL, STALL, STALL, STALL, { file: 'v1' }]);
    const [first, ...others] = await fillSlots(site);
    const waiting = [start(site, 'low', { priority: -1 }), start(site, 'x'), start(site, 'y')];
    for (const task of waiting) await reaches(task, { status: 'running', waitingFor: 'queue' });
    const listed = await device().android.listTransfers();
    expect(listed.map(({ tag }) => tag)).toEqual(['a', 'b', 'c', 'd', 'x', 'y', 'low']);
    expect(listed[0]).toBe(first);

    // A paused task gives up its slot.
    first.pause();
    await Promise.all(waiting.map(({ result }) => result));
    expect(asked(site).slice(4)).toEqual(['x', 'y', 'low']);
    first.resume();
    site.server.release();
    await Promise.all([first, ...others].map(({ result }) => result));
    expect(await device().android.listTransfers()).toEqual([]);
  });

  test('lets urgent tasks past long ones, up to eight in all', async () => {
    const site = await serve([STALL]);
    const running = [...(await fillSlots(site)), ...(await fillSlots(site, { priority: 1 }))];
    const ninth = start(site, 'ninth', { priority: 2 });
    await reaches(ninth, { waitingFor: 'queue' });
    site.server.release();
    await Promise.all([...running, ninth].map(({ result }) => result));
  });

  test('holds no slot between tries', async () => {
    const later = { status: 503, headers: { 'retry-after': '25' } };
    const busy = await serve([later]);
    const retrying = ['a', 'b', 'c', 'd', 'e'].map((name) => start(busy, name));
    for (const task of retrying) await reaches(task, { status: 'retrying', waitingFor: undefined });
    // Nor a file, while there is no byte to keep.
    expect(readdirSync(busy.dir)).toEqual([]);
    await start(await serve([{ file: 'v1' }]), 'other').result;
    for (const task of retrying) task.cancel();
    await Promise.allSettled(retrying.map(({ result }) => result));
  });

  test('refuses a second task for the destination of one that is still waiting', async () => {
    const site = await serve([STALL]);
    const running = await fillSlots(site);
    const waiting = start(site, 'same');
    await expect(start(site, 'same').result).rejects.toMatchObject({ code: 'DESTINATION_BUSY' });
    waiting.cancel();
    await expect(waiting.result).rejects.toMatchObject({ code: 'CANCELLED' });
    site.server.release();
    await Promise.all(running.map(({ result }) => result));
    expect(asked(site)).not.toContain('same');
  });

  test('settles every task, whatever is paused, resumed, cancelled and started again', async () => {
    const move = fc.tuple(fc.nat(5), fc.constantFrom('pause', 'resume', 'cancel', 'again', 'wait'));
    await fc.assert(
      fc.asyncProperty(fc.array(move, { maxLength: 20 }), async (moves) => {
        const site = await serve((_, index) => ({ file: 'v1', cutAfter: index % 3 ? undefined : 50_000 }));
        const begin = (index) => start(site, `f${index}`, { retryDelayMs: 1, priority: index % 2 });
        const tasks = [0, 1, 2, 3, 4, 5].map(begin);
        const all = [...tasks];
        for (const [index, action] of moves) {
          if (action === 'wait') await device().android.getAppInfo();
          else if (action !== 'again') tasks[index][action]();
          else {
            tasks[index].cancel({ keepPartial: true });
            tasks[index] = begin(index);
            all.push(tasks[index]);
          }
        }
        for (const task of tasks) task.resume();
        for (const outcome of await Promise.allSettled(all.map(({ result }) => result))) {
          if (outcome.status === 'rejected') expect(outcome.reason.code).toBe('CANCELLED');
          else expectContent(outcome.value.path, files.v1);
        }
        expect(readdirSync(site.dir).filter((name) => name.startsWith('.'))).toEqual([]);
      }),
      { numRuns: 15 },
    );
  });
});
