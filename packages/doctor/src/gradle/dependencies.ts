import { join } from 'node:path';
import { entriesOf, isFolder } from '../project/files.ts';
import { type Lookup, literalsIn } from '../project/syntax.ts';
import { type GradleRoot, readGradleRoot } from './script.ts';
import { operandOf, type Script } from './statements.ts';

/** Something that a module brings into the app. */
export interface Dependency {
  /** As the script writes it. */
  name: string;
  /** The source set whose variants have it. */
  sourceSet: string;
  isConditional: boolean;
  /** The module's folder. A library from a repository has none, and is out of sight. */
  dir: string | undefined;
}

const DECLARATION =
  /(?:^|\.)(?:add\()?"?(?:implementation|api|compile|runtimeOnly|([a-z]\w*?)(?:Implementation|Api|RuntimeOnly))"?,?([ (].+)/;

/** Groups that publish no file provider and no paths file, so that nothing is lost by not seeing them. */
const KNOWN_GROUPS =
  /^(?:androidx\.|com\.android\.support|com\.google\.(?:android\.material|code\.gson|guava|dagger)|org\.jetbrains|com\.squareup\.(?:okhttp3|okio|retrofit2|moshi)|com\.facebook\.react|io\.reactivex)/;

/** The modules and the unknown libraries that a script depends on, leaving out those of tests. */
export function readDependencies(script: Script, root: GradleRoot, variables: Lookup): Dependency[] {
  return script.statements.flatMap(({ text, isConditional }): Dependency[] => {
    const features = /(?:^|\.)dynamicFeatures\b(.*)/.exec(text)?.[1];
    if (features) {
      return literalsIn(features).map((name) => ({
        name,
        sourceSet: 'main',
        isConditional,
        dir: locate(name, root),
      }));
    }
    const [, sourceSet = 'main', rest] = DECLARATION.exec(text) ?? [];
    if (!rest || /^test|Test/.test(sourceSet) || /Test\.dependencies\./.test(text)) return [];
    const operand = operandOf(rest);
    const path = /^project ?\(/.test(operand)
      ? literalsIn(operand)[0]
      : /^projects\.([\w.]+)/.exec(operand)?.[1]?.replaceAll('.', ':');
    if (path) return [{ name: path, sourceSet, isConditional, dir: locate(path, root) }];
    const name = literalsIn(operand)[0] ?? variables(operand) ?? operand;
    const substitute = root.projects.substitutes.get(name.split(':', 2).join(':'));
    if (substitute && !substitute.isConditional)
      return [
        { name, sourceSet, isConditional, dir: locate(substitute.path, readGradleRoot(substitute.dir)) },
      ];
    const hasNoResources =
      /^(?:enforcedP|p)latform\b|^kotlin\(/.test(operand) ||
      (/\.jar\b/.test(operand) && !/\.aar\b/.test(operand));
    return hasNoResources || KNOWN_GROUPS.test(name)
      ? []
      : [{ name, sourceSet, isConditional, dir: undefined }];
  });
}

/** Type-safe accessors spell `core-ui` as `coreUi`. */
function letters(name: string): string {
  return name.replace(/^:|[-_]/g, '').toLowerCase();
}

/** The folder of a project path such as `:core:ui`. */
function locate(path: string, root: GradleRoot): string | undefined {
  for (const [name, moved] of root.projects.moved) {
    if (letters(name) === letters(path)) return moved && isFolder(moved) ? moved : undefined;
  }
  let dir: string | undefined = root.dir;
  for (const segment of path.split(':').filter(Boolean)) {
    const found: string | undefined = entriesOf(dir).find(
      ({ name }) => letters(name) === letters(segment),
    )?.name;
    if (!found) return undefined;
    dir = join(dir, found);
  }
  return dir;
}
