export { type Android, type AppInfo, createAndroid } from './android.ts';
export { AndroidError, type AndroidErrorCode } from './errors.ts';
export type { Transport } from './transport.ts';
