import { Action, Category } from '@fileferry/intents';
import type { ManifestComponent, ManifestFilter } from '@fileferry/intents/xml';
import { error, siteOf, warning } from '../finding.ts';
import { isComputed } from '../project/resources.ts';
import type { Source } from '../project/sources.ts';
import type { Finding } from '../report.ts';

type Fault = [cause: string, fix: string];

const SHARES: string[] = [Action.SEND, Action.SEND_MULTIPLE];
/** Apps start these implicitly. Many other actions come from the system, addressed to the activity by name. */
const IMPLICIT: string[] = [
  ...SHARES,
  Action.VIEW,
  Action.EDIT,
  Action.PICK,
  Action.GET_CONTENT,
  Action.IMAGE_CAPTURE,
  Action.VIDEO_CAPTURE,
  'android.intent.action.SENDTO',
];

/** Whether there are values and each is surely at fault. One good value keeps a filter reachable. */
function allAre(values: readonly string[], isFaulty: (value: string) => boolean): boolean {
  return values.length > 0 && values.every((value) => !isComputed(value) && isFaulty(value));
}

function* unreachableBecause(filter: ManifestFilter, activity: ManifestComponent): Generator<Fault> {
  const { actions, categories, types, schemes, authorities, paths, schemeSpecificParts } = filter;
  // On a private activity, such a filter is a note for tools.
  if (actions.length === 0 && activity.exported !== false) yield ['it lists no action', 'Add an <action>.'];
  if (
    allAre(actions, (action) => /^android\.intent\.action\.ACTION_(?:SEND|VIEW|EDIT|PICK|GET_)/.test(action))
  ) {
    yield [`there is no action ${actions[0]}`, `Write ${actions[0]?.replace('ACTION_', '')}.`];
  }
  if (allAre(schemes, (scheme) => /[:/]/.test(scheme))) {
    yield [`no URI has the scheme "${schemes[0]}"`, 'Write the scheme alone, without ":" or "//".'];
  }
  if (schemes.length > 0 && authorities.length > 0 && schemeSpecificParts.length === 0) {
    if (
      allAre(
        authorities.map(({ host }) => host),
        (host) => host.includes('/'),
      )
    ) {
      yield [`no URI has the host "${authorities[0]?.host}"`, 'Move the path to android:pathPrefix.'];
    }
    const arePlain = paths.every(({ kind }) => kind === 'literal' || kind === 'prefix');
    if (
      arePlain &&
      allAre(
        paths.map(({ value }) => value),
        (path) => /^[^/]/.test(path),
      )
    ) {
      yield ['the path of a URI always starts with "/"', `Write "/${paths[0]?.value}".`];
    }
  }

  if (actions.includes(Action.MAIN) || !actions.some((action) => IMPLICIT.includes(action))) return;
  if (!categories.some((category) => category === Category.DEFAULT || isComputed(category))) {
    yield ['it lacks the DEFAULT category', `Add <category android:name="${Category.DEFAULT}" />.`];
  }
  if (activity.exported === false)
    yield ['the activity is not exported', 'Set android:exported="true" on it.'];
  if (types.length === 0 && schemes.length === 0 && allAre(actions, (action) => SHARES.includes(action))) {
    yield [
      'every share has a MIME type and it lists none',
      'Add <data android:mimeType="*/*" />, or narrower types.',
    ];
  }
}

function* surprises({ actions, types, schemes, authorities, paths }: ManifestFilter): Generator<Fault> {
  if (schemes.length > 0 && allAre(actions, (action) => SHARES.includes(action))) {
    yield [
      'It lists a scheme, but a share carries its files in an extra and has no data URI, so it misses nearly all',
      'Remove android:scheme.',
    ];
  }
  if (
    schemes.length === 0
      ? authorities.length + paths.length > 0
      : authorities.length === 0 && paths.length > 0
  ) {
    yield [
      'A host counts only with a scheme, and a path only with both',
      'Add what is missing; android:host="*" takes any host.',
    ];
  }
  const upperCase = [...schemes, ...types].find((value) => !isComputed(value) && /^[^/]*[A-Z]/.test(value));
  if (upperCase) {
    yield [
      `"${upperCase}" is compared letter by letter, and senders use lower case`,
      `Write "${upperCase.toLowerCase()}".`,
    ];
  }
}

/** Activities' filters that no implicit intent reaches, or that do not mean what they seem to. */
export function* checkFilters(sources: Source[]): Generator<Finding> {
  const winners = new Map<string, ManifestComponent>();
  for (const { path, manifest } of sources) {
    for (const own of manifest.activities) {
      const winner = winners.get(own.name) ?? own;
      if (own.name.indexOf('.') > 0) winners.set(own.name, winner);
      if (winner.mergeRule === 'remove' || (winner !== own && winner.mergeRule === 'replace')) continue;
      const activity = { ...own, exported: winner.exported ?? own.exported };

      for (const filter of own.filters.filter(({ mergeRule }) => !mergeRule?.startsWith('remove'))) {
        const site = siteOf(path, filter);
        const badType = filter.types.find((type) => !isComputed(type) && !/^[^/]+\/./.test(type));
        if (badType !== undefined) {
          yield error(
            'unreachable-filter',
            site,
            `"${badType}" is no MIME type, so Android refuses to install the app.`,
            'Write it as in image/* or */*.',
          );
        }
        for (const [cause, fix] of unreachableBecause(filter, activity)) {
          yield warning(
            'unreachable-filter',
            site,
            `No implicit intent reaches this filter of ${own.name}: ${cause}.`,
            fix,
          );
        }
        for (const [cause, fix] of surprises(filter))
          yield warning('misleading-filter', site, `${cause}.`, fix);
      }
    }
  }
}
