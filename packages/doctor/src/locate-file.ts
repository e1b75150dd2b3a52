import { createPathStrategy, PathError, suggestProviderPath } from '@fileferry/paths';
import type { Device, DevicePath } from './device.ts';
import { displayPath } from './finding.ts';
import type { Provider } from './providers/inspect.ts';
import type { FileAnswer } from './report.ts';

const REMOVABLE = /^\/(?:storage\/(?!emulated\/|self\/)|mnt\/media_rw\/)[^/]+\//;

/** Asks a file provider for the URI of a file, as `FileProvider.getUriForFile` would on the device. */
export function locateFile(file: DevicePath, provider: Provider, device: Device): FileAnswer[] {
  const { kind, roots, resource, authorities } = provider;
  const [authority] = authorities;
  if (kind === 'other' || authority === undefined) return [];
  try {
    return [{ authority, uri: createPathStrategy({ authority, roots }).getUriForFile(file.path) }];
  } catch (failure) {
    if (!(failure instanceof PathError)) throw failure;
  }

  if (file.owner !== undefined && file.owner !== device.applicationId) {
    const cause = `The file belongs to ${file.owner}, and this app is ${device.applicationId}. If they are one, pass --application-id ${file.owner}.`;
    return [{ authority, cause }];
  }
  if (provider.findings.some(({ severity }) => severity === 'error')) {
    return [{ authority, cause: 'Its paths cannot be read. Mend its errors first.' }];
  }
  if (REMOVABLE.test(file.path)) {
    let name = 'removable';
    while (roots.some((root) => root.name === name)) name += '_';
    const cause =
      'The file is on removable storage, which no tag stands for and whose folder is named after each card. ' +
      'Share its MediaStore or document URI, or a copy in the cache, or expose all storage.';
    const add = `<root-path name="${name}" path="${file.path.startsWith('/mnt/') ? 'mnt' : 'storage'}/" />`;
    return [{ authority, cause, add, to: resource && displayPath(resource.used.path) }];
  }
  const add = suggestProviderPath(file.path, { folders: device.folders, roots });
  return resource
    ? [
        {
          authority,
          cause: 'No configured root contains the file.',
          add,
          to: displayPath(resource.used.path),
        },
      ]
    : [{ authority, cause: 'Its roots are unknown.', add }];
}
