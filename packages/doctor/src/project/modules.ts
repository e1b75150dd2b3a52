import { basename, dirname, join, resolve } from 'node:path';
import { type Dependency, readDependencies } from '../gradle/dependencies.ts';
import {
  buildScriptIn,
  type GradleRoot,
  readGradleRoot,
  readScript,
  rootDirOf,
  variablesOf,
} from '../gradle/script.ts';
import type { Script } from '../gradle/statements.ts';
import { readVariants, type Variant } from '../gradle/variants.ts';
import { entriesOf, isFile, isFolder, mentions } from './files.ts';
import { LITERAL, literalsIn } from './syntax.ts';

/** The files of `main`, or of one build type or flavour. */
export interface SourceSet {
  manifest: string | undefined;
  res: string[];
  code: string[];
  /** Whether the script names a manifest that only a build makes, so that `manifest` may be its template. */
  isReplaced?: boolean;
}

/** One Gradle module: an app or a library. It need not have a manifest. */
export interface Module {
  dir: string;
  /** `undefined` where the script's plug-ins do not say. */
  isApp: boolean | undefined;
  sourceSets: Map<string, SourceSet>;
  variants: Variant[];
  dependencies: Dependency[];
  /** What may add to it, and is not read. */
  unseen: string[];
}

const MANIFEST = 'AndroidManifest.xml';
const MAX_DEPTH = 10;
/** Build output, other people's code, and manifests that are not part of an app. */
const SKIPPED =
  /^(?:\..*|node_modules|build|intermediates|target|Pods|ios|test|tests|__tests__|androidTest\w*|test[A-Z]\w*)$/;

const MAKES_RESOURCES =
  /\b(?:setRoot|registerGeneratedResFolders|registerResGeneratingTask|res\W{1,3}add\w+SourceDirectory)\b|\bresValue\W+xml\b/;

/** Reads each module and each Gradle project once. */
export class Modules {
  readonly #modules = new Map<string, Module>();
  readonly #roots = new Map<string, GradleRoot>();

  /** The Gradle project in a folder. */
  rootAt(dir: string): GradleRoot {
    const root = this.#roots.get(dir) ?? readGradleRoot(dir);
    this.#roots.set(dir, root);
    return root;
  }

  /** The module in a folder. */
  at(dir: string): Module {
    const module = this.#modules.get(dir) ?? readModule(dir, this.rootAt(rootDirOf(dir) ?? dirname(dir)));
    this.#modules.set(dir, module);
    return module;
  }

  /** The modules in and below a folder that have a manifest. The others are reached as dependencies. */
  below(dir: string): Module[] {
    const dirs = [...new Set(findManifests(dir, 0).map(moduleDirOf))];
    // Beside Gradle modules, a stray manifest is a template or a test's input.
    const isBuilt = (each: string): boolean =>
      !!buildScriptIn(each) || isFile(join(each, 'src/main', MANIFEST));
    return dirs
      .filter((each) => isBuilt(each) || !rootDirOf(each) || !dirs.some(isBuilt))
      .map((each) => this.at(each));
  }
}

function findManifests(dir: string, depth: number): string[] {
  // Source folders are deep, and hold no manifest.
  const isLast =
    depth >= MAX_DEPTH || (basename(dirname(dir)) === 'src' && !!buildScriptIn(dirname(dirname(dir))));
  return entriesOf(dir).flatMap((entry) => {
    const path = join(dir, entry.name);
    if (entry.name === MANIFEST) return isFile(path) ? [path] : [];
    return entry.isDirectory() && !isLast && !SKIPPED.test(entry.name) ? findManifests(path, depth + 1) : [];
  });
}

/** `app` for `app/src/main/AndroidManifest.xml`; in the older layout, the manifest's own folder. */
export function moduleDirOf(manifest: string): string {
  const own = dirname(manifest);
  return basename(dirname(own)) === 'src' && !buildScriptIn(own) ? dirname(dirname(own)) : own;
}

function readModule(dir: string, root: GradleRoot): Module {
  const script = readScript(buildScriptIn(dir), root.dir);
  const variables = variablesOf(script, root);
  const sourceSets = readSourceSets(dir, script);
  const says = (pattern: RegExp, { statements } = script): boolean =>
    statements.some(({ text }) => pattern.test(text));
  const hasBuildLogic =
    isFolder(join(root.dir, 'buildSrc')) ||
    says(/includeBuild\b(?!.*(?:flutter|react|expo))/i, root.settings);
  return {
    dir,
    isApp: isAppByPlugin(script),
    sourceSets,
    variants: readVariants(script, variables),
    dependencies: readDependencies(script, root, variables),
    unseen: [
      ...script.unread,
      ...(hasBuildLogic || says(/^(?:sub|all)projects\..*dependencies\b/, root.build)
        ? ['shared build logic']
        : []),
      ...(script.statements.some(({ text }) => computesResources(text))
        ? ['resources that Gradle computes']
        : []),
      ...(says(/\b(?:variantFilter|beforeVariants)\b/) ? ['a filter on variants'] : []),
    ],
  };
}

/** Whether a statement adds resources in a way that only running it would show. */
function computesResources(text: string): boolean {
  const folders = /\bres\.(?:setS|s)rcDirs?(.*)/.exec(text)?.[1];
  if (folders === undefined) return MAKES_RESOURCES.test(text);
  const rest = folders
    .replace(new RegExp(LITERAL, 'g'), '')
    .replace(/\b(?:files?|(?:list|set|array)Of)\(/g, '');
  return rest === folders || folders.includes('$') || /\w/.test(rest);
}

function isAppByPlugin({ statements }: Script): boolean | undefined {
  const plugins = statements
    .map(({ text }) => text)
    .filter((text) => /^(?:plugins\.|apply ?\(?plugin)(?!.*apply.false)/.test(text));
  if (
    plugins.some((text) => /library|dynamic.?feature|android\.test\b/i.test(text) && !/libraries/i.test(text))
  )
    return false;
  const hasId = statements.some(({ text }) => /(?:^|\.)applicationId[ =(]/.test(text));
  return hasId || plugins.some((text) => /android.?app/i.test(text)) || undefined;
}

/** Whether a module whose script does not say what it is looks like an app. */
export function looksLikeApp({ dir, sourceSets }: Module): boolean {
  return (
    basename(dir) === 'app' || mentions(sourceSets.get('main')?.manifest, 'android.intent.category.LAUNCHER')
  );
}

function readSourceSets(dir: string, { statements }: Script): Map<string, SourceSet> {
  const at = (folder: string, code = ['java', 'kotlin']): SourceSet => ({
    manifest: [join(folder, MANIFEST)].find(isFile),
    res: [join(folder, 'res')],
    code: code.map((name) => join(folder, name)),
  });
  const sets = new Map<string, SourceSet>();
  for (const { name } of entriesOf(join(dir, 'src'))) {
    // Kotlin Multiplatform has androidMain and androidDebug.
    const plain = name.replace(/^android([A-Z])/, (_, first: string) => first.toLowerCase());
    if (!/^test|Test/.test(name) && !sets.get(plain)?.manifest) sets.set(plain, at(join(dir, 'src', name)));
  }
  if (!sets.get('main')?.manifest && isFile(join(dir, MANIFEST))) sets.set('main', at(dir, ['src', 'java']));

  for (const { text, isConditional } of statements) {
    const [, name, kind, rest = ''] =
      /sourceSets\.(\w+)\.(res|java|kotlin|manifest)\.(?:setS|s)rc(?:Dir|File)(.*)/.exec(text) ?? [];
    if (!name || /^test|Test/.test(name)) continue;
    const set = sets.get(name) ?? at(join(dir, 'src', name));
    const paths = literalsIn(rest).map((path) => resolve(dir, path));
    if (kind !== 'manifest') set[kind === 'res' ? 'res' : 'code'].push(...paths);
    else if (isConditional) set.manifest ??= paths.find(isFile);
    else if (paths.some(isFile)) set.manifest = paths.find(isFile);
    else set.isReplaced = true;
    sets.set(name, set);
  }
  return sets;
}
