import { getAttribute, type XmlElement } from '@fileferry/xml';
import type { ManifestBoolean, ManifestNode } from './manifest.ts';

const ANDROID = 'http://schemas.android.com/apk/res/android';
const TOOLS = 'http://schemas.android.com/tools';

/** Reads `android:` attributes as the build would see them. */
export interface AttributeReader {
  text(element: XmlElement, name: string): string | undefined;
  boolean(element: XmlElement, name: string): ManifestBoolean;
  integer(element: XmlElement, name: string): number | string | undefined;
  /** The placeholders met so far that had no value. */
  unresolved: Set<string>;
}

/** A reader that fills in `placeholders` and removes one level of backslashes, as the resource compiler does. */
export function createAttributeReader(placeholders: Record<string, string>): AttributeReader {
  const values = new Map(Object.entries(placeholders));
  const unresolved = new Set<string>();

  function text(element: XmlElement, name: string): string | undefined {
    const filled = getAttribute(element, name, ANDROID)?.replace(/\$\{([^${}]+)\}/g, (whole, key: string) => {
      if (!values.has(key)) unresolved.add(key);
      return values.get(key) ?? whole;
    });
    return filled?.replace(/\\(u[\dA-Fa-f]{4}|.)/gs, (_whole, escaped: string) => unescaped(escaped));
  }

  return {
    text,
    unresolved,
    boolean(element, name) {
      const value = text(element, name)?.trim();
      return value !== undefined && /^(?:true|false)$/i.test(value) ? value.toLowerCase() === 'true' : value;
    },
    integer(element, name) {
      const value = text(element, name)?.trim();
      return value !== undefined && /^-?\d+$/.test(value) ? Number(value) : value;
    },
  };
}

function unescaped(escaped: string): string {
  if (escaped.length > 1) return String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
  return { n: '\n', t: '\t' }[escaped] ?? escaped;
}

/** An element's position and merge rules. */
export function readNode(element: XmlElement): ManifestNode {
  const names = (rule: string): string[] | undefined =>
    getAttribute(element, rule, TOOLS)
      ?.split(',')
      .map((name) => name.slice(name.indexOf(':') + 1).trim());
  const removes = names('remove');
  return {
    line: element.line,
    column: element.column,
    mergeRule: getAttribute(element, 'node', TOOLS),
    replaces: names('replace') ?? [],
    ...(removes && { removes }),
  };
}

/** The children that have one of these tags. */
export function childrenNamed(parent: XmlElement, ...tags: string[]): XmlElement[] {
  return parent.children.filter((child) => tags.includes(child.name));
}
