import { AndroidError } from '../errors.ts';

/** What an app opts in to, in its Expo config. Everything is off by default. */
export interface FileferryPluginOptions {
  /** MIME types that other apps may share to this one, such as `image/*`. */
  receive?: string[];
  /** MIME types that this app offers to open. */
  view?: string[];
  /** MIME types that other apps may pick from this one. */
  pick?: string[];
  /** A `<paths>` file in the project, to replace the private provider's default roots. */
  paths?: string;
  /** Declares the provider that every app can read. A string names a `<paths>` file for its roots. */
  publicProvider?: boolean | string;
  /** Declares `REQUEST_INSTALL_PACKAGES`, to install APKs. */
  installPackages?: boolean;
  /** Declares `WRITE_EXTERNAL_STORAGE` up to Android 9, where saving to MediaStore needs it. */
  legacyMediaStore?: boolean;
  /** Declares `NFC`, for Android Beam. */
  beam?: boolean;
  /** Declares the services and permissions that `background: true` needs. */
  backgroundTransfers?: boolean;
}

type Rule = [expected: string, accepts: (value: unknown) => boolean];

// Android compares types case-sensitively, and senders use lower case.
const MIME_TYPE = /^(\*\/\*|[a-z0-9][a-z0-9!#$&^_.+-]*\/(\*|[a-z0-9][\w!#$&^.+-]*))$/;

const types: Rule = [
  'a list of lower-case MIME types, such as ["image/*", "text/plain"]',
  (value) => Array.isArray(value) && value.every((type) => typeof type === 'string' && MIME_TYPE.test(type)),
];
const flag: Rule = ['true or false', (value) => typeof value === 'boolean'];
const file: Rule = ['the path of an XML file', (value) => typeof value === 'string' && value !== ''];

const RULES: Record<keyof FileferryPluginOptions, Rule> = {
  receive: types,
  view: types,
  pick: types,
  paths: file,
  publicProvider: [`${flag[0]}, or ${file[0]}`, (value) => flag[1](value) || file[1](value)],
  installPackages: flag,
  legacyMediaStore: flag,
  beam: flag,
  backgroundTransfers: flag,
};

/** An error in the plugin's entry of the Expo config. */
export function invalidOption(problem: string, cause?: unknown): AndroidError {
  return new AndroidError('INVALID_ARGUMENT', `The @fileferry/android plugin: ${problem}`, { cause });
}

/** Refuses a misspelt or ill-typed option, which would otherwise show only as a feature missing on a phone. */
export function checkOptions(options: FileferryPluginOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw invalidOption(`"${name}" is not an option. The options are ${Object.keys(RULES).join(', ')}.`);
    }
    const [expected, accepts] = RULES[name as keyof FileferryPluginOptions];
    if (value !== undefined && !accepts(value)) {
      throw invalidOption(`"${name}" must be ${expected}, not ${JSON.stringify(value)}.`);
    }
  }
}
