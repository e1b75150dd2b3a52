import { Action, Extra } from '../constants.ts';
import type { Intent } from '../intent.ts';
import { grantFor, requireContentUri } from './files.ts';

function captureIntent(action: string, uri: string, type: string): Intent {
  requireContentUri(uri);
  return { action, extras: { [Extra.OUTPUT]: { uri } }, ...grantFor([{ uri, type }], true) };
}

/**
 * Asks a camera app to write a photo to `output`, a `content://` URI of yours.
 *
 * @throws {IntentError} `FILE_URI_EXPOSED` or `INVALID_INTENT`.
 */
export function captureImageIntent(output: string): Intent {
  return captureIntent(Action.IMAGE_CAPTURE, output, 'image/*');
}

/**
 * Asks a camera app to write a video to `output`, a `content://` URI of yours.
 *
 * @throws {IntentError} `FILE_URI_EXPOSED` or `INVALID_INTENT`.
 */
export function captureVideoIntent(output: string): Intent {
  return captureIntent(Action.VIDEO_CAPTURE, output, 'video/*');
}
