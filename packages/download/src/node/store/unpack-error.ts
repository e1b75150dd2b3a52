import { DownloadError } from '../../errors.ts';
import { htmlWarnings } from '../html-warning.ts';
import type { Settings } from '../settings.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { describeUrl } from '../url.ts';

/** A failure to unpack. Unless it `spoilsBytes`, the download itself is good, and is kept for another call. */
export class UnpackError extends DownloadError {
  readonly spoilsBytes: boolean;

  /** `doubtsBytes` says that the archive is damaged or unwanted, which a checksum that has held overrules. */
  constructor(
    problem: string,
    { url, checksums }: Settings,
    file: RemoteFile,
    details: { code?: 'UNPACK_FAILED' | 'TOO_LARGE'; doubtsBytes: boolean; cause?: unknown },
  ) {
    const why = (details.doubtsBytes && htmlWarnings(url, file)[0]?.message) || problem;
    super(details.code ?? 'UNPACK_FAILED', `Could not unpack ${describeUrl(url)}. ${why}`, {
      cause: details.cause,
    });
    this.spoilsBytes = details.doubtsBytes && checksums.length === 0;
  }
}
