import type { Variant } from '../gradle/variants.ts';
import type { Finding } from '../report.ts';
import type { Build } from './builds.ts';
import { realPath } from './files.ts';
import type { Module, Modules, SourceSet } from './modules.ts';
import { androidAttribute, readSource, type Source } from './sources.ts';

/** What one module brings to a variant. */
export interface Part {
  module: Module;
  /** The winning one first. */
  sourceSets: SourceSet[];
  /** Whether an `if` in a script decides if it is there. */
  isConditional: boolean;
  /** Whether it is an installed package, and so not the user's own code. */
  isLinked: boolean;
}

/** All that goes into one variant of a build. In each list, what wins a merge comes first. */
export interface Scope {
  variant: Variant;
  isApp: boolean;
  isMerged: boolean;
  /** Whether one manifest was named, and the others are not in it. */
  isPartial: boolean;
  parts: Part[];
  sources: Source[];
  /** The id that the project gives this variant. */
  applicationId: string | undefined;
  targetSdk: number | undefined;
  /** What may add resources and manifests, and is not read. */
  unseen: string[];
  /** Why it may never be built as it was read. */
  doubt: string | undefined;
  findings: Finding[];
}

/** The variants that the script declares, and one for each further folder that has a manifest. */
function variantsOf({ module, manifest }: Build): Variant[] {
  const { variants } = module;
  if (manifest)
    return [variants.find(({ name }) => name === manifest.variant) ?? variants.slice(0, 1)].flat();
  const strays = undeclaredSets(module).filter((name) => module.sourceSets.get(name)?.manifest);
  const [first] = variants;
  return [
    ...variants,
    ...strays.flatMap((name) => (first ? { ...first, name, sourceSets: [name, 'main'] } : [])),
  ];
}

/** Folders of flavours that the script does not spell out. */
function undeclaredSets({ sourceSets, variants }: Module): string[] {
  return [...sourceSets.keys()].filter(
    (name) => !variants.some((variant) => variant.sourceSets.includes(name)),
  );
}

function partsOf(build: Build, variant: Variant, modules: Modules): { parts: Part[]; unseen: string[] } {
  const parts = new Map<string, Part>();
  const linked = new Set(build.linked.map(({ dir }) => realPath(dir)));
  const unseen = new Set(build.unseen);
  const add = (module: Module, isConditional: boolean): void => {
    // A workspace library is found twice: in its folder, and through its link in node_modules.
    const key = realPath(module.dir);
    const sourceSets = variant.sourceSets.flatMap((name) => module.sourceSets.get(name) ?? []);
    if (!parts.has(key)) parts.set(key, { module, sourceSets, isConditional, isLinked: linked.has(key) });
  };
  add(build.module, false);
  // A Map's iterator also visits what is added on the way, so this is a breadth-first search.
  for (const { module, isConditional } of parts.values()) {
    for (const name of module.unseen) unseen.add(name);
    for (const dependency of module.dependencies) {
      const isKnown = module.variants.some(({ sourceSets }) => sourceSets.includes(dependency.sourceSet));
      const isIn = variant.sourceSets.includes(dependency.sourceSet);
      if (isIn && dependency.dir) add(modules.at(dependency.dir), isConditional || dependency.isConditional);
      else if (isIn || !isKnown || module !== build.module) unseen.add(dependency.name);
    }
    if (module === build.module) for (const library of build.linked) add(library, false);
  }
  return { parts: [...parts.values()], unseen: [...unseen] };
}

function doubtAbout(variant: Variant, { module, manifest }: Build, [own]: Part[]): string | undefined {
  if (!module.variants.includes(variant)) return `no build type or flavour is named ${variant.name}`;
  const isReplaced = !manifest && own?.sourceSets.some((set) => set.isReplaced && set.manifest);
  return isReplaced ? 'the manifest that Gradle makes in place of this one differs' : undefined;
}

/** Each variant of a build, those of `release` first. */
export function scopesOf(build: Build, modules: Modules): Scope[] {
  const read = new Map<string, Source | Finding>();
  function sourceAt(path: string, module: Module): Source | Finding {
    const mainPath = module.sourceSets.get('main')?.manifest;
    const main = mainPath && mainPath !== path && !build.manifest ? sourceAt(mainPath, module) : undefined;
    const source =
      read.get(path) ??
      readSource(path, module, main && 'manifest' in main ? main.manifest.package : undefined);
    read.set(path, source);
    return source;
  }

  return variantsOf(build).map((variant) => {
    const { parts, unseen } = partsOf(build, variant, modules);
    const results = build.manifest
      ? [sourceAt(build.manifest.path, build.module)]
      : parts.flatMap(({ module, sourceSets }) =>
          sourceSets.flatMap(({ manifest }) => (manifest ? sourceAt(manifest, module) : [])),
        );
    const sources = results.filter((result) => 'manifest' in result);
    const findings = results.filter((result) => 'code' in result);
    const own = sources.filter(({ module }) => module === build.module);
    const isMerged = build.manifest?.isMerged ?? false;
    const written = {
      applicationId: own.find(({ manifest }) => manifest.package)?.manifest.package,
      targetSdk: own
        .flatMap(({ root }) => root.children.filter(({ name }) => name === 'uses-sdk'))
        .map((element) => androidAttribute(element, 'targetSdkVersion'))[0],
    };
    const setting = (name: keyof typeof written): string | undefined =>
      (isMerged ? undefined : variant.settings(name)) ?? written[name];
    return {
      variant,
      isApp: build.isApp,
      isMerged,
      isPartial: build.manifest?.isMerged === false,
      parts,
      sources,
      // A library's package is not the id of the app that it ends up in.
      applicationId: build.isApp ? setting('applicationId') : undefined,
      targetSdk: build.isApp ? Number(setting('targetSdk')) || undefined : undefined,
      unseen: [...unseen, ...findings.map(({ file }) => file)],
      doubt: build.doubt ?? doubtAbout(variant, build, parts),
      findings: [...build.findings, ...findings],
    };
  });
}

/** A part's source sets, then those that Gradle may choose in ways that are not read. */
export function possibleSets({ module, sourceSets }: Part, { parts }: Scope): SourceSet[] {
  const names = module === parts[0]?.module ? undeclaredSets(module) : [...module.sourceSets.keys()];
  return [...new Set([...sourceSets, ...names.flatMap((name) => module.sourceSets.get(name) ?? [])])];
}
