import { checkAuthorities, checkResourceNames } from './checks/clashes.ts';
import { checkFilters } from './checks/filters.ts';
import { checkPermissions } from './checks/permissions.ts';
import { checkProvider } from './checks/provider.ts';
import { type Device, type DevicePath, deviceFor } from './device.ts';
import { displayPath, type Finding, type Site } from './finding.ts';
import { type FileAnswer, locateFile } from './locate-file.ts';
import { type Build, findBuilds } from './project/builds.ts';
import { readVariants } from './project/sources.ts';
import type { ProviderKind } from './providers/classify.ts';
import { inspectProvider, type Provider } from './providers/inspect.ts';
import { mergeProviders } from './providers/merge.ts';
import type { Root } from './providers/paths-file.ts';

/** A provider in the report. */
export interface ProviderSummary extends Site {
  class: string;
  kind: ProviderKind;
  applicationId: string;
  authorities: string[];
  pathsFile: string | undefined;
  roots: Root[];
}

/** All that `doctor` has to say; with `--json`, its output. */
export interface Report {
  ok: boolean;
  errors: number;
  warnings: number;
  manifests: string[];
  providers: ProviderSummary[];
  findings: Finding[];
  file?: { path: string; answers: FileAnswer[] };
}

interface DiagnoseOptions {
  applicationId: string | undefined;
  file: DevicePath | undefined;
}

/** The result for one variant of one build. */
interface Examined {
  device: Device;
  manifests: string[];
  providers: Provider[];
  findings: Finding[];
}

/** Checks every variant of every app at `path`. What variants have in common is reported once. */
export function diagnose(path: string, options: DiagnoseOptions): Report {
  const examined = findBuilds(path).flatMap((build) => examine(build, options));
  const perProvider = <T>(describe: (provider: Provider, device: Device) => T | T[]): T[] =>
    distinct(
      examined.flatMap(({ providers, device }) =>
        providers.flatMap((provider) => describe(provider, device)),
      ),
    );

  const findings = distinct(examined.flatMap((variant) => variant.findings)).sort(errorsFirst);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const { file } = options;
  return {
    ok: errors === 0,
    errors,
    warnings: findings.length - errors,
    manifests: distinct(examined.flatMap(({ manifests }) => manifests)),
    providers: perProvider(summarize),
    findings,
    file: file && {
      path: file.path,
      answers: perProvider((provider, device) => locateFile(file, provider, device)),
    },
  };
}

function examine(build: Build, options: DiagnoseOptions): Examined[] {
  const { variants, findings: unread } = readVariants(build);
  const [first] = build.modules;
  const packageName = variants[0]?.find(({ module }) => module === first)?.manifest.package;
  // A library's package is not the id of the app that it ends up in.
  const projectId =
    first.isApp || build.isPartial ? (first.applicationId ?? first.namespace ?? packageName) : undefined;
  const device = deviceFor(projectId, options.applicationId, options.file);

  return variants.map((sources) => {
    const merged = mergeProviders(sources, device.applicationId);
    const scope = { sources, isPartial: build.isPartial };
    const providers = merged.providers.map((declaration) => inspectProvider(declaration, scope, device));
    const findings = [
      ...build.findings,
      ...unread,
      ...merged.findings,
      ...providers.flatMap((provider) => [...checkProvider(provider), ...provider.findings]),
      ...checkAuthorities(providers),
      ...checkResourceNames(providers, device),
      ...checkFilters(sources),
      ...checkPermissions(sources),
    ];
    return { device, manifests: sources.map(({ path }) => displayPath(path)), providers, findings };
  });
}

function summarize(
  { declaration, kind, authorities, resource, roots }: Provider,
  device: Device,
): ProviderSummary {
  return {
    class: declaration.name,
    kind,
    applicationId: device.applicationId,
    authorities,
    ...declaration.site,
    pathsFile: resource && displayPath(resource.used.path),
    roots,
  };
}

function distinct<T>(values: T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

function errorsFirst(a: Finding, b: Finding): number {
  return a.severity.localeCompare(b.severity) || a.file.localeCompare(b.file) || a.line - b.line;
}
