import { createHash, timingSafeEqual } from 'node:crypto';
import { NearbyError } from '../errors.ts';
import type { Limits } from './limits.ts';

/** With this many addresses guessing at once, every other address is refused too until some are forgotten. */
const MAX_ADDRESSES = 1024;

function digest(pin: string): Buffer {
  return createHash('sha256').update(pin).digest();
}

/** Returns a function that throws unless an address gave the right PIN and has tries left. */
export function createPinGate(
  pin: string,
  { maxPinTries, pinLockMs }: Pick<Limits, 'maxPinTries' | 'pinLockMs'>,
  now: () => number = () => performance.now(),
): (host: string, given: string | null) => void {
  const expected = digest(pin);
  const wrongTries = new Map<string, { count: number; forgetAt: number }>();

  return (host, given) => {
    for (const [address, { forgetAt }] of wrongTries) if (forgetAt <= now()) wrongTries.delete(address);
    const count = wrongTries.get(host)?.count ?? 0;
    if (count >= maxPinTries || (count === 0 && wrongTries.size >= MAX_ADDRESSES)) {
      throw new NearbyError('TOO_MANY_TRIES', 'Too many wrong PINs');
    }
    // Every sender first tries without a PIN, so that is no guess.
    if (!given) throw new NearbyError('PIN_REQUIRED', 'PIN required');
    if (timingSafeEqual(digest(given), expected)) return void wrongTries.delete(host);
    wrongTries.set(host, { count: count + 1, forgetAt: now() + pinLockMs });
    throw new NearbyError('PIN_REQUIRED', 'Invalid PIN');
  };
}
