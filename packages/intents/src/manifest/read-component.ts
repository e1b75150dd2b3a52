import type { XmlElement } from '@fileferry/xml';
import { type AttributeReader, childrenNamed, readNode } from './attributes.ts';
import type { ManifestComponent, ManifestProvider } from './manifest.ts';
import { readFilter, readPatterns } from './read-filter.ts';

/** Reads what all components have. `namespace` completes a class name such as `.MainActivity`. */
export function readComponent(
  element: XmlElement,
  read: AttributeReader,
  namespace: string | undefined,
): ManifestComponent {
  return {
    ...readNode(element),
    name: qualify(read.text(element, 'name') ?? '', namespace),
    enabled: read.boolean(element, 'enabled'),
    exported: read.boolean(element, 'exported'),
    permission: read.text(element, 'permission'),
    filters: childrenNamed(element, 'intent-filter').map((filter) => readFilter(filter, read)),
    metaData: childrenNamed(element, 'meta-data').map((entry) => ({
      ...readNode(entry),
      name: read.text(entry, 'name') ?? '',
      value: read.text(entry, 'value'),
      resource: read.text(entry, 'resource'),
    })),
  };
}

/** Reads a `<provider>` of the application. */
export function readProvider(
  element: XmlElement,
  read: AttributeReader,
  namespace: string | undefined,
): ManifestProvider {
  return {
    ...readComponent(element, read, namespace),
    authorities: readAuthorities(element, read),
    grantUriPermissions: read.boolean(element, 'grantUriPermissions'),
    grantPaths: readPatterns(childrenNamed(element, 'grant-uri-permission'), 'path', read),
  };
}

/** The entries of an `android:authorities` list. */
export function readAuthorities(element: XmlElement, read: AttributeReader): string[] {
  return (read.text(element, 'authorities') ?? '').split(';').filter((authority) => authority.trim() !== '');
}

function qualify(name: string, namespace: string | undefined): string {
  if (!namespace || name === '' || name.startsWith('${')) return name;
  if (name.startsWith('.')) return namespace + name;
  return name.includes('.') ? name : `${namespace}.${name}`;
}
