import { getAttribute, type XmlElement } from '@fileferry/xml';
import { type PreferencesError, quote } from '../errors.ts';
import { elementError } from './document.ts';
import { libraryKindOf } from './kinds.ts';
import { parseInteger } from './numbers.ts';
import { isOfPlatform, type Resources } from './resources.ts';

const ANDROID = 'http://schemas.android.com/apk/res/android';
const APP = 'http://schemas.android.com/apk/res-auto';

/** Attributes that androidx reads from one namespace only, in its own classes. Any other is read from both, and `app` wins. */
const ONLY_IN: Record<string, string> = {
  max: ANDROID,
  min: APP,
  seekBarIncrement: APP,
  showSeekBarValue: APP,
  useSimpleSummaryProvider: APP,
  isPreferenceVisible: APP,
};

/** Attributes of an app's own sliders, which androidx's classes do not read. */
const OF_SLIDERS = ['valueFrom', 'valueTo', 'stepSize'];

/** The attributes of one element of a screen, with their references resolved. */
export class Attributes {
  readonly #element: XmlElement;
  readonly #resources: Resources;

  constructor(element: XmlElement, resources: Resources) {
    this.#element = element;
    this.#resources = resources;
  }

  raw(name: string): string | undefined {
    if (OF_SLIDERS.includes(name) && libraryKindOf(this.#element.name)) return undefined;
    const only = ONLY_IN[name];
    if (only && libraryKindOf(this.#element.name)) return getAttribute(this.#element, name, only);
    return getAttribute(this.#element, name, APP) ?? getAttribute(this.#element, name, ANDROID);
  }

  /** Builds often choose a default in Gradle, and an item works without one. */
  unresolvedDefault(): string | undefined {
    const raw = this.raw('defaultValue');
    return raw !== undefined && this.#resources.lacks(raw) ? raw : undefined;
  }

  #known(name: string): string | undefined {
    return name === 'defaultValue' && this.unresolvedDefault() ? undefined : this.raw(name);
  }

  text(name: string): string | undefined {
    const raw = this.#known(name);
    return raw === undefined ? undefined : this.#resources.text(raw, this.#element);
  }

  /** Builds often define a link's target for each variant, so a reference that no file has is kept as it is. */
  link(name: string): string | undefined {
    const raw = this.raw(name);
    return raw !== undefined && this.#resources.lacks(raw) ? raw : this.text(name);
  }

  array(name: string): string[] | undefined {
    const raw = this.#known(name);
    return raw === undefined ? undefined : this.#resources.array(raw, this.#element);
  }

  boolean(name: string): boolean | undefined {
    const text = this.text(name)?.trim();
    if (text === undefined || isOfPlatform(text)) return undefined;
    // A `defaultValue` may be of any type, and Android reads a number as C does.
    if (/^\d*$/.test(text)) return Number(text) !== 0;
    if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
    throw this.invalid(`${name} must be true or false, not ${quote(text)}`);
  }

  integer(name: string): number | undefined {
    const text = this.text(name)?.trim();
    if (text === undefined || isOfPlatform(text)) return undefined;
    if (/^0x[\da-f]{1,8}$/i.test(text)) return Number(text) | 0;
    const value = parseInteger(text, 32);
    if (value !== undefined) return Number(value);
    throw this.invalid(`${name} must be a whole number, not ${quote(text)}`);
  }

  invalid(problem: string): PreferencesError {
    return elementError('INVALID_SCREEN', this.#element, `In <${this.#element.name}>, ${problem}`);
  }
}
