import { error, siteOf, warning } from '../finding.ts';
import { isComputed } from '../project/resources.ts';
import type { Scope } from '../project/scope.ts';
import { androidAttribute } from '../project/sources.ts';
import type { Finding } from '../report.ts';

const JOB = 'dev.fileferry.transfers.TransferJob';
const SERVICE = 'dev.fileferry.transfers.TransferService';
const DECLARATIONS = new Map([
  [JOB, 'android:permission="android.permission.BIND_JOB_SERVICE" android:exported="false"'],
  [SERVICE, 'android:foregroundServiceType="dataSync" android:exported="false"'],
]);
const PERMISSIONS = ['RECEIVE_BOOT_COMPLETED', 'RUN_USER_INITIATED_JOBS', 'FOREGROUND_SERVICE', 'WAKE_LOCK'];

/** What `background: true` of `@fileferry/android` needs, in an app that has declared either of its services. */
export function* checkBackgroundTransfers({ sources, isApp, isMerged, unseen }: Scope): Generator<Finding> {
  const services = sources.flatMap(({ path, root, manifest }) =>
    manifest.services
      .filter(({ name }) => DECLARATIONS.has(name))
      .map((service) => {
        const element = root.children
          .flatMap(({ children }) => children)
          .find(({ line, column }) => line === service.line && column === service.column);
        return {
          ...service,
          site: siteOf(path, service),
          attribute: (name: string) => element && androidAttribute(element, name),
        };
      }),
  );
  const declared = (name: string): typeof services => {
    const all = services.filter((service) => service.name === name);
    return all[0]?.mergeRule === 'remove' ? [] : all;
  };
  const site = [...declared(JOB), ...declared(SERVICE)][0]?.site;
  if (!site || !isApp) return;
  const refused = (problem: string): string => `${problem}, so every transfer with background: true fails.`;

  for (const [name, attributes] of DECLARATIONS) {
    const all = declared(name);
    const at = all[0]?.site ?? site;
    const value = (attribute: string): string =>
      all.map((each) => each.attribute(attribute)).find(Boolean) ?? '';
    const lacks = (attribute: string, word: string): boolean =>
      !value(attribute).includes(word) && !isComputed(value(attribute));
    const fix = `Inside <application>, write <service android:name="${name}" ${attributes} />.`;
    const problem =
      (all.length === 0 && 'is not declared') ||
      (value('process') && 'runs in a process of its own') ||
      (name === JOB &&
        lacks('permission', 'android.permission.BIND_JOB_SERVICE') &&
        'lacks its permission') ||
      (name === SERVICE && value('exported') === 'true' && 'is exported');
    if (problem) yield error('background-transfers', at, refused(`${name} ${problem}`), fix);
    else if (name === SERVICE && lacks('foregroundServiceType', 'dataSync')) {
      yield warning('background-transfers', at, `${name} does not say that it transfers data.`, fix);
    }
  }

  const requests = sources.flatMap(({ manifest }) => manifest.permissions);
  for (const short of [...PERMISSIONS, 'ACCESS_NETWORK_STATE', 'POST_NOTIFICATIONS']) {
    const name = `android.permission.${short}`;
    const winner = requests.find((request) => request.name === name);
    const isRemoved = winner?.mergeRule === 'remove';
    // The bridge's own manifest asks for the network's state.
    if (!isRemoved && (winner || (short === 'ACCESS_NETWORK_STATE' && !isMerged))) continue;
    const fix = `Add <uses-permission android:name="${name}" />${isRemoved ? ' without tools:node="remove"' : ''}.`;
    const cause = refused(`The app does not ask for ${short}`);
    if (short === 'POST_NOTIFICATIONS') {
      yield warning(
        'background-transfers',
        site,
        `Without ${short}, Android 13 and later hide a transfer's notification.`,
        fix,
      );
    } else if (isRemoved || isMerged || unseen.length === 0)
      yield error('background-transfers', site, cause, fix);
    else
      yield warning(
        'background-transfers',
        site,
        `${cause} A library that is out of sight may ask for it.`,
        fix,
      );
  }
}
