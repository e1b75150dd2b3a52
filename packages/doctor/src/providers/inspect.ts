import type { Device } from '../device.ts';
import type { Code } from '../project/code.ts';
import { fill } from '../project/resources.ts';
import { possibleSets, type Scope } from '../project/scope.ts';
import type { Finding, ProviderKind, Root } from '../report.ts';
import { classify } from './classify.ts';
import type { MergedProvider } from './merge.ts';
import { readPathsFile } from './paths-file.ts';
import { findPathsResource, type PathsResource } from './paths-resource.ts';

/** A provider as it would be on a device. */
export interface Provider {
  declaration: MergedProvider;
  kind: ProviderKind;
  /** Why what looks like a crash might not be one. */
  doubt: string | undefined;
  /** With placeholders and string resources filled in. */
  authorities: string[];
  resource: PathsResource | undefined;
  roots: Root[];
  /** What was found wrong on the way to its roots. */
  findings: Finding[];
}

/** Works out a provider's kind, authorities and roots. */
export function inspectProvider(
  declaration: MergedProvider,
  scope: Scope,
  device: Device,
  code: Code,
): Provider {
  const classification = classify(
    declaration,
    code,
    scope.parts.flatMap((part) => possibleSets(part, scope)),
  );
  const authorities = declaration.authorities.flatMap((authority) =>
    fill(authority, declaration.source.module, scope, device.applicationId).split(';'),
  );
  const doubt = doubtAbout(declaration, classification.isCertain, scope);
  const provider = { declaration, kind: classification.kind, doubt, authorities };
  const resource = findPathsResource(declaration, classification, scope, doubt);
  if (!resource || !('used' in resource))
    return { ...provider, resource: undefined, roots: [], findings: resource ? [resource] : [] };
  return { ...provider, resource, ...readPathsFile(resource.used.path, device, doubt) };
}

function doubtAbout(
  { enabled, replaces, sources }: MergedProvider,
  isCertain: boolean,
  scope: Scope,
): string | undefined {
  if (!isCertain) return 'its class has rules of its own';
  if (enabled !== undefined && enabled !== true) return 'it stays disabled';
  // tools:replace shows that it is merged with a declaration, and that one is out of sight.
  const isHalf = replaces.length > 0 && sources.length === 1 && scope.unseen.length > 0;
  return isHalf ? "a library's manifest completes it" : undefined;
}
