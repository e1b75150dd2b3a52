import { createContext, useContext, useSyncExternalStore } from 'react';
import type { Live } from '../../core/live.ts';
import type { Phone } from '../hub/phone.ts';

/** Holds the phone for the screens that only it has. */
export const PhoneContext = createContext<Phone | undefined>(undefined);

/** The phone's services. */
export function usePhone(): Phone {
  const phone = useContext(PhoneContext);
  if (!phone) throw new Error('This screen runs only on a phone.');
  return phone;
}

/** The current value of something that changes. */
export function useLive<Value>({ subscribe, getSnapshot }: Live<Value>): Value {
  return useSyncExternalStore(subscribe, getSnapshot);
}
