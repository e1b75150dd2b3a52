import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { createChannel } from '../../src/channel.ts';
import { type Android, createAndroid, type Transport } from '../../src/index.ts';
import { runInJvm } from './jvm.ts';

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
  const socket = await runInJvm(`dev.fileferry.device.Device$Api${apiLevel}`);
  const waiting = new Map<number, (json: string) => void>();
  const listeners = new Set<(name: string, json: string) => void>();
  const report: string[] = [];
  let lastId = 0;

  createInterface({ input: socket }).on('line', (line) => {
    if (!line.startsWith('{')) return void report.push(line);
    const { id, event, json } = JSON.parse(line);
    if (event) for (const listener of listeners) listener(event, json);
    waiting.get(id)?.(json);
    waiting.delete(id);
  });
  const ended = new Promise<Error>((resolve) => {
    socket.on('error', (error) => report.push(String(error)));
    socket.once('close', () => resolve(new Error(`The device stopped:\n${report.join('\n')}`)));
  });

  const transport: Transport = {
    call: (method, json) =>
      new Promise((resolve, reject) => {
        waiting.set(++lastId, resolve);
        if (socket.writable) socket.write(`${JSON.stringify({ id: lastId, method, json })}\n`);
        void ended.then(reject);
      }),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
  const channel = createChannel(transport);
  return {
    android: createAndroid(transport),
    transport,
    control: (name, args) => channel.call(`device.${name}`, args),
    restart: () => channel.call('device.restart'),
    async close() {
      socket.end();
      const end = await ended;
      if (!report.includes('1 run, 0 failed, 0 skipped')) throw end;
    },
  };
}

/** Starts a device for the running test. */
export async function startDevice(apiLevel: (typeof API_LEVELS)[number] = 35): Promise<Device> {
  const device = await openDevice(apiLevel);
  onTestFinished(() => device.close());
  return device;
}
