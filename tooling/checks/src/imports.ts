import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { libraries, type WorkspacePackage } from './workspace.ts';

const allEntries = libraries.flatMap(({ entries }) => entries);

/** Every module that a file names, in static, dynamic and type-only imports alike. */
function importsOf(file: string): string[] {
  return ts
    .preProcessFile(readFileSync(file, 'utf8'), true, true)
    .importedFiles.map(({ fileName }) => fileName);
}

/** The TypeScript files below a package's `src`. */
export function sourceFiles(dir: string): string[] {
  return readdirSync(join(dir, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(dir, 'src', name));
}

/** Imports of a package that go anywhere in the workspace but itself and the public entries of `allowed`. */
export function forbiddenImports(pkg: Pick<WorkspacePackage, 'dir'>, allowed: string[]): string[] {
  const isAllowed = (file: string, specifier: string): boolean => {
    if (specifier.startsWith('.'))
      return !relative(pkg.dir, resolve(dirname(file), specifier)).startsWith('..');
    const [scope, id = ''] = specifier.split('/');
    return (
      scope !== '@fileferry' || (allowed.includes(id) && allEntries.some((e) => e.specifier === specifier))
    );
  };
  return sourceFiles(pkg.dir).flatMap((file) =>
    importsOf(file)
      .filter((specifier) => !isAllowed(file, specifier))
      .map((specifier) => `${relative(pkg.dir, file)} imports ${specifier}`),
  );
}

/** The Node modules that a source file reaches, through any number of workspace files. */
export function nodeModulesReached(file: string, seen = new Set<string>()): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  return importsOf(file).flatMap((specifier) => {
    if (isBuiltin(specifier) || specifier.startsWith('node:')) return [`${file} imports ${specifier}`];
    const next = specifier.startsWith('.')
      ? resolve(dirname(file), specifier)
      : allEntries.find((entry) => entry.specifier === specifier)?.source;
    return next?.endsWith('.ts') ? nodeModulesReached(next, seen) : [];
  });
}

/** The shortest circle of imports through each file that is in one, type-only imports included. */
export function importCircles({ dir }: Pick<WorkspacePackage, 'dir'>): string[] {
  const graph = new Map(
    sourceFiles(dir).map((file) => [
      file,
      importsOf(file)
        .filter((specifier) => specifier.startsWith('.'))
        .map((specifier) => resolve(dirname(file), specifier)),
    ]),
  );
  const circleThrough = (start: string): string[] | undefined => {
    // A map is walked in the order of insertion, which makes this a breadth-first search.
    const routes = new Map([[start, [start]]]);
    for (const [file, route] of routes) {
      for (const next of graph.get(file) ?? []) {
        if (next === start) return route;
        if (!routes.has(next)) routes.set(next, [...route, next]);
      }
    }
  };
  const circles = new Map<string, string>();
  for (const start of [...graph.keys()].sort().reverse()) {
    const route = circleThrough(start);
    if (route) {
      const text = [...route, start].map((file) => relative(dir, file)).join(' -> ');
      circles.set(route.toSorted().join(), text);
    }
  }
  return [...circles.values()];
}
