import {
  bindSettings,
  defineSchema,
  type Preferences,
  type PreferencesOptions,
  type SettingsSnapshot,
  type SettingValue,
} from '@fileferry/preferences';
import { parsePreferenceScreen } from '@fileferry/preferences/xml';
import { Refusal } from './errors.ts';
import type { Live } from './live.ts';
import { isWebAddress } from './web-address.ts';

const MAX_DEVICE_NAME = 60;

/** The keys that the code reads. Their titles, ranges and defaults are in `res/xml/preferences.xml`. */
const schema = defineSchema({
  version: 1,
  keys: {
    limit_speed: { type: 'boolean' },
    speed_limit: { type: 'int' },
    gallery_count: { type: 'int' },
    gallery_api: { type: 'string' },
    offline: { type: 'boolean' },
    lan: { type: 'boolean' },
    nearby: { type: 'boolean' },
    nearby_name: { type: 'string' },
    nearby_pin: { type: 'string' },
  },
});

/** The stored settings, typed by key. */
export type Prefs = Preferences<typeof schema.keys>;

/** The settings screen, and the store behind it. */
export interface HubSettings extends Live<SettingsSnapshot> {
  prefs: Prefs;
  set(key: string, value: SettingValue): Promise<void>;
}

/** The rules that a `PreferenceScreen` cannot state. */
function checkText(key: string, text: string): string {
  if (key === 'gallery_api' && text !== '' && !isWebAddress(text)) {
    throw new Refusal('The address must start with http:// or https://.');
  }
  if (key === 'nearby_name' && (text === '' || text.length > MAX_DEVICE_NAME)) {
    throw new Refusal(`A device name needs 1 to ${MAX_DEVICE_NAME} characters.`);
  }
  return text;
}

/** Where a target keeps its settings and resources. */
interface SettingsHost {
  open(options: PreferencesOptions<typeof schema.keys>): Promise<Prefs>;
  readResource(name: string): Promise<Uint8Array>;
  /** The titles of the categories that have no meaning there. */
  without?: string[];
}

/** Joins the screen in `res/xml/preferences.xml` to a store of preferences. */
export async function openSettings({ open, readResource, without = [] }: SettingsHost): Promise<HubSettings> {
  const prefs = await open({ schema });
  const screen = parsePreferenceScreen(await readResource('xml/preferences.xml'), {
    resources: [await readResource('values/arrays.xml')],
  });
  const items = screen.items.filter(({ title = '' }) => !without.includes(title));
  const settings = await bindSettings(prefs, { ...screen, items });
  return {
    ...settings,
    prefs,
    set: (key, value) => settings.set(key, typeof value === 'string' ? checkText(key, value.trim()) : value),
  };
}
