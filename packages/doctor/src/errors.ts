/** Why a project could not be checked at all. */
export type DoctorErrorCode = 'INVALID_ARGUMENT' | 'NOT_FOUND' | 'NO_MANIFEST' | 'INVALID_PROJECT';

/** Every failure of this package. A mistake in a project is a finding, not a failure. */
export class DoctorError extends Error {
  override readonly name = 'DoctorError';
  readonly code: DoctorErrorCode;

  constructor(code: DoctorErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
