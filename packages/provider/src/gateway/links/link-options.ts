import type { Access } from '@fileferry/grants';
import type { ExcludeRules } from '@fileferry/paths/exclude';
import { ProviderError } from '../../errors.ts';
import type { ContentInfo } from '../../provider.ts';
import { formatFor, type LinkNotes } from './link-grant.ts';
import { hashPassword } from './password.ts';

/** What to link to, and how far. */
export interface LinkOptions {
  /** A file, or a folder with all that is below it. Its `displayName`, if any, is what visitors see. */
  uri: string;
  /** `write` takes uploads and shows nothing. Default: `read`. */
  access?: Access;
  /** Default: until revoked. */
  expiresInMs?: number;
  /** How many downloads and uploads it allows. Default: any number. */
  maxUses?: number;
  /** A note for yourself. Visitors never see it. */
  label?: string;
  /** With false, the link ends with this process even in a lasting store. Default: true. */
  persist?: boolean;
  /** What in a folder visitors can neither see, fetch nor change. Default: nothing. */
  exclude?: ExcludeRules;
  /** Browsers get a page for each file, and previews, instead of a download at once. Default: false. */
  page?: boolean;
  /** Asked for in a browser, and taken as Basic authentication with any user name. Default: none. */
  password?: string;
  /** Uploads to a folder may name folders in it, which are created. Default: false. */
  createFolders?: boolean;
}

/** The names in `LinkOptions`, apart from `uri`. */
export const LINK_OPTIONS = [
  'access',
  'expiresInMs',
  'maxUses',
  'label',
  'persist',
  'exclude',
  'page',
  'password',
  'createFolders',
] as const;

const MAX_PASSWORD_LENGTH = 256;
/** Leaves room in the notes for open downloads and uploads. */
const MAX_RULES_LENGTH = 8192;

function refuse(problem: string, cause?: unknown): never {
  throw new ProviderError('INVALID_ARGUMENT', problem, { cause });
}

/** The rules to store, or undefined when they leave nothing out. */
async function checkedRules(rules: ExcludeRules): Promise<ExcludeRules | undefined> {
  const { createExclusion } = await import('@fileferry/paths/exclude');
  try {
    createExclusion(rules, () => undefined);
  } catch (cause) {
    refuse(`exclude: ${(cause as Error).message}`, cause);
  }
  if (JSON.stringify(rules).length > MAX_RULES_LENGTH) {
    const whose = rules.globalIgnore?.length ? ", with Git's global ignore file," : '';
    refuse(`exclude${whose} is over ${MAX_RULES_LENGTH} characters. Put the patterns in a .gitignore.`);
  }
  return rules.hidden || rules.gitignore || rules.patterns?.length ? rules : undefined;
}

function checkedPassword(password: string): string {
  // An unset variable gives the empty string, which must not make a link that anyone can open.
  if (typeof password === 'string' && /^\P{Cc}+$/u.test(password) && password.length <= MAX_PASSWORD_LENGTH) {
    return password;
  }
  return refuse(`password must be 1 to ${MAX_PASSWORD_LENGTH} characters, none of them a control character.`);
}

/** The notes of a new link to `info`. Refuses options that are malformed, or make no sense for it. */
export async function notesFor(options: LinkOptions, { kind, displayName }: ContentInfo): Promise<LinkNotes> {
  const { access = 'read', label, page, createFolders } = options;
  if (label !== undefined && typeof label !== 'string') refuse('label must be a string.');
  for (const [name, flag] of Object.entries({ page, createFolders })) {
    if (flag !== undefined && typeof flag !== 'boolean') refuse(`${name} must be true or false.`);
  }
  if (createFolders && (kind !== 'folder' || access === 'read')) {
    refuse('createFolders needs a link to a folder, with access write or read-write.');
  }
  const exclude = options.exclude === undefined ? undefined : await checkedRules(options.exclude);
  if (exclude && kind !== 'folder') refuse(`exclude needs a link to a folder, and ${displayName} is none.`);
  const password =
    options.password === undefined ? undefined : await hashPassword(checkedPassword(options.password));
  return {
    linkFormat: formatFor({ exclude, password }),
    displayName,
    label,
    page,
    createFolders,
    exclude,
    password,
  };
}
