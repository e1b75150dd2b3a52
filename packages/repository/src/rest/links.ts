// React Native's `URL` cannot resolve or take apart, so the little that is needed is done on text.
const URL_PARTS = /^(https?:)\/\/([^/\\?#]+)([^?#]*)(\?[^#]*)?/i;

/** An address, with its origin in one spelling and the query still led by its `?`. */
export interface UrlParts {
  origin: string;
  path: string;
  query: string;
}

/** Takes an absolute HTTP address apart, or returns `undefined` for anything else. */
export function splitUrl(url: string): UrlParts | undefined {
  const [, scheme, host, path = '', query = ''] = URL_PARTS.exec(url) ?? [];
  if (!scheme) return undefined;
  const origin = `${scheme}//${host}`.toLowerCase().replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2');
  return { origin, path, query };
}

/** Resolves a link against the address that it came from. Dot segments are left to `fetch`. */
export function resolveUrl(link: string, base: string): string {
  const from = splitUrl(base);
  if (!from || /^[a-z][a-z\d+.-]*:/i.test(link)) return link;
  const { origin, path } = from;
  if (link.startsWith('//')) return origin.slice(0, origin.indexOf('//')) + link;
  if (link.startsWith('/')) return origin + link;
  if (link.startsWith('?')) return origin + (path || '/') + link;
  return origin + (path.slice(0, path.lastIndexOf('/') + 1) || '/') + link;
}

function queryPairs(url: string): string[] {
  return (splitUrl(url)?.query ?? '').slice(1).split('&').filter(Boolean);
}

function isNamed(pair: string, name: string): boolean {
  return [name, encodeURIComponent(name)].some((spelling) => pair.startsWith(`${spelling}=`));
}

/** The value of a query parameter, still escaped. */
export function queryValue(url: string, name: string): string | undefined {
  return queryPairs(url)
    .find((pair) => isNamed(pair, name))
    ?.replace(/^[^=]*=/, '');
}

/** An address with one query parameter set. */
export function withQueryValue(url: string, name: string, value: string | number): string {
  const start = `${encodeURIComponent(name)}=`;
  const others = queryPairs(url).filter((pair) => !isNamed(pair, name));
  return `${url.replace(/[?#].*/, '')}?${[...others, start + encodeURIComponent(value)].join('&')}`;
}

const LINK = /<([^<>]*)>((?:"(?:[^"\\]|\\.)*"|[^",])*)/g;
const LINK_PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;]*))/g;

/** The target of `rel="next"` in a Link header. */
export function nextLink(header: string | null): string | undefined {
  for (const [, target, parameters = ''] of header?.matchAll(LINK) ?? []) {
    const rel = [...parameters.matchAll(LINK_PARAMETER)].find(([, name]) => name?.toLowerCase() === 'rel');
    if ((rel?.[2] ?? rel?.[3])?.toLowerCase().split(/\s+/).includes('next')) return target;
  }
  return undefined;
}
