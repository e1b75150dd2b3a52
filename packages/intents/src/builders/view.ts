import { Action } from '../constants.ts';
import { IntentError } from '../errors.ts';
import { compact, type Intent } from '../intent.ts';
import { normalizeType } from '../mime.ts';
import { grantFor, refuseFileUri, requireContentUri } from './files.ts';

/**
 * Opens a file or a link. The receiver may read a `content://` URI, and with `writable` change it.
 * Without `type`, the URI's provider is asked for it.
 *
 * @throws {IntentError} `FILE_URI_EXPOSED` or `INVALID_INTENT`.
 */
export function viewIntent(uri: string, options: { type?: string; writable?: boolean } = {}): Intent {
  refuseFileUri(uri);
  const scheme = /^[a-z][a-z\d+.-]*:/i.exec(uri)?.[0];
  if (!scheme) {
    throw new IntentError(
      'INVALID_INTENT',
      `${JSON.stringify(uri)} has no scheme. Pass a URI that starts with content://, https:// or the like.`,
    );
  }
  // Filters compare schemes letter by letter.
  const data = scheme.toLowerCase() + uri.slice(scheme.length);
  const type = options.type ? normalizeType(options.type) : undefined;
  const grant = data.startsWith('content:') ? grantFor([{ uri: data, type }], options.writable) : {};
  return compact({ action: Action.VIEW, data, type, ...grant });
}

/**
 * Asks the system to install a package. The app needs the `REQUEST_INSTALL_PACKAGES` permission.
 *
 * @throws {IntentError} `FILE_URI_EXPOSED` or `INVALID_INTENT`.
 */
export function installApkIntent(uri: string): Intent {
  requireContentUri(uri);
  return viewIntent(uri, { type: 'application/vnd.android.package-archive' });
}
