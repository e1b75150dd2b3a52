import { getAttribute, parseXml, type XmlElement, XmlError } from '@fileferry/xml';
import { IntentError } from '../errors.ts';
import { type AttributeReader, childrenNamed, createAttributeReader, readNode } from './attributes.ts';
import type { Manifest, ManifestComponent, ManifestQueries } from './manifest.ts';
import { readAuthorities, readComponent, readProvider } from './read-component.ts';
import { readFilter } from './read-filter.ts';

/** What Gradle would add to a manifest. */
export interface ParseManifestOptions {
  /** Values for placeholders, such as `{ applicationId: 'com.example.app' }`. */
  placeholders?: Record<string, string>;
  /** Completes short class names. Default: the manifest's `package`. */
  namespace?: string;
}

/**
 * Reads the source of an `AndroidManifest.xml`. References such as `@string/name` stay as they are.
 *
 * @throws {IntentError} `INVALID_MANIFEST`; its `cause` has the line and column of bad XML.
 */
export function parseManifest(input: Uint8Array | string, options: ParseManifestOptions = {}): Manifest {
  const root = readRoot(input);
  const read = createAttributeReader(options.placeholders ?? {});
  const packageName = getAttribute(root, 'package');
  const namespace = options.namespace ?? packageName;
  const declared = (...tags: string[]): XmlElement[] =>
    childrenNamed(root, 'application').flatMap((application) => childrenNamed(application, ...tags));
  const components = (...tags: string[]): ManifestComponent[] =>
    declared(...tags).map((element) => readComponent(element, read, namespace));

  return {
    package: packageName,
    providers: declared('provider').map((element) => readProvider(element, read, namespace)),
    activities: components('activity', 'activity-alias'),
    services: components('service'),
    receivers: components('receiver'),
    permissions: childrenNamed(root, 'uses-permission', 'uses-permission-sdk-23').map((element) => ({
      ...readNode(element),
      name: read.text(element, 'name') ?? '',
      maxSdkVersion: read.integer(element, 'maxSdkVersion'),
    })),
    features: childrenNamed(root, 'uses-feature').flatMap((element) => {
      const name = read.text(element, 'name');
      return name
        ? [{ ...readNode(element), name, required: read.boolean(element, 'required') ?? true }]
        : [];
    }),
    queries: readQueries(root, read),
    unresolvedPlaceholders: [...read.unresolved],
  };
}

function readQueries(root: XmlElement, read: AttributeReader): ManifestQueries {
  const queried = (tag: string): XmlElement[] =>
    childrenNamed(root, 'queries').flatMap((queries) => childrenNamed(queries, tag));
  return {
    packages: queried('package').flatMap((element) => read.text(element, 'name') ?? []),
    authorities: queried('provider').flatMap((element) => readAuthorities(element, read)),
    intents: queried('intent').map((element) => readFilter(element, read)),
  };
}

/** Whether the bytes start as Android's binary XML or a ZIP file does. */
function isCompiled(input: Uint8Array | string): boolean {
  const start = input instanceof Uint8Array ? String.fromCharCode(...input.subarray(0, 4)) : '';
  return start === '\x03\0\x08\0' || start === 'PK\x03\x04';
}

function readRoot(input: Uint8Array | string): XmlElement {
  if (isCompiled(input)) {
    throw new IntentError(
      'INVALID_MANIFEST',
      'This is an APK or a compiled manifest. Pass the manifest\'s source, or the output of "apkanalyzer manifest print".',
    );
  }
  let root: XmlElement;
  try {
    root = parseXml(input);
  } catch (cause) {
    throw cause instanceof XmlError ? new IntentError('INVALID_MANIFEST', cause.message, { cause }) : cause;
  }
  if (root.name === 'manifest') return root;
  throw new IntentError(
    'INVALID_MANIFEST',
    `The root element is <${root.name}>, not <manifest>. Pass an AndroidManifest.xml.`,
  );
}
