import { onTestFinished } from 'vitest';
import { createChannel } from '../../src/channel.ts';
import { type Android, createAndroid, type Transport } from '../../src/index.ts';
import { sharedJvm } from './jvm.ts';
import { connectDevice } from './launch.ts';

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
  const { transport, close } = connectDevice(await sharedJvm(), apiLevel);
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
