import { join } from 'node:path';
import { readCode } from '../project/files.ts';
import { sourceSetsOf } from '../project/sources.ts';
import type { ProviderKind } from '../report.ts';
import type { MergedProvider } from './merge.ts';

/** The FileProvider of the support library, which AndroidX replaced. */
export const SUPPORT_CLASS = 'android.support.v4.content.FileProvider';
/** The FileProvider of AndroidX. */
export const ANDROIDX_CLASS = 'androidx.core.content.FileProvider';
const PUBLIC_CLASS = 'de.cketti.fileprovider.PublicFileProvider';

const PRIVATE_KEY = 'android.support.FILE_PROVIDER_PATHS';
const PUBLIC_KEY = 'de.cketti.fileprovider.PUBLIC_FILE_PROVIDER_PATHS';
/** What people write instead, such as `androidx.core.FILE_PROVIDER_PATHS`. */
const MISSPELT_KEY = /^\s*(?:androidx?\.[\w.]*provider|file_?provider)_?paths?\s*$/i;

/** A provider's kind and where it looks for its paths. */
export interface Classification {
  kind: ProviderKind;
  /** The name of the meta-data that it reads. */
  pathsKey?: string;
  /** The `@xml/…` that its class passes to FileProvider's constructor. */
  resourceInCode?: string;
}

/** Judges by the class where that is known or its source is at hand, and else by the meta-data. */
export function classify(provider: MergedProvider): Classification {
  const { superclass, resourceInCode } = readClass(provider);
  const keys = provider.metaData.map(({ name }) => name);
  if (provider.name === ANDROIDX_CLASS || provider.name === SUPPORT_CLASS || superclass === 'FileProvider') {
    return { kind: 'private', pathsKey: PRIVATE_KEY, resourceInCode };
  }
  if (provider.name === PUBLIC_CLASS || superclass === 'PublicFileProvider' || keys.includes(PUBLIC_KEY)) {
    return { kind: 'public', pathsKey: PUBLIC_KEY };
  }
  const hasOwnRules = superclass === 'ContentProvider';
  if (!hasOwnRules && keys.some((key) => key === PRIVATE_KEY || MISSPELT_KEY.test(key))) {
    return { kind: 'private', pathsKey: PRIVATE_KEY };
  }
  const pathsKey = keys.find((key) => key.endsWith('PROVIDER_PATHS'));
  return pathsKey || provider.name.endsWith('FileProvider')
    ? { kind: 'custom', pathsKey }
    : { kind: 'other' };
}

function readClass({ name, sources }: MergedProvider): { superclass?: string; resourceInCode?: string } {
  if (!/^\w+(?:\.\w+)+$/.test(name)) return {};
  const file = name.replaceAll('.', '/');
  const code = sources
    .flatMap(sourceSetsOf)
    .flatMap((sourceSet) =>
      [`java/${file}.java`, `java/${file}.kt`, `kotlin/${file}.kt`].map((path) => join(sourceSet, path)),
    )
    .map(readCode)
    .find((text) => text !== undefined);
  if (code === undefined) return {};
  const heading = `\\bclass\\s+${name.slice(name.lastIndexOf('.') + 1)}\\b\\s*(?:\\([^)]*\\))?\\s*(?:extends\\s|:)\\s*(?:\\w+\\.)*(\\w+)`;
  const resource = /\bR\.xml\.(\w+)/.exec(code)?.[1];
  return { superclass: new RegExp(heading).exec(code)?.[1], resourceInCode: resource && `@xml/${resource}` };
}
