import { type Code, qualify } from '../project/code.ts';
import type { SourceSet } from '../project/modules.ts';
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
const MAX_ANCESTORS = 10;

/** A provider's kind and where it looks for its paths. */
export interface Classification {
  kind: ProviderKind;
  /** Whether its class is known to keep the rules of its kind. */
  isCertain: boolean;
  /** The name of the meta-data that it reads. */
  pathsKey?: string;
  /** The `@xml/…` that its class passes to FileProvider's constructor. */
  resourceInCode?: string;
}

/** What the sources in sight say about a class. */
interface Lineage {
  /** The first ancestor whose source is out of sight, or the class itself. */
  base: string;
  isInSight: boolean;
  resourceInCode?: string;
  /** Whether it may get round the checks that FileProvider makes at start. */
  overridesAttach: boolean;
}

/** Judges by the class where that is known or its source is at hand, and else by the meta-data. */
export function classify(provider: MergedProvider, code: Code, sourceSets: SourceSet[]): Classification {
  const { base, isInSight, resourceInCode, overridesAttach } = readLineage(provider.name, code, sourceSets);
  const extending = isInSight ? base.slice(base.lastIndexOf('.') + 1) : undefined;
  const keys = provider.metaData.map(({ name }) => name);
  const isCertain = !overridesAttach;
  if (base === ANDROIDX_CLASS || base === SUPPORT_CLASS || extending === 'FileProvider') {
    return { kind: 'private', isCertain, pathsKey: PRIVATE_KEY, resourceInCode };
  }
  if (base === PUBLIC_CLASS || extending === 'PublicFileProvider')
    return { kind: 'public', isCertain, pathsKey: PUBLIC_KEY };

  const hasOwnRules = extending === 'ContentProvider' || extending === 'DocumentsProvider';
  if (!hasOwnRules && keys.includes(PUBLIC_KEY))
    return { kind: 'public', isCertain: false, pathsKey: PUBLIC_KEY };
  if (!hasOwnRules && keys.some((key) => key === PRIVATE_KEY || MISSPELT_KEY.test(key))) {
    return { kind: 'private', isCertain: false, pathsKey: PRIVATE_KEY };
  }
  const pathsKey = keys.find((key) => key.endsWith('PROVIDER_PATHS'));
  const servesFiles = pathsKey || (!hasOwnRules && provider.name.endsWith('FileProvider'));
  return { kind: servesFiles ? 'custom' : 'other', isCertain: false, pathsKey };
}

function readLineage(name: string, code: Code, sourceSets: SourceSet[]): Lineage {
  const lineage: Lineage = { base: name, isInSight: false, overridesAttach: false };
  for (let step = 0; step < MAX_ANCESTORS; step++) {
    const file = code.findClass(lineage.base, sourceSets);
    if (!file) break;
    const simple = lineage.base.slice(lineage.base.lastIndexOf('.') + 1);
    const heading = `\\bclass\\s+${simple}\\b[^:{;]{0,200}?(?:\\bextends\\s|:)\\s*([\\w.]+)`;
    const parent = new RegExp(heading).exec(
      file.text.replace(/(\bclass\s+\w+[\w\s@]{0,60})\([^()]*\)/g, '$1'),
    )?.[1];
    const base = parent && qualify(parent, file);
    if (!base || base === lineage.base) break;
    const resource = /\bR\.xml\.(\w+)/.exec(file.text)?.[1];
    lineage.resourceInCode ??= resource && `@xml/${resource}`;
    lineage.overridesAttach ||= /\battachInfo\b/.test(file.text);
    Object.assign(lineage, { base, isInSight: true });
  }
  return lineage;
}
