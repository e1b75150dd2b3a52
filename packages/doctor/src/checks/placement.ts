import { getAttribute, type XmlElement } from '@fileferry/xml';
import { error, siteOf, warning } from '../finding.ts';
import type { Finding } from '../report.ts';

const FIX = 'Move it directly inside <application>.';

/** Providers that stand anywhere but directly inside `<application>`. */
export function* checkPlacement(path: string, parent: XmlElement): Generator<Finding> {
  for (const element of parent.children) {
    if (getAttribute(element, 'node', 'http://schemas.android.com/tools')?.startsWith('remove')) continue;
    const site = siteOf(path, element);
    if (element.name !== 'provider' || element.namespace !== '') yield* checkPlacement(path, element);
    else if (parent.name !== 'application' && parent.name !== 'queries') {
      yield error(
        'misplaced-provider',
        site,
        `This provider is inside <${parent.name}>, so the build fails with "unexpected element <provider>".`,
        FIX,
      );
    } else if (parent.name === 'queries' && element.children.length > 0) {
      yield warning(
        'misplaced-provider',
        site,
        "Inside <queries>, a provider names another app's, so this one is never declared.",
        FIX,
      );
    }
  }
}
