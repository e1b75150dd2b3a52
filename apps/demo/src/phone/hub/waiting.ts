import type { Android, TransferSnapshot } from '@fileferry/android';

const REASONS = {
  queue: 'Waiting for its turn',
  network: 'Waiting for a network',
  unmetered: 'Waiting for Wi-Fi',
  system: 'Waiting for Android to let it run',
};

/** What holds a transfer up, in words. */
export function describeWait({ waitingFor, status }: TransferSnapshot): string | undefined {
  return waitingFor && status !== 'paused' ? REASONS[waitingFor] : undefined;
}

/** Asks once to show a background transfer's progress. The transfer runs whatever the answer is. */
export async function askForNotifications(android: Android): Promise<void> {
  if ((await android.checkPermission('notifications')) === 'denied')
    await android.requestPermission('notifications');
}
