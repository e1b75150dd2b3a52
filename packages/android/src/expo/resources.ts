import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { ProviderPath } from '@fileferry/paths';
import { parseProviderPaths } from '@fileferry/paths/xml';
import { type FileferryPluginOptions, invalidOption } from './options.ts';

/** The folders of an Expo project and of its `android` project. */
export interface Project {
  projectRoot: string;
  platformProjectRoot: string;
}

/** Tells the files that the plugin may remove from those that the app put there itself. */
const MARK = '<!-- Written by the @fileferry/android plugin. -->';

/** Refuses what Android would pass over in silence, or fail on only when a file is shared. */
async function readRoots(project: Project, source: string): Promise<ProviderPath[]> {
  const bytes = await readFile(resolve(project.projectRoot, source)).catch((cause) => {
    throw invalidOption(`cannot read "${source}". Give its path from the project's folder.`, cause);
  });
  try {
    const roots = parseProviderPaths(bytes, {
      onProblem({ message, line }) {
        throw new Error(`${message} (line ${line}).`);
      },
    });
    if (roots.length > 0) return roots;
    throw new Error('It declares no root, such as <files-path name="shared" path="shared" />.');
  } catch (cause) {
    throw invalidOption(`"${source}" is not a usable <paths> file. ${(cause as Error).message}`, cause);
  }
}

function toXml(roots: ProviderPath[]): string {
  const quoted = (text: string): string =>
    `"${text.replace(/[&<"\t\n\r]/g, (each) => `&#${each.charCodeAt(0)};`)}"`;
  const lines = roots.map(
    ({ tag, name, path }) => `  <${tag} name=${quoted(name)} path=${quoted(path || '.')} />`,
  );
  return ['<?xml version="1.0" encoding="utf-8"?>', MARK, '<paths>', ...lines, '</paths>', ''].join('\n');
}

/** An app's resource replaces the library's of the same name. It is written anew, as Android's build expects UTF-8. */
async function overrideResource(
  project: Project,
  resource: string,
  source: string | undefined,
): Promise<void> {
  const file = join(project.platformProjectRoot, `app/src/main/res/xml/${resource}.xml`);
  if (source === undefined) {
    const earlier = await readFile(file, 'utf8').catch(() => '');
    if (earlier.includes(MARK)) await rm(file);
    return;
  }
  const xml = toXml(await readRoots(project, source));
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, xml);
}

/** Gives each provider the roots that the options name, or else its default ones back. */
export async function applyRoots(
  project: Project,
  { paths, publicProvider }: FileferryPluginOptions,
): Promise<void> {
  await overrideResource(project, 'fileferry_paths', paths);
  await overrideResource(
    project,
    'fileferry_public_paths',
    typeof publicProvider === 'string' ? publicProvider : undefined,
  );
}
