import { dirname, join } from 'node:path';
import { type Manifest, parseManifest } from '@fileferry/intents/xml';
import { unreadable } from '../finding.ts';
import type { Finding } from '../report.ts';
import type { Build } from './builds.ts';
import { entriesOf, readBytes } from './files.ts';
import type { Module } from './modules.ts';

/** A manifest that was read. Its placeholders are still in it. */
export interface Source {
  path: string;
  module: Module;
  manifest: Manifest;
}

/**
 * The manifests of each variant of a build, the winning one first: all main manifests, and then the same
 * under each overlay of the first module. Overlays are never merged with each other.
 */
export function readVariants({ modules }: Build): { variants: Source[][]; findings: Finding[] } {
  const findings: Finding[] = [];
  const read = (path: string, module: Module, namespace = module.namespace): Source[] => {
    try {
      return [{ path, module, manifest: parseManifest(readBytes(path), { namespace }) }];
    } catch (failure) {
      findings.push(unreadable(path, failure));
      return [];
    }
  };
  const [first] = modules;
  const main = modules.flatMap((module) => read(module.manifest, module));
  const namespace = first.namespace ?? main.find(({ module }) => module === first)?.manifest.package;
  const overlays = first.overlays.flatMap((path) => read(path, first, namespace));
  return { variants: [main, ...overlays.map((overlay) => [overlay, ...main])], findings };
}

/** The folders in which the code and resources that go with a manifest can be, its own first. */
export function sourceSetsOf({ path, module }: Source): string[] {
  const sourceSets = entriesOf(join(module.dir, 'src'))
    .filter(({ name }) => !/^(?:test|androidTest)/.test(name))
    .map(({ name }) => join(module.dir, 'src', name));
  return [...new Set([dirname(path), dirname(module.manifest), ...sourceSets])];
}
