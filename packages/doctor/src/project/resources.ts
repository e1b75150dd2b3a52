import { join } from 'node:path';
import { getAttribute, parseXml } from '@fileferry/xml';
import { entriesOf, isFile, mentions, readBytes } from './files.ts';
import type { Module, SourceSet } from './modules.ts';
import { possibleSets, type Scope } from './scope.ts';
import type { Lookup } from './syntax.ts';

/** One module's file for a resource name. */
export interface Resource {
  path: string;
  module: Module;
}

/** The folders of one resource type, such as `xml` and `xml-v24`. */
function foldersOf(sourceSets: SourceSet[], type: string): string[] {
  return sourceSets
    .flatMap(({ res }) => res)
    .flatMap((res) =>
      entriesOf(res)
        .filter(({ name }) => name === type || name.startsWith(`${type}-`))
        .map(({ name }) => join(res, name)),
    );
}

/** Each module's `@xml/name`. All modules share one set of names, and the first file goes into the APK. */
export function findXmlResources(name: string, scope: Scope): Resource[] {
  return scope.parts.flatMap((part) => {
    const path = foldersOf(possibleSets(part, scope), 'xml')
      .map((folder) => join(folder, `${name}.xml`))
      .find(isFile);
    return path ? [{ path, module: part.module }] : [];
  });
}

/** The name that `@xml/name` comes to, through aliases such as `<item type="xml" name="a">@xml/b</item>`. */
export function followXmlAliases(name: string, scope: Scope): string {
  const names = new Set([name]);
  for (const each of names) {
    if (findXmlResources(each, scope).length > 0) return each;
    const target = /^@xml\/(\w+)$/.exec(findValue('xml', each, scope) ?? '')?.[1];
    if (target) names.add(target);
  }
  return name;
}

/** The text behind `@string/name`. */
export function findString(reference: string, scope: Scope): string | undefined {
  const text = findValue('string', reference.slice('@string/'.length), scope);
  return text?.startsWith('@') ? undefined : text?.replace(/^"(.*)"$/, '$1');
}

/** What Gradle's `resValue` or a values file gives a resource. */
function findValue(type: string, name: string, scope: Scope): string | undefined {
  for (const part of scope.parts) {
    const text = settingsOf(part.module, scope)(`@${type}/${name}`) ?? valueIn(part.sourceSets, type, name);
    if (text !== undefined) return text;
  }
  return undefined;
}

/** What a module's script sets for the variant, or for the build type of it that the module has too. */
export function settingsOf(module: Module, { variant, parts }: Scope): Lookup {
  if (module === parts[0]?.module) return variant.settings;
  const matching =
    module.variants.find(({ name }) => variant.sourceSets.includes(name)) ?? module.variants[0];
  return (name) => matching?.settings(name);
}

function valueIn(sourceSets: SourceSet[], type: string, name: string): string | undefined {
  const files = sourceSets
    .flatMap(({ res }) => res)
    .flatMap((res) => entriesOf(join(res, 'values')).map((entry) => join(res, 'values', entry.name)));
  for (const file of files.filter((each) => mentions(each, name))) {
    try {
      const found = parseXml(readBytes(file)).children.find(
        (child) =>
          (getAttribute(child, 'type') ?? child.name) === type && getAttribute(child, 'name') === name,
      );
      if (found) return found.text.trim();
    } catch {
      // Other resources are not ours to judge.
    }
  }
  return undefined;
}

/** A manifest's value with its placeholders and its string resource filled in, as far as they are known. */
export function fill(value: string, module: Module, scope: Scope, applicationId: string): string {
  const filled = value.replace(/\$\{[^${}]+\}/g, (placeholder) =>
    placeholder === `\${applicationId}`
      ? applicationId
      : (settingsOf(module, scope)(placeholder) ?? scope.variant.settings(placeholder) ?? placeholder),
  );
  return filled.startsWith('@string/') ? (findString(filled, scope) ?? filled) : filled;
}

/** Whether a value is still to be filled in at build time, so that nothing can be said about it. */
export function isComputed(value: string): boolean {
  return value.includes('${') || value.startsWith('@');
}
