import type { FileferryPluginOptions } from './options.ts';

/** An XML element as Expo presents it: attributes under `$`, children in lists by tag. */
export interface ManifestElement {
  $: Record<string, string>;
  [tag: string]: ManifestElement[] | Record<string, string> | undefined;
}

const RECEIVE_ACTIVITY = 'dev.fileferry.incoming.ReceiveActivity';
const PUBLIC_PROVIDER = 'dev.fileferry.provider.PublicFileProvider';

/** The services of background transfers, each with the attribute that Android needs on it. */
const TRANSFER_SERVICES = {
  'dev.fileferry.transfers.TransferJob': { permission: 'android.permission.BIND_JOB_SERVICE' },
  'dev.fileferry.transfers.TransferService': { foregroundServiceType: 'dataSync' },
};
const TRANSFER_PERMISSIONS = [
  'FOREGROUND_SERVICE',
  'POST_NOTIFICATIONS',
  'RECEIVE_BOOT_COMPLETED',
  'RUN_USER_INITIATED_JOBS',
  'WAKE_LOCK',
];

function element(
  attributes: Record<string, string>,
  children: Record<string, ManifestElement[]> = {},
): ManifestElement {
  const prefixed = Object.entries(attributes).map(([name, value]) => [`android:${name}`, value]);
  return { ...children, $: Object.fromEntries(prefixed) };
}

function childrenOf(parent: ManifestElement, tag: string): ManifestElement[] {
  return (parent[tag] as ManifestElement[] | undefined) ?? [];
}

/** Replaces what an earlier prebuild added, so that the manifest always follows the options. */
function setComponent(parent: ManifestElement, tag: string, name: string, component?: ManifestElement): void {
  const others = childrenOf(parent, tag).filter((child) => child.$['android:name'] !== name);
  parent[tag] = component ? [...others, component] : others;
}

/** The app's own declaration, if it has one, stays as it is. */
function addPermission(manifest: ManifestElement, permission: string, limits = {}): void {
  const name = `android.permission.${permission}`;
  const declared = childrenOf(manifest, 'uses-permission');
  if (declared.some((child) => child.$['android:name'] === name)) return;
  manifest['uses-permission'] = [...declared, element({ name, ...limits })];
}

function receiveActivity({ receive, view, pick }: FileferryPluginOptions): ManifestElement | undefined {
  const wanted = [
    { types: receive, actions: ['SEND', 'SEND_MULTIPLE'], categories: ['DEFAULT'] },
    { types: view, actions: ['VIEW'], categories: ['DEFAULT'] },
    { types: pick, actions: ['PICK', 'GET_CONTENT'], categories: ['DEFAULT', 'OPENABLE'] },
  ];
  const filters = wanted.flatMap(({ types = [], actions, categories }) => {
    if (types.length === 0) return [];
    const children = {
      action: actions.map((action) => element({ name: `android.intent.action.${action}` })),
      category: categories.map((category) => element({ name: `android.intent.category.${category}` })),
      data: types.map((mimeType) => element({ mimeType })),
    };
    return [element({}, children)];
  });
  if (filters.length === 0) return undefined;
  const attributes = {
    name: RECEIVE_ACTIVITY,
    configChanges: 'orientation|screenSize|smallestScreenSize|screenLayout|keyboard|keyboardHidden|uiMode',
    excludeFromRecents: 'true',
    exported: 'true',
    taskAffinity: '',
    theme: '@android:style/Theme.Translucent.NoTitleBar',
  };
  return element(attributes, { 'intent-filter': filters });
}

function publicProvider(): ManifestElement {
  const paths = element({
    name: 'de.cketti.fileprovider.PUBLIC_FILE_PROVIDER_PATHS',
    resource: '@xml/fileferry_public_paths',
  });
  // biome-ignore lint/suspicious/noTemplateCurlyInString: Gradle fills it in, for each build variant.
  const authorities = '${applicationId}.fileferry.public';
  return element({ name: PUBLIC_PROVIDER, authorities, exported: 'true' }, { 'meta-data': [paths] });
}

/** Declares in the app's `<manifest>` what the options ask for. */
export function applyOptions(manifest: ManifestElement, options: FileferryPluginOptions): void {
  for (const application of childrenOf(manifest, 'application')) {
    setComponent(application, 'activity', RECEIVE_ACTIVITY, receiveActivity(options));
    setComponent(
      application,
      'provider',
      PUBLIC_PROVIDER,
      options.publicProvider ? publicProvider() : undefined,
    );
    for (const [name, attributes] of Object.entries(TRANSFER_SERVICES)) {
      const service = element({ name, ...attributes, exported: 'false' });
      setComponent(application, 'service', name, options.backgroundTransfers ? service : undefined);
    }
  }
  if (options.installPackages) addPermission(manifest, 'REQUEST_INSTALL_PACKAGES');
  if (options.legacyMediaStore) addPermission(manifest, 'WRITE_EXTERNAL_STORAGE', { maxSdkVersion: '28' });
  if (options.beam) addPermission(manifest, 'NFC');
  if (options.backgroundTransfers) for (const name of TRANSFER_PERMISSIONS) addPermission(manifest, name);
}
