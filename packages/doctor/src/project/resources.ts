import { join } from 'node:path';
import { getAttribute, parseXml } from '@fileferry/xml';
import { entriesOf, isFile, isFolder, readBytes } from './files.ts';
import type { Module } from './modules.ts';
import { type Source, sourceSetsOf } from './sources.ts';

/** One module's file for a resource name. */
export interface Resource {
  path: string;
  module: Module;
}

/** The folders of one resource type, such as `xml` and `xml-v24`. */
function foldersOf(source: Source, type: string): string[] {
  return sourceSetsOf(source).flatMap((sourceSet) =>
    entriesOf(join(sourceSet, 'res'))
      .filter(({ name }) => name === type || name.startsWith(`${type}-`))
      .map(({ name }) => join(sourceSet, 'res', name)),
  );
}

/** Whether there is any `res` folder to look in. */
export function hasResources(source: Source): boolean {
  return sourceSetsOf(source).some((sourceSet) => isFolder(join(sourceSet, 'res')));
}

/** Each module's `@xml/name`. All modules share one set of names, and the first file goes into the APK. */
export function findXmlResources(name: string, sources: Source[]): Resource[] {
  const found: Resource[] = [];
  for (const source of sources) {
    const path = foldersOf(source, 'xml')
      .map((folder) => join(folder, `${name}.xml`))
      .find(isFile);
    if (path && !found.some(({ module }) => module === source.module))
      found.push({ path, module: source.module });
  }
  return found;
}

/** The text behind `@string/name`, or the value as it is if it is no such reference or cannot be found. */
export function resolveString(value: string, sources: Source[]): string {
  if (!value.startsWith('@string/')) return value;
  const files = sources
    .flatMap((source) => foldersOf(source, 'values'))
    .flatMap((folder) => entriesOf(folder).map(({ name }) => join(folder, name)));
  for (const file of files.filter(isFile)) {
    const text = stringIn(file, value.slice('@string/'.length));
    if (text !== undefined) return text;
  }
  return value;
}

function stringIn(file: string, name: string): string | undefined {
  try {
    const { children } = parseXml(readBytes(file));
    return children
      .find((child) => child.name === 'string' && getAttribute(child, 'name') === name)
      ?.text.trim();
  } catch {
    // Other resources are not ours to judge: they may use entities, which we do not expand.
    return undefined;
  }
}
