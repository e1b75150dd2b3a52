import { join, resolve } from 'node:path';
import { evaluate, type Lookup, splitAt } from '../project/syntax.ts';
import type { Script } from './statements.ts';

/** A module that a build takes in. */
interface Inclusion {
  dir: string;
  /** Whether an `if` or a loop decides. */
  isConditional: boolean;
}

/** What a `settings.gradle` says about its modules. */
export interface Projects {
  included: Inclusion[];
  /** The folders of the projects that are not where their path says; `undefined` where it is computed. */
  moved: Map<string, string | undefined>;
  /** The folders of the builds that `includeBuild` names. */
  builds: string[];
  /** The project of an included build that stands in for a library's `group:name`. */
  substitutes: Map<string, Inclusion & { path: string }>;
  /** Whether the script may include modules in ways that only running it would show. */
  isOpen: boolean;
}

const INCLUDE = /(?:^|[.):=>{] ?|else )(include(?:Flat)?)(?=$|[ ()"']) ?(.*)/;
const INCLUDE_BUILD = /(?:^|[.)] ?)includeBuild\b ?\(?(.+)/;
const MOVE = /(?:project|findProject) ?\((.+?)\)[?!]*\.(?:projectDir ?=|setProjectDir ?\()(.+)/;
const SUBSTITUTE = /substitute\W+module\W+([\w.-]+:[\w.-]+).*?\b(?:using|with)\W+project ?\(["']([^"']*)/;
const ROOT = /^(?:settings\.)?(?:rootDir|settingsDir|rootProject\.projectDir)(?:\.(?:absoluteP|p)ath)?$/;
/** Plug-ins of a settings script that add no module, or only the installed packages, which are found otherwise. */
const KNOWN_PLUGIN = /foojay|develocity|gradle\.enterprise|facebook\.react|expo-|flutter|apply.false/;

/** `:a:b` for `a:b`. */
function absolute(path: string): string {
  return path.replace(/^:?/, ':');
}

/** The folder that `'x'`, `file("$rootDir/x")` or `new File(settingsDir, 'x')` names. */
function folderOf(expression: string, root: string, variables: Lookup): string | undefined {
  const [, inner] = /^(?:new )?(?:java\.io\.)?[fF]ile ?\((.*)\)$/.exec(expression) ?? [];
  const parts = inner
    ? splitAt(',', inner).map((part, index) =>
        index === 0 ? folderOf(part, root, variables) : evaluate(part, variables),
      )
    : [evaluate(expression, (term) => (ROOT.test(term) ? root : variables(term)))];
  return parts.every((part) => part !== undefined) ? resolve(root, join(...parts)) : undefined;
}

/** Reads the settings script of the Gradle project in `root`. */
export function readProjects({ statements, unread }: Script, root: string, variables: Lookup): Projects {
  const projects: Projects = {
    included: [],
    moved: new Map(),
    builds: [],
    substitutes: new Map(),
    isOpen: unread.some((name) => !/flutter|native_modules|autolinking/.test(name)),
  };
  const paths: { path: string; isConditional: boolean }[] = [];
  const folder = (rest: string): string | undefined => folderOf(splitAt(',', rest)[0] ?? '', root, variables);

  for (const statement of statements) {
    const { text } = statement;
    const isConditional = statement.isConditional || /^(?:if|else)\b/.test(text);
    const [, method, list = ''] = INCLUDE.exec(text) ?? [];
    const [, build] = INCLUDE_BUILD.exec(text) ?? [];
    const [, name, place = ''] = MOVE.exec(text) ?? [];
    if (build) {
      const dir = folder(build);
      const [, library, path = ''] = SUBSTITUTE.exec(text) ?? [];
      if (dir) projects.builds.push(dir);
      if (dir && library) projects.substitutes.set(library, { dir, path, isConditional });
    } else if (method) {
      for (const each of splitAt(',', list.replace(/^\(|,\s*(?=\)$)/g, ''))) {
        const path = evaluate(each, variables);
        if (path === undefined) projects.isOpen = true;
        else paths.push({ path: absolute(path), isConditional });
        if (path && method === 'includeFlat') projects.moved.set(absolute(path), resolve(root, '..', path));
      }
    } else if (/\bprojectDir ?=|setProjectDir|buildFileName/.test(text)) {
      const path = name && evaluate(name, variables);
      const dir = folder(place);
      if (path) projects.moved.set(absolute(path), dir);
      projects.isOpen ||= !path || !dir || isConditional;
    } else if (/^(?:plugins\.|apply ?\(?plugin|apply ?<|evaluate\b)/.test(text)) {
      projects.isOpen ||= !KNOWN_PLUGIN.test(text);
    }
  }

  for (const { path, isConditional } of paths) {
    // Including `:a:b` includes `:a` too. Moving `:a` does not move `:a:b`.
    const segments = path.split(':').filter(Boolean);
    for (const index of segments.keys()) {
      const own = segments.slice(0, index + 1);
      const key = absolute(own.join(':'));
      const dir = projects.moved.has(key) ? projects.moved.get(key) : join(root, ...own);
      if (dir) projects.included.push({ dir, isConditional });
    }
  }
  return projects;
}
