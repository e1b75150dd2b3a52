import { createMemoryStore } from '@fileferry/grants';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openGrants } from './stores.ts';

test('a temporary grant lapses for others while its lease cannot be renewed, and then comes back', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const store = createMemoryStore();
  const [owner, other] = [openGrants({ store }), openGrants({ store })];
  const request = { who: 'bob', uri: 'content://app/a', access: 'read' };
  await owner.grant({ ...request, to: 'bob' });
  await vi.advanceTimersByTimeAsync(60_000);
  expect(await other.check(request)).toBe(true);

  const outage = vi.spyOn(store, 'setLease').mockRejectedValue(new Error('down'));
  await vi.advanceTimersByTimeAsync(5000);
  expect([await owner.check(request), await other.check(request)]).toEqual([true, false]);
  outage.mockRestore();
  await vi.advanceTimersByTimeAsync(2000);
  expect(await other.check(request)).toBe(true);
  await owner.close();
  expect(vi.getTimerCount()).toBe(0);
});
