import { checkAuthorities, checkResourceNames } from './checks/clashes.ts';
import { checkFilters } from './checks/filters.ts';
import { checkPermissions } from './checks/permissions.ts';
import { checkProvider } from './checks/provider.ts';
import { type Device, type DevicePath, deviceFor, isApplicationId, parseDevicePath } from './device.ts';
import { DoctorError } from './errors.ts';
import { displayPath } from './finding.ts';
import { locateFile } from './locate-file.ts';
import { type Build, findBuilds } from './project/builds.ts';
import { readVariants } from './project/sources.ts';
import { inspectProvider, type Provider } from './providers/inspect.ts';
import { mergeProviders } from './providers/merge.ts';
import type { Finding, ProviderSummary, Report } from './report.ts';

/** What to ask besides the checks. */
export interface DiagnoseOptions {
  /** The application id, where the Gradle file does not spell it out. */
  applicationId?: string;
  /** A path or `file:` URI on the device, for which each provider gives its URI or says why it has none. */
  file?: string;
}

/** The result for one variant of one build. */
interface Examined {
  device: Device;
  manifests: string[];
  providers: Provider[];
  findings: Finding[];
}

/** Checks every variant of every app at `path`. What variants have in common is reported once. */
export function diagnose(path: string, options: DiagnoseOptions = {}): Report {
  const { applicationId } = options;
  if (applicationId !== undefined && !isApplicationId(applicationId)) {
    throw new DoctorError(
      'INVALID_ARGUMENT',
      `"${applicationId}" is not an application id. Give one such as com.example.app.`,
    );
  }
  const file = options.file === undefined ? undefined : parseDevicePath(options.file);
  const examined = findBuilds(path).flatMap((build) => examine(build, applicationId, file));
  const perProvider = <T>(describe: (provider: Provider, device: Device) => T | T[]): T[] =>
    distinct(
      examined.flatMap(({ providers, device }) =>
        providers.flatMap((provider) => describe(provider, device)),
      ),
    );

  const findings = distinct(examined.flatMap((variant) => variant.findings)).sort(errorsFirst);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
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

function examine(build: Build, chosenId?: string, file?: DevicePath): Examined[] {
  const { variants, findings: unread } = readVariants(build);
  const [first] = build.modules;
  const packageName = variants[0]?.find(({ module }) => module === first)?.manifest.package;
  // A library's package is not the id of the app that it ends up in.
  const projectId =
    first.isApp || build.isPartial ? (first.applicationId ?? first.namespace ?? packageName) : undefined;
  const device = deviceFor(projectId, chosenId, file);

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
