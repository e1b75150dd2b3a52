import { afterAll, beforeAll } from 'vitest';
import { type API_LEVELS, type Device, openDevice } from './device.ts';

/** One device for all the tests of a suite, for suites too long to install an app for each case. */
export function shareDevice(apiLevel?: (typeof API_LEVELS)[number]): () => Device {
  let device: Device;
  beforeAll(async () => {
    device = await openDevice(apiLevel);
  }, 180_000);
  afterAll(() => device.close());
  return () => device;
}
