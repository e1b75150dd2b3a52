import { type ReactNode, useSyncExternalStore } from 'react';
import { messageOf } from '../../core/errors.ts';
import { createLive } from '../../core/live.ts';
import { Icon } from './icon.tsx';

const SHOWN_MS = { check: 4000, alert: 9000 };
const MAX_SHOWN = 3;

let toasts: { id: number; text: string; icon: keyof typeof SHOWN_MS }[] = [];
let lastId = 0;
const live = createLive(() => toasts);

/** Says briefly that something was done, or with `alert` that it was not. */
export function toast(text: string, icon: keyof typeof SHOWN_MS = 'check'): void {
  const id = ++lastId;
  toasts = [...toasts, { id, text, icon }].slice(-MAX_SHOWN);
  live.changed();
  setTimeout(() => {
    toasts = toasts.filter((one) => one.id !== id);
    live.changed();
  }, SHOWN_MS[icon]);
}

/** Reports the failure of something that has no place of its own to show one. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error) => toast(messageOf(error), 'alert'));
}

/** Where toasts appear. */
export function Toasts(): ReactNode {
  const shown = useSyncExternalStore(live.subscribe, live.getSnapshot);
  return (
    <div className="toasts" aria-live="polite">
      {shown.map(({ id, text, icon }) => (
        <p key={id}>
          <Icon name={icon} />
          {text}
        </p>
      ))}
    </div>
  );
}
