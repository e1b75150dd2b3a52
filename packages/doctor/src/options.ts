import { isApplicationId } from './device.ts';
import { DoctorError } from './errors.ts';
import { FINDING_CODES } from './report.ts';

/** What to ask besides the checks. */
export interface DiagnoseOptions {
  /** The application id, where the Gradle file does not spell it out. */
  applicationId?: string;
  /** A path or `file:` URI on the device, for which each provider gives its URI or says why it has none. */
  file?: string;
  /** The codes of findings to leave out of the report and of `ok`. */
  ignore?: readonly string[];
}

/** Refuses what cannot be meant. A misspelt code would silence nothing, and say nothing. */
export function checkOptions(
  path: string,
  { applicationId, file = '', ignore = [], ...others }: DiagnoseOptions,
): void {
  const refuse = (message: string): never => {
    throw new DoctorError('INVALID_ARGUMENT', message);
  };
  const [unknownOption] = Object.keys(others);
  if (unknownOption)
    refuse(`"${unknownOption}" is not an option of diagnose, which takes applicationId, file and ignore.`);
  if (typeof path !== 'string' || typeof file !== 'string' || !Array.isArray(ignore)) {
    refuse('The path and the file must be strings, and ignore an array of codes.');
  }
  if (applicationId !== undefined && !isApplicationId(applicationId)) {
    refuse(`"${applicationId}" is not an application id. Give one such as com.example.app.`);
  }
  for (const code of ignore) {
    if (!FINDING_CODES.some((known) => known === code))
      refuse(`No finding has the code "${code}". The codes are ${FINDING_CODES.join(', ')}.`);
  }
}
