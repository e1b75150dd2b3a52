import { checkBackgroundTransfers } from './checks/background-transfers.ts';
import { checkAuthorities, checkResourceNames } from './checks/clashes.ts';
import { checkCodeAuthorities } from './checks/code-authorities.ts';
import { checkExported } from './checks/exported.ts';
import { checkFilters } from './checks/filters.ts';
import { checkPermissions } from './checks/permissions.ts';
import { checkPlacement } from './checks/placement.ts';
import { checkProvider } from './checks/provider.ts';
import { type Device, type DevicePath, deviceFor, parseDevicePath } from './device.ts';
import { displayPath, doubted } from './finding.ts';
import { locateFile } from './locate-file.ts';
import { checkOptions, type DiagnoseOptions } from './options.ts';
import { findBuilds } from './project/builds.ts';
import { Code } from './project/code.ts';
import { Modules } from './project/modules.ts';
import { type Scope, scopesOf } from './project/scope.ts';
import { inspectProvider, type Provider } from './providers/inspect.ts';
import { mergeProviders } from './providers/merge.ts';
import type { FileAnswer, Finding, ProviderSummary, Report } from './report.ts';

/** The result for one variant of one build. */
interface Examined {
  scope: Scope;
  device: Device;
  providers: Provider[];
  findings: Finding[];
}

const SEVERITIES = ['error', 'warning', 'unchecked'];

/**
 * Checks every variant of every app in a folder, or one manifest. What variants have in common is reported once.
 *
 * @throws {DoctorError} when there is nothing to check. A mistake in the project is a finding.
 */
export function diagnose(path: string, options: DiagnoseOptions = {}): Report {
  checkOptions(path, options);
  const file = options.file === undefined ? undefined : parseDevicePath(options.file);
  const [modules, code] = [new Modules(), new Code()];
  const project = findBuilds(path, modules);
  const builds = project.builds.map((build) =>
    scopesOf(build, modules).map((scope) =>
      examine(scope, deviceFor(scope.applicationId, options.applicationId, file), code),
    ),
  );
  const all = distinct(
    [...withoutEchoes(builds.flatMap(findingsOf)), ...project.omitted],
    JSON.stringify,
  ).sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      a.file.localeCompare(b.file) ||
      a.line - b.line,
  );
  const findings = all.filter((finding) => !options.ignore?.includes(finding.code));
  const count = (severity: Finding['severity']): number =>
    findings.filter((each) => each.severity === severity).length;
  return {
    ok: count('error') === 0,
    errors: count('error'),
    warnings: count('warning'),
    unchecked: count('unchecked'),
    ignored: all.length - findings.length,
    manifests: [
      ...new Set(
        builds.flat().flatMap(({ scope }) => scope.sources.map((source) => displayPath(source.path))),
      ),
    ],
    providers: distinct(builds.flatMap(providersOf), JSON.stringify),
    findings,
    file: file && { path: file.path, answers: answersFor(file, builds) },
  };
}

function examine(scope: Scope, device: Device, code: Code): Examined {
  const { applicationId } = device;
  const merged = mergeProviders(scope, applicationId);
  const providers = merged.providers.map((declaration) => inspectProvider(declaration, scope, device, code));
  const findings = [
    ...scope.findings,
    ...merged.findings,
    ...scope.sources.flatMap(({ path, root }) => [...checkPlacement(path, root)]),
    ...providers.flatMap((provider) => [...checkProvider(provider, scope), ...provider.findings]),
    ...checkAuthorities(providers),
    ...checkResourceNames(providers, device),
    ...checkCodeAuthorities(providers, { scope, code, applicationId }),
    ...checkFilters(scope.sources),
    ...checkExported(scope, code),
    ...checkPermissions(scope),
    ...checkBackgroundTransfers(scope),
  ];
  return { scope, device, providers, findings: findings.map((finding) => doubted(finding, scope.doubt)) };
}

/** A fault that is certain in one variant needs no warning from another. */
function withoutEchoes(findings: Finding[]): Finding[] {
  const errors = findings.filter(({ severity }) => severity === 'error');
  return findings.filter(
    ({ severity, code, file, line, cause }) =>
      severity !== 'warning' ||
      !errors.some(
        (error) =>
          error.code === code && error.file === file && error.line === line && cause.startsWith(error.cause),
      ),
  );
}

/** Where variants have the same fault at the same place, the first one's words stand for all. */
function findingsOf(variants: Examined[]): Finding[] {
  const placeOf = ({ severity, code, file, line }: Finding): string =>
    JSON.stringify([severity, code, file, line]);
  const seen = new Set<string>();
  return variants.flatMap(({ findings }) => {
    const fresh = findings.filter((finding) => !seen.has(placeOf(finding)));
    for (const finding of fresh) seen.add(placeOf(finding));
    return fresh;
  });
}

/** Each provider under every id that is released, or else as the first variant that has it shows it. */
function providersOf(variants: Examined[]): ProviderSummary[] {
  const seen = new Set<string>();
  return variants.flatMap(({ providers, device, scope }) =>
    providers.flatMap(({ declaration: { name, site }, kind, authorities, resource, roots }) => {
      const pathsFile = resource && displayPath(resource.used.path);
      const key = JSON.stringify([name, site, pathsFile]);
      if (seen.has(key) && !scope.variant.sourceSets.includes('release')) return [];
      seen.add(key);
      return {
        class: name,
        kind,
        applicationId: device.applicationId,
        authorities,
        ...site,
        pathsFile,
        roots,
      };
    }),
  );
}

/** Asks the variant in whose folders the file lies. If that is none, each provider answers once. */
function answersFor(file: DevicePath, builds: Examined[][]): FileAnswer[] {
  const exact = builds
    .flat()
    .filter(({ scope }) => file.owner !== undefined && scope.applicationId === file.owner);
  const answers = (exact.length > 0 ? [exact] : builds).flatMap((variants) =>
    distinct(
      variants.flatMap(({ providers, device }) => providers.map((provider) => ({ provider, device }))),
      ({ provider }) =>
        JSON.stringify([provider.declaration.name, provider.declaration.site, provider.resource?.used.path]),
    ).flatMap(({ provider, device }) => locateFile(file, provider, device)),
  );
  return distinct(answers, JSON.stringify);
}

function distinct<Value>(values: Value[], keyOf: (value: Value) => string): Value[] {
  const seen = new Set<string>();
  return values.filter((value) => !seen.has(keyOf(value)) && seen.add(keyOf(value)));
}
