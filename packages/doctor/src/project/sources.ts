import { type Manifest, parseManifest } from '@fileferry/intents/xml';
import { getAttribute, parseXml, type XmlElement } from '@fileferry/xml';
import { unreadable } from '../finding.ts';
import type { Finding } from '../report.ts';
import { readBytes } from './files.ts';
import type { Module } from './modules.ts';

/** A manifest that was read. Its placeholders are still in it. */
export interface Source {
  path: string;
  module: Module;
  manifest: Manifest;
  /** For what `manifest` leaves out. */
  root: XmlElement;
}

/** Reads one manifest of a module, or says why it cannot be read. */
export function readSource(path: string, module: Module, mainPackage: string | undefined): Source | Finding {
  try {
    const bytes = readBytes(path);
    const namespace = module.variants[0]?.settings('namespace') ?? mainPackage;
    return { path, module, manifest: parseManifest(bytes, { namespace }), root: parseXml(bytes) };
  } catch (failure) {
    return unreadable(path, failure);
  }
}

/** An `android:` attribute, as it is written. */
export function androidAttribute(element: XmlElement, name: string): string | undefined {
  return getAttribute(element, name, 'http://schemas.android.com/apk/res/android');
}
