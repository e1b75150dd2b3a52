import type { XmlElement } from '@fileferry/xml';
import type { FilterAuthority, FilterPattern } from '../filters/filter.ts';
import { type AttributeReader, childrenNamed, readNode } from './attributes.ts';
import type { ManifestFilter } from './manifest.ts';

/** What follows `path` or `ssp` in the attribute of each kind. */
const PATTERN_ATTRIBUTES: [suffix: string, kind: FilterPattern['kind']][] = [
  ['', 'literal'],
  ['Prefix', 'prefix'],
  ['Suffix', 'suffix'],
  ['Pattern', 'pattern'],
  ['AdvancedPattern', 'advancedPattern'],
];

/** The patterns in the `path…` or `ssp…` attributes of some elements. */
export function readPatterns(
  elements: XmlElement[],
  stem: 'path' | 'ssp',
  read: AttributeReader,
): FilterPattern[] {
  return elements.flatMap((element) =>
    PATTERN_ATTRIBUTES.flatMap(([suffix, kind]) => {
      const value = read.text(element, stem + suffix);
      return value === undefined ? [] : [{ kind, value }];
    }),
  );
}

/** Reads an `<intent-filter>`, or an `<intent>` of `<queries>`. */
export function readFilter(element: XmlElement, read: AttributeReader): ManifestFilter {
  const values = (tag: string, attribute: string): string[] => [
    ...new Set(childrenNamed(element, tag).flatMap((child) => read.text(child, attribute) ?? [])),
  ];
  const data = childrenNamed(element, 'data');
  const priority = read.integer(element, 'priority');
  return {
    ...readNode(element),
    actions: values('action', 'name'),
    categories: values('category', 'name'),
    types: values('data', 'mimeType'),
    schemes: values('data', 'scheme'),
    authorities: data.flatMap((child) => readAuthority(child, read)),
    paths: readPatterns(data, 'path', read),
    schemeSpecificParts: readPatterns(data, 'ssp', read),
    priority: typeof priority === 'number' ? priority : 0,
  };
}

/** A port counts only beside a host on the same element. */
function readAuthority(data: XmlElement, read: AttributeReader): FilterAuthority[] {
  const host = read.text(data, 'host');
  if (host === undefined) return [];
  const port = read.integer(data, 'port');
  return [typeof port === 'number' ? { host, port } : { host }];
}
