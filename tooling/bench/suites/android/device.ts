import { type Android, createAndroid } from '@fileferry/android';
import { connectDevice, launchJvm } from '../../../../packages/android/test/device/launch.ts';

/** The built package over the Java core, and the device's controls. */
export interface BenchDevice {
  android: Android;
  control<Result>(name: string, args?: object): Promise<Result>;
}

/** Runs `work` on a device at API 35, in a JVM of its own with the full compiler. */
export async function onDevice(work: (device: BenchDevice) => Promise<void>): Promise<void> {
  const jvm = await launchJvm(['-XX:TieredStopAtLevel=4']);
  const { transport, close } = connectDevice(jvm, 35);
  try {
    await work({
      android: createAndroid(transport),
      async control(name, args = {}) {
        const { value, error } = JSON.parse(await transport.call(`device.${name}`, JSON.stringify(args)));
        if (error) throw new Error(error.message);
        return value;
      },
    });
    await close();
  } finally {
    jvm.stop();
  }
}
