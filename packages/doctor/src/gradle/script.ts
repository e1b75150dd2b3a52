import { basename, dirname, join, resolve } from 'node:path';
import { ancestorsOf, isFile, readCode, readText } from '../project/files.ts';
import { evaluate, type Lookup, remembering } from '../project/syntax.ts';
import { parseProperties } from './properties.ts';
import { type Projects, readProjects } from './settings.ts';
import { readStatements, type Script } from './statements.ts';

/** What all modules under one `settings.gradle` share. */
export interface GradleRoot {
  dir: string;
  settings: Script;
  projects: Projects;
  build: Script;
  /** `gradle.properties`, and the version catalogue as `libs.name` and `libs.versions.name`. */
  properties: Map<string, string>;
}

/** The first of `NAME.gradle` and `NAME.gradle.kts` that a folder has. */
function scriptIn(dir: string, ...names: string[]): string | undefined {
  return names.flatMap((name) => [join(dir, `${name}.gradle`), join(dir, `${name}.gradle.kts`)]).find(isFile);
}

/** The build script of the module in a folder. */
export function buildScriptIn(dir: string): string | undefined {
  return scriptIn(dir, 'build', basename(dir));
}

/** The nearest folder that has a `settings.gradle`. */
export function rootDirOf(dir: string): string | undefined {
  return ancestorsOf(dir).find((ancestor) => scriptIn(ancestor, 'settings'));
}

/** Reads a script. No file is an empty script. */
export function readScript(path: string | undefined, rootDir: string): Script {
  const script: Script = { statements: [], unread: [] };
  const paths = new Set(path ? [path] : []);
  for (const each of paths) {
    for (const statement of readStatements(readCode(each) ?? '')) {
      script.statements.push(statement);
      const applied = /(?:^|\.)apply ?\(?from ?[:=] ?(.+)/.exec(statement.text)?.[1];
      if (!applied) continue;
      const inRoot = /root(?:Dir|Project)/.test(applied);
      const name = /["'](?:\$\{?[\w.]+\}?\/)?([^"'$]+)["']\)*$/.exec(applied)?.[1] ?? '';
      const file = resolve(inRoot ? rootDir : dirname(path ?? each), name);
      if (isFile(file)) paths.add(file);
      else script.unread.push(name || applied);
    }
  }
  return script;
}

/** Reads the files at the top of a Gradle project. */
export function readGradleRoot(dir: string): GradleRoot {
  const properties = parseProperties(readText(join(dir, 'gradle.properties')) ?? '');
  for (const section of readText(join(dir, 'gradle/libs.versions.toml'))?.split(/^\[/m) ?? []) {
    const prefix = { versions: 'libs.versions.', libraries: 'libs.' }[/^\w*/.exec(section)?.[0] ?? ''];
    for (const [, name = '', rest = ''] of typeof prefix === 'string'
      ? section.matchAll(/^([\w.-]+) *=(.*)/gm)
      : []) {
      const value = /(?:module|group) *= *"([^"]*)"/.exec(rest) ?? /"([^"]*)"/.exec(rest);
      properties.set(prefix + name.replace(/[-_]/g, '.'), value?.[1] ?? '');
    }
  }
  const settings = readScript(scriptIn(dir, 'settings'), dir);
  const projects = readProjects(settings, dir, variablesOf(settings, { build: settings, properties }));
  return { dir, settings, projects, build: readScript(buildScriptIn(dir), dir), properties };
}

/** The variables that a module's script can see. One that is assigned in two ways is unknown. */
export function variablesOf(script: Script, root: Pick<GradleRoot, 'build' | 'properties'>): Lookup {
  const assignments = [script, root.build].map(({ statements }) =>
    statements.flatMap(({ text }) => {
      const match =
        /^(?:(?:.*\.)?(?:(?:private |const |final )*(?:def|val|var|String) |ext\.))?(\w+)(?: ?: ?\w+)? ?= ?(.+)/.exec(
          text,
        );
      return match ? [{ name: match[1], expression: match[2] ?? '' }] : [];
    }),
  );
  const lookup: Lookup = remembering((term) => {
    const name = term
      .replace(/^(?:(?:rootProject|project|ext|providers)\.)+/, '')
      .replace(
        /^(?:properties|extra|(?:findP|gradleP|p)roperty)(?:\.(\w+)|[[(]["']([\w.]+)["'][\])])$/,
        '$1$2',
      );
    const found = assignments
      .map((all) => all.filter((each) => each.name === name))
      .find(({ length }) => length > 0);
    if (!found) return root.properties.get(name);
    const [only, ...others] = new Set(found.map(({ expression }) => expression));
    return only && others.length === 0 ? evaluate(only, lookup) : undefined;
  });
  return lookup;
}
