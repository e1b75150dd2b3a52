import { type Device, withApplicationId } from '../device.ts';
import { resolveString } from '../project/resources.ts';
import type { Finding, ProviderKind, Root } from '../report.ts';
import { classify } from './classify.ts';
import type { MergedProvider } from './merge.ts';
import { readPathsFile } from './paths-file.ts';
import { findPathsResource, type PathsResource, type Scope } from './paths-resource.ts';

/** A provider as it would be on a device. */
export interface Provider {
  declaration: MergedProvider;
  kind: ProviderKind;
  /** With the application id and string resources filled in. */
  authorities: string[];
  resource: PathsResource | undefined;
  roots: Root[];
  /** What was found wrong on the way to its roots. */
  findings: Finding[];
}

/** Works out a provider's kind, authorities and roots. */
export function inspectProvider(declaration: MergedProvider, scope: Scope, device: Device): Provider {
  const classification = classify(declaration);
  const authorities = declaration.authorities.map((authority) =>
    withApplicationId(resolveString(authority, scope.sources), device.applicationId),
  );
  const provider = { declaration, kind: classification.kind, authorities };
  const resource = findPathsResource(declaration, classification, scope);
  if (resource && 'used' in resource)
    return { ...provider, resource, ...readPathsFile(resource.used.path, device) };
  return { ...provider, resource: undefined, roots: [], findings: resource ? [resource] : [] };
}
