import { error, siteOf, warning } from '../finding.ts';
import type { Code } from '../project/code.ts';
import type { Scope } from '../project/scope.ts';
import type { Finding } from '../report.ts';

const FIRST_STRICT_TARGET = 31;

/** Components with a filter and no `android:exported`, which an app that targets Android 12 may not have. */
export function* checkExported(
  { sources, parts, targetSdk = 0, unseen }: Scope,
  code: Code,
): Generator<Finding> {
  if (targetSdk < FIRST_STRICT_TARGET) return;
  const declarations = sources.flatMap(({ path, module, manifest }) =>
    [...manifest.activities, ...manifest.services, ...manifest.receivers].map((component) => ({
      ...component,
      path,
      module,
    })),
  );
  for (const { name, path, module, line, filters } of declarations) {
    if (!filters.some(({ mergeRule }) => !mergeRule?.startsWith('remove'))) continue;
    // Without a known namespace, a short name may stand for any class that ends so.
    const alike = declarations.filter((other) => other.name.endsWith(name) || name.endsWith(other.name));
    const isSettled = alike.some(
      (other) =>
        other.exported !== undefined ||
        /^re(?:move|place)/.test(other.mergeRule ?? '') ||
        other.filters.some(({ mergeRule }) => mergeRule?.startsWith('remove')),
    );
    if (isSettled) continue;
    const part = parts.find((each) => each.module === module);
    const isCertain =
      part && !part.isConditional && (unseen.length === 0 || code.findClass(name, part.sourceSets));
    yield (isCertain ? error : warning)(
      'missing-exported',
      siteOf(path, { line }),
      `${name} has a filter and no android:exported, so with targetSdk ${targetSdk} the build fails${isCertain ? '' : ", unless a library's manifest sets it"}.`,
      'Set android:exported="true" if other apps start it, as they do a share target, and else "false".',
    );
  }
}
