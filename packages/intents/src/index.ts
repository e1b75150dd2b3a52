export { captureImageIntent, captureVideoIntent } from './builders/capture.ts';
export { chooserIntent } from './builders/chooser.ts';
export {
  createDocumentIntent,
  getContentIntent,
  openDocumentIntent,
  openTreeIntent,
  type PickOptions,
  type PickResultOptions,
  pickIntent,
  pickResult,
} from './builders/pick.ts';
export { type MessageFields, sendFilesIntent, sendTextIntent } from './builders/send.ts';
export { installApkIntent, viewIntent } from './builders/view.ts';
export { Action, Category, Extra, Flag } from './constants.ts';
export {
  createDispatcher,
  type Delivery,
  type Dispatcher,
  type DispatcherOptions,
  type Receiver,
} from './dispatch/dispatcher.ts';
export type { GrantScopePort, GrantsPort } from './dispatch/grant-uris.ts';
export { IntentError, type IntentErrorCode } from './errors.ts';
export type { FilterAuthority, FilterPattern, IntentFilter } from './filters/filter.ts';
export { matchesFilter } from './filters/match.ts';
export { resolveIntent } from './filters/resolve.ts';
export { type IncomingIntent, readIntent, readPickResult } from './incoming.ts';
export type { ClipData, ClipItem, ExtraValue, Intent, IntentFile, LooseIntent } from './intent.ts';
export { commonMimeType } from './mime.ts';
