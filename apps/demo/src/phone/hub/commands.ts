import type { Command, Input, Result } from '../../core/commands.ts';
import { Refusal } from '../../core/errors.ts';
import type { Target } from '../../web/hub/target.ts';
import type { Phone } from './phone.ts';

type Handlers = { [Name in Command]?: (input: Input<Name>) => Result<Name> | Promise<Result<Name>> };

/** Answers the commands that the shared screens give. */
export function createCommands({ downloads, gallery, files, settings }: Phone): Target['call'] {
  const handlers: Handlers = {
    'downloads.add': ({ url, unpack }) => downloads.add(url, unpack),
    'downloads.pause': ({ id }) => downloads.pause(id),
    'downloads.resume': ({ id }) => downloads.resume(id),
    'downloads.cancel': ({ id }) => downloads.cancel(id),
    'downloads.remove': ({ id }) => downloads.remove(id),
    'downloads.clear': downloads.clear,
    'gallery.refresh': gallery.refresh,
    'gallery.fetch': ({ url }) => gallery.fetch(url),
    'gallery.favourite': ({ url, favourite }) => gallery.setFavourite(url, favourite),
    'files.list': ({ uri }) => files.list(uri),
    'files.copy': ({ uri, folder, name }) => files.copy(uri, folder, name),
    'files.createFolder': ({ folder, name }) => files.createFolder(folder, name),
    'files.delete': ({ uri }) => files.delete(uri),
    'settings.set': ({ key, value }) => settings.set(key, value),
  };
  return async (name, input) => {
    const handler = handlers[name];
    if (!handler) throw new Refusal(`${name} cannot be done on a phone.`);
    return handler(input);
  };
}
