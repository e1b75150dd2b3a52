import { getAttribute, type XmlElement } from '@fileferry/xml';
import { PreferencesError, quote } from '../errors.ts';
import { elementError, readDocument } from './document.ts';

const ESCAPES: Record<string, string> = { n: '\n', t: '\t' };

type OnUnresolved = (reference: string) => string | undefined;

/** The strings, numbers, booleans and arrays of `res/values` files. */
export class Resources {
  readonly #elements = new Map<string, XmlElement>();
  readonly #onUnresolved: OnUnresolved | undefined;

  /** Later files win, so a translation goes after the default values. */
  constructor(files: readonly (Uint8Array | string)[], onUnresolved?: OnUnresolved) {
    this.#onUnresolved = onUnresolved;
    for (const [index, file] of files.entries()) {
      for (const element of readResources(file, index)) {
        const type = element.name === 'item' ? getAttribute(element, 'type') : element.name;
        const name = getAttribute(element, 'name');
        if ((getAttribute(element, 'product') ?? 'default') !== 'default') continue;
        this.#elements.set(`@${type?.replace(/^\w+-array$/, 'array')}/${name}`, element);
      }
    }
  }

  /** Whether an attribute leads to a resource that no file has and that nobody is asked for. */
  lacks(attribute: string): boolean {
    const chain = new Set([attribute]);
    for (const reference of chain) {
      if (this.#onUnresolved || !isReference(reference) || isOfPlatform(reference)) break;
      const element = this.#elements.get(reference);
      if (!element) return true;
      if (element.children.length === 0) chain.add(element.text.trim());
    }
    return false;
  }

  /** The text of an attribute of `user`: itself, or what it refers to. `@null` is nothing. */
  text(attribute: string, user: XmlElement): string | undefined {
    if (attribute === '@null') return undefined;
    if (!isReference(attribute)) return unescapeText(attribute);
    const target = this.#resolve(attribute, user);
    return typeof target === 'object' ? readText(target.text) : target;
  }

  /** The items of the array that an attribute of `user` refers to. */
  array(attribute: string, user: XmlElement): string[] | undefined {
    if (attribute === '@null' || attribute === '' || isOfPlatform(attribute)) return undefined;
    const target = attribute.startsWith('@array/') ? this.#resolve(attribute, user) : attribute;
    if (target === undefined) return undefined;
    if (typeof target === 'string') {
      throw elementError('INVALID_SCREEN', user, `${quote(target)} must be an @array/ reference`);
    }
    return target.children.map(({ text }) =>
      isReference(text.trim()) ? (this.text(text.trim(), user) ?? '') : readText(text),
    );
  }

  /** Follows references to their end. The platform's own resources are not at hand, and stay as references. */
  #resolve(first: string, user: XmlElement): XmlElement | string | undefined {
    const seen = new Set<string>();
    for (let reference = first; !seen.has(reference); ) {
      if (isOfPlatform(reference)) return reference;
      seen.add(reference);
      const element = this.#elements.get(reference);
      if (!element && this.#onUnresolved) return this.#onUnresolved(reference);
      if (!element) {
        const advice =
          'Pass the res/values file that has it in `resources`, or answer for it in `onUnresolved`';
        throw elementError('INVALID_SCREEN', user, `${quote(reference)} is not defined. ${advice}`);
      }
      if (element.children.length > 0 || !isReference(element.text.trim())) return element;
      reference = element.text.trim();
    }
    throw elementError('INVALID_SCREEN', user, `${quote(first)} refers to itself`);
  }
}

function readResources(file: Uint8Array | string, index: number): readonly XmlElement[] {
  try {
    // The build does not look at the root's name either.
    return readDocument(file, undefined, 'INVALID_SCREEN').children;
  } catch (cause) {
    if (!(cause instanceof PreferencesError)) throw cause;
    throw new PreferencesError(cause.code, `In resources[${index}]: ${cause.message}`, { cause });
  }
}

/** Whether only a device knows the value: one of Android's own resources, or a theme's attribute. */
export function isOfPlatform(text: string): boolean {
  return /^(?:@\*?android:|\?\w)/.test(text);
}

function isReference(text: string): boolean {
  return /^@\*?(?:[\w.]+:)?\w+\/\S+$/.test(text);
}

/** A resource's text: white space is collapsed and trimmed, except between double quotes. */
function readText(raw: string): string {
  let quoted = false;
  const text = raw.replace(/\\[\s\S]|"|[ \t\n]+/g, (token: string, offset: number) => {
    if (token === '"') {
      quoted = !quoted;
      return '';
    }
    if (quoted || token.startsWith('\\')) return token;
    return offset === 0 || offset + token.length === raw.length ? '' : ' ';
  });
  return unescapeText(text);
}

function unescapeText(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|([\s\S]))/g, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[character] ?? character),
  );
}
