import { posix } from 'node:path';
import { type AndroidFolders, androidFolders, PathError, parseUri } from '@fileferry/paths';
import { DoctorError } from './errors.ts';

/** Shown where a project does not say what its application id is, as with a library. */
const STAND_IN_ID = 'com.example.app';

/** A path on a device, in its canonical spelling, and what it gives away. */
export interface DevicePath {
  path: string;
  userId: number;
  /** The app in whose folders it lies. */
  owner: string | undefined;
}

/** The installed app that a project is imagined as. */
export interface Device {
  applicationId: string;
  userId: number;
  folders: AndroidFolders;
}

/** Whether Android would take this as an application id. */
export function isApplicationId(text: string): boolean {
  try {
    androidFolders(text);
    return true;
  } catch (failure) {
    if (failure instanceof PathError) return false;
    throw failure;
  }
}

/** A manifest's text with the one placeholder filled in that is known without Gradle. */
export function withApplicationId(text: string, applicationId: string): string {
  return text.replace(/\$\{applicationId\}/g, applicationId);
}

/** Follows the symlinks that every device has, so that one folder has one spelling. */
export function canonicalDevicePath(path: string, userId = 0): string {
  return posix
    .resolve('/', path)
    .replace(/^\/data\/data(?=\/|$)/, '/data/user/0')
    .replace(/^\/(?:sdcard|mnt\/sdcard|storage\/self\/primary)(?=\/|$)/, `/storage/emulated/${userId}`);
}

/** Reads an absolute path or a `file:` URI, as a crash report shows it. */
export function parseDevicePath(text: string): DevicePath {
  const given = text.startsWith('file:') ? parseUri(text).path : text;
  if (!given?.startsWith('/') || given.includes('\0')) {
    throw new DoctorError(
      'INVALID_ARGUMENT',
      `The file must be a path on the device, such as /data/user/0/com.example.app/files/a.pdf, not "${text}".`,
    );
  }
  const path = canonicalDevicePath(given);
  const userId = Number(/^\/(?:data\/user|storage\/emulated)\/(\d+)\//.exec(path)?.[1] ?? 0);
  const owner = /^\/(?:data\/user\/\d+|storage\/emulated\/\d+\/Android\/(?:data|media))\/([^/]+)\//.exec(
    path,
  )?.[1];
  return { path, userId, owner: owner && isApplicationId(owner) ? owner : undefined };
}

/** `chosenId` wins. Else the file's owner does, if the project has no id or this one but for a suffix such as `.debug`. */
export function deviceFor(
  projectId: string | undefined,
  chosenId: string | undefined,
  file?: DevicePath,
): Device {
  const knownId = projectId && isApplicationId(projectId) ? projectId : undefined;
  const isVariant = knownId === undefined || file?.owner?.startsWith(`${knownId}.`);
  const applicationId = chosenId ?? (isVariant ? file?.owner : undefined) ?? knownId ?? STAND_IN_ID;
  const userId = file?.userId ?? 0;
  return { applicationId, userId, folders: androidFolders(applicationId, { userId }) };
}
