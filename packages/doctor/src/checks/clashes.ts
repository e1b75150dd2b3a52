import type { Device } from '../device.ts';
import { displayPath, formatSite, warning } from '../finding.ts';
import type { Provider } from '../providers/inspect.ts';
import { readPathsFile } from '../providers/paths-file.ts';
import type { Finding, Root } from '../report.ts';

/** Providers of different classes that claim one authority. */
export function* checkAuthorities(providers: Provider[]): Generator<Finding> {
  const owners = new Map<string, Provider>();
  for (const provider of providers) {
    for (const authority of new Set(provider.authorities)) {
      const owner = owners.get(authority)?.declaration;
      if (!owner) {
        owners.set(authority, provider);
        continue;
      }
      const { name, site } = provider.declaration;
      yield warning(
        'authority-clash',
        site,
        `${name} has the authority "${authority}", and so has ${owner.name} at ${formatSite(owner.site)}. ` +
          'Android keeps one, and the other\'s files fail with "Failed to find configured root".',
        'Change one authority, in the manifest and in the code that uses it. If libraries fix both, remove one ' +
          'provider with tools:node="remove" and add its roots to the other.',
      );
    }
  }
}

/**
 * Providers whose own `<paths>` file loses to another provider's of the same name. A file that replaces
 * a library's and has no provider of its own is an override on purpose.
 */
export function* checkResourceNames(providers: Provider[], device: Device): Generator<Finding> {
  for (const { declaration, resource, roots } of providers) {
    if (!resource?.own || resource.own.module === resource.used.module) continue;
    const rival = providers.find((other) => other.resource?.own?.path === resource.used.path);
    if (!rival) continue;

    const isAlike = fingerprint(readPathsFile(resource.own.path, device).roots) === fingerprint(roots);
    const effect = isAlike ? 'works only while the two stay alike' : 'serves those roots instead of its own';
    yield warning(
      'paths-resource-clash',
      resource.site,
      `Two modules have a resource @xml/${resource.name}. Only ${displayPath(resource.used.path)} ` +
        `goes into the app, so ${declaration.name} ${effect}.`,
      `Rename that file or ${displayPath(resource.own.path)}, along with the meta-data that names it.`,
    );
  }
}

function fingerprint(roots: Root[]): string {
  return JSON.stringify(roots.map(({ name, dir }) => [name, dir]).sort());
}
