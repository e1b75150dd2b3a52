import { join } from 'node:path';
import { displayPath, error, errorUnless, listed, unchecked } from '../finding.ts';
import { fill, findXmlResources, followXmlAliases, type Resource } from '../project/resources.ts';
import type { Scope } from '../project/scope.ts';
import type { Source } from '../project/sources.ts';
import type { Finding, Site } from '../report.ts';
import type { Classification } from './classify.ts';
import type { MergedProvider } from './merge.ts';

/** The `<paths>` file that a provider gets, and the one that its own module ships under that name. */
export interface PathsResource {
  name: string;
  site: Site;
  used: Resource;
  own: Resource | undefined;
}

/** Follows a provider's meta-data to its `<paths>` file, or says where the trail ends. */
export function findPathsResource(
  provider: MergedProvider,
  { kind, pathsKey, resourceInCode }: Classification,
  scope: Scope,
  doubt: string | undefined,
): PathsResource | Finding | undefined {
  if (kind === 'other') return undefined;
  if (!pathsKey) {
    return unchecked(
      'paths-not-checked',
      provider.site,
      `No meta-data names a paths file for ${provider.name}, so its roots are unknown.`,
      'If it extends FileProvider and passes no resource to its constructor, add the meta-data android.support.FILE_PROVIDER_PATHS.',
    );
  }
  // FileProvider falls back on its constructor's resource only when there is no meta-data at all.
  if (resourceInCode && provider.metaData.length === 0) return locate(resourceInCode, provider, scope);

  const entry = provider.metaData.find(({ name }) => name === pathsKey);
  if (!entry) return missingMetaData(provider, pathsKey, doubt);
  if (entry.resource === undefined) {
    return errorUnless(doubt)(
      'missing-paths-resource',
      entry.site,
      `The meta-data ${pathsKey} has no android:resource${entry.value ? '; android:value is not read' : ''}.`,
      `Write android:resource="${entry.value?.startsWith('@xml/') ? entry.value : '@xml/file_paths'}".`,
    );
  }
  const reference = fill(entry.resource, entry.source.module, scope, '');
  if (!reference.includes('${')) return locate(reference, entry, scope);
  return unchecked(
    'paths-not-checked',
    entry.site,
    `Gradle computes ${reference}, so the roots are unknown.`,
    'Check the merged manifest of a build instead.',
  );
}

function missingMetaData(provider: MergedProvider, key: string, doubt: string | undefined): Finding {
  const misnamed = provider.metaData.find(
    ({ name, resource }) => /path/i.test(name) || resource?.startsWith('@xml/'),
  );
  const effect = `so ${provider.name} throws "Missing ${key} meta-data".`;
  return misnamed
    ? errorUnless(doubt)(
        'misnamed-paths-meta-data',
        misnamed.site,
        `The meta-data is named "${misnamed.name}", ${effect}`,
        `Write android:name="${key}".`,
      )
    : errorUnless(doubt)(
        'missing-paths-meta-data',
        provider.site,
        `No meta-data names a paths file, ${effect}`,
        `Inside the provider, add <meta-data android:name="${key}" android:resource="@xml/file_paths" />.`,
      );
}

function locate(
  reference: string,
  { source, site }: { source: Source; site: Site },
  scope: Scope,
): PathsResource | Finding {
  const written = /^@(?:[\w.]+:)?xml\/(\w+)$/.exec(reference.trim())?.[1];
  if (!written) {
    return error(
      'missing-paths-resource',
      site,
      `"${reference}" is not a reference to an XML resource.`,
      'Write @xml/NAME, without an extension, for the file res/xml/NAME.xml.',
    );
  }
  const name = followXmlAliases(written, scope);
  const resources = findXmlResources(name, scope);
  const [used] = resources;
  if (used) return { name, site, used, own: resources.find(({ module }) => module === source.module) };

  const res = source.module.sourceSets.get('main')?.res[0] ?? join(source.module.dir, 'src/main/res');
  const remedy = `Correct the name, or create ${displayPath(join(res, 'xml', `${name}.xml`))} with a <paths> element.`;
  if (scope.unseen.length === 0) {
    return error(
      'missing-paths-resource',
      site,
      `No module has the resource @xml/${name}, so the ${scope.variant.name} build fails.`,
      remedy,
    );
  }
  return unchecked(
    'paths-not-checked',
    site,
    `No module in sight has the resource @xml/${name}, so the roots are unknown. It may come from ${listed(scope.unseen)}.`,
    `If it does not, the build fails. ${remedy}`,
  );
}
