import * as v from 'valibot';
import { COMMANDS, type Command, type Input, type Result } from '../../core/commands.ts';
import { Refusal } from '../../core/errors.ts';
import type { Hub } from '../hub.ts';

type Handlers = { [Name in Command]: (hub: Hub, input: Input<Name>) => Result<Name> | Promise<Result<Name>> };

const HANDLERS: Handlers = {
  'downloads.add': ({ downloads }, { url, unpack }) => downloads.add(url, unpack),
  'downloads.pause': ({ downloads }, { id }) => downloads.pause(id),
  'downloads.resume': ({ downloads }, { id }) => downloads.resume(id),
  'downloads.cancel': ({ downloads }, { id }) => downloads.cancel(id),
  'downloads.remove': ({ downloads }, { id }) => downloads.remove(id),
  'downloads.clear': ({ downloads }) => downloads.clear(),
  'gallery.refresh': ({ gallery }) => gallery.refresh(),
  'gallery.fetch': ({ gallery }, { url }) => gallery.fetch(url),
  'gallery.favourite': ({ gallery }, { url, favourite }) => gallery.setFavourite(url, favourite),
  'files.list': ({ files }, { uri }) => files.list(uri),
  'files.viewers': ({ openWith }, { uri }) => openWith.viewersFor(uri),
  'files.copy': ({ files }, { uri, folder, name }) => files.copy(uri, folder, name),
  'files.createFolder': ({ files }, { folder, name }) => files.createFolder(folder, name),
  'files.delete': ({ files }, { uri }) => files.delete(uri),
  'links.create': ({ sharing }, options) => sharing.create(options),
  'links.revoke': ({ sharing }, { id }) => sharing.revoke(id),
  'nearby.search': ({ nearby }) => nearby.search(),
  'nearby.send': ({ nearby }, { uri, to, pin }) => nearby.send(uri, to, pin),
  'nearby.answer': ({ nearby }, { id, accept }) => nearby.answer(id, accept),
  'nearby.cancel': ({ nearby }, { id }) => nearby.cancel(id),
  'settings.set': ({ settings }, { key, value }) => settings.set(key, value),
};

/** Whether a name from a request is that of a command. */
export function isCommand(name: string): name is Command {
  return Object.hasOwn(COMMANDS, name);
}

/** Checks a command's input, and runs it. */
export async function runCommand<Name extends Command>(
  hub: Hub,
  name: Name,
  body: unknown,
): Promise<unknown> {
  const parsed = v.safeParse(COMMANDS[name], body);
  if (parsed.success) return HANDLERS[name](hub, parsed.output);
  const [issue] = parsed.issues;
  throw new Refusal(`Bad ${v.getDotPath(issue) ?? 'input'}: ${issue.message}`);
}
