import * as v from 'valibot';
import type { Entry, SharedLink, ViewerInfo } from './state.ts';

const text = v.pipe(v.string(), v.nonEmpty('It is empty.'));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const nothing = v.object({});
const byId = v.object({ id: text });
const byUri = v.object({ uri: text });
const byUrl = v.object({ url: text });

/** All that the page can ask of the server, each with the shape of its input. */
export const COMMANDS = {
  'downloads.add': v.object({ url: text, unpack: v.boolean() }),
  'downloads.pause': byId,
  'downloads.resume': byId,
  'downloads.cancel': byId,
  'downloads.remove': byId,
  'downloads.clear': nothing,
  'gallery.refresh': nothing,
  'gallery.fetch': byUrl,
  'gallery.favourite': v.object({ url: text, favourite: v.boolean() }),
  'files.list': byUri,
  'files.viewers': byUri,
  'files.copy': v.object({ uri: text, folder: text, name: text }),
  'files.createFolder': v.object({ folder: text, name: text }),
  'files.delete': byUri,
  'links.create': v.object({
    uri: text,
    access: v.picklist(['read', 'write']),
    expiresInMs: v.optional(count),
    maxUses: v.optional(count),
    password: v.optional(text),
    page: v.optional(v.boolean()),
    createFolders: v.optional(v.boolean()),
    exclude: v.optional(
      v.object({
        hidden: v.optional(v.boolean()),
        gitignore: v.optional(v.boolean()),
        patterns: v.optional(v.array(text)),
      }),
    ),
  }),
  'links.revoke': byId,
  'nearby.search': nothing,
  'nearby.send': v.object({ uri: text, to: text, pin: v.optional(text) }),
  'nearby.answer': v.object({ id: text, accept: v.boolean() }),
  'nearby.cancel': byId,
  'settings.set': v.object({ key: text, value: v.union([v.boolean(), v.number(), v.string()]) }),
};

interface Results {
  'files.list': Entry[];
  'files.viewers': ViewerInfo[];
  'files.copy': Entry;
  'links.create': SharedLink;
}

/** The name of a command. */
export type Command = keyof typeof COMMANDS;

/** What a command takes. */
export type Input<Name extends Command> = v.InferOutput<(typeof COMMANDS)[Name]>;

/** What a command answers. Most answer nothing of use, as their effect arrives with the pushed state. */
export type Result<Name extends Command> = Name extends keyof Results ? Results[Name] : unknown;
