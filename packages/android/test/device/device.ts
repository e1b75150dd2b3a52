import { onTestFinished } from 'vitest';
import { createChannel } from '../../src/channel.ts';
import { type Android, createAndroid, type Transport } from '../../src/index.ts';
import { sharedJvm } from './jvm.ts';
import { connectDevice, type DeviceConnection } from './launch.ts';

/** The API levels that the core is tested at. */
export const API_LEVELS = [24, 35] as const;

/** A freshly installed app under Robolectric. Its files are on this machine's disk, so `node:fs` can see them. */
export interface Device {
  android: Android;
  transport: Transport;
  /** Runs one of the controls in `Controls.java`. */
  control<Result = unknown>(name: string, args?: object): Promise<Result>;
  /** Stands for process death: a new bridge, and new instances of waiting activities, over the same files. */
  restart(): Promise<void>;
  close(): Promise<void>;
}

/** Starts a device that the caller closes. The JVM runs one at a time: a second waits for the first to close. */
export async function openDevice(apiLevel: (typeof API_LEVELS)[number] = 35): Promise<Device> {
  const device = deviceOn(connectDevice(await sharedJvm(), apiLevel));
  // Its first answer can take longer than a test's polling allows.
  await device.control('stateFolder');
  return device;
}

/** The device at the other end of a connection. */
export function deviceOn({ transport, close }: DeviceConnection): Device {
  const channel = createChannel(transport);
  return {
    android: createAndroid(transport),
    transport,
    control: (name, args) => channel.call(`device.${name}`, args),
    restart: () => channel.call('device.restart'),
    close,
  };
}

/** Starts a device for the running test. */
export async function startDevice(apiLevel: (typeof API_LEVELS)[number] = 35): Promise<Device> {
  const device = await openDevice(apiLevel);
  onTestFinished(() => device.close());
  return device;
}
