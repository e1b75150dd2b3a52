/** Tells the person about something that happened without their waiting for it. */
export type Notify = (text: string, kind?: 'check' | 'alert') => void;
