import { relative, sep } from 'node:path';
import { buildScriptIn, rootDirOf } from '../gradle/script.ts';
import { ancestorsOf, readText, realPath } from './files.ts';
import type { Module, Modules } from './modules.ts';

/** Whether Gradle builds a module: surely, unless there is a reason to doubt it, or surely not. */
export interface Membership {
  isOmitted: boolean;
  /** Completes "That may not happen if". */
  doubt: string | undefined;
}

const TEMPLATE_FOLDER = /(?:^|[\W_])(?:templates?|tmpl|fixtures?|testdata|skeleton)(?:$|[\W_])|\{\{/i;
/** The tags of Mustache and Jinja, EJS, FreeMarker, Velocity and Qt. Gradle's own `${…}` is none. */
const TEMPLATE_TAG = /\{\{|\{%|<%|<#\w|^\s*#(?:if|set|foreach) ?\(|%%\w+%%/m;

function isTemplate({ dir, sourceSets }: Module, searched: string): boolean {
  const manifest = readText(sourceSets.get('main')?.manifest ?? '') ?? '';
  // Below a project's root, `templates` is just the name of a module.
  const folders = relative(searched, rootDirOf(dir) ?? dir).split(sep);
  return (
    folders.some((name) => TEMPLATE_FOLDER.test(name)) ||
    TEMPLATE_TAG.test(manifest.replace(/<!--[\s\S]*?-->/g, ''))
  );
}

/** Judges the modules that were found in `searched` by every settings script around them. */
export function membershipAmong(
  found: Module[],
  searched: string,
  modules: Modules,
): (module: Module) => Membership {
  const around = new Set(found.flatMap(({ dir }) => ancestorsOf(dir)).flatMap((dir) => rootDirOf(dir) ?? []));
  const projects = [...around].map((dir) => modules.rootAt(dir).projects);
  const included = projects.flatMap(({ included, builds }) => [
    ...included,
    ...builds.map((dir) => ({ dir, isConditional: false })),
  ]);
  const usesGradle = around.size > 0 || found.some(({ dir }) => buildScriptIn(dir));

  return (module) => {
    const { dir } = module;
    const root = rootDirOf(dir);
    const own = included.filter((each) => realPath(each.dir) === realPath(dir));
    const doubted = (doubt: string | undefined): Membership => ({ isOmitted: false, doubt });
    if (root && root !== dir && own.length === 0) {
      return modules.rootAt(root).projects.isOpen
        ? doubted('settings.gradle, which computes its modules, leaves this one out')
        : { isOmitted: true, doubt: 'settings.gradle goes on leaving this module out' };
    }
    if (own.length > 0 && own.every(({ isConditional }) => isConditional))
      return doubted('settings.gradle, which has a condition for this module, leaves it out');
    if (isTemplate(module, searched)) return doubted('this is a template, which is not built as it is');
    const hasScript = !!buildScriptIn(dir) || own.length > 0;
    return doubted(
      usesGradle && !hasScript ? 'this folder, which has no build script, is not built' : undefined,
    );
  };
}
