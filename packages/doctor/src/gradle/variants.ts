import { evaluate, type Lookup, splitAt } from '../project/syntax.ts';
import { operandOf, type Script } from './statements.ts';

/** One build type with one flavour of each dimension. */
export interface Variant {
  name: string;
  /** The source sets that it is made of, the winning one first. */
  sourceSets: string[];
  /**
   * What Gradle's file sets for it: `applicationId`, `namespace`, `targetSdk`, `${placeholder}`, `@string/name`
   * and `BuildConfig.NAME`. What is computed is unknown.
   */
  settings: Lookup;
}

/** Further variants repeat the same parts in other combinations. */
const MAX_VARIANTS = 64;

const SCOPED = /(?:^|\.)(productFlavors|buildTypes)\.(\w+)(?:\.(.*))?$/;
const NOT_A_NAME = /^(?:all|each|forEach|configureEach|whenObjectAdded)$/;

/** The expressions that one statement assigns, by the name under which `settings` gives them. */
function assignmentsIn(text: string): [string, string][] {
  const [, name, rest = ''] =
    /(?:^|\.)(applicationId(?:Suffix)?|namespace|dimension|targetSdk|manifestPlaceholders|resValue|buildConfigField)(?:Version)?\b(.+)/.exec(
      text,
    ) ?? [];
  if (!name) return [];
  if (name === 'manifestPlaceholders') {
    const pairs = rest
      .replace(/^(?:\[|\.put\()("\w+"|'\w+')(?:\] ?=|,)/, '[$1:')
      .replace(/^\.(\w+) ?=/, '[$1:');
    return splitAt(',', pairs.replace(/^[^[(]*(?:[[(](?:\w*[mM]apOf\()?)+/, '')).flatMap((pair) => {
      const [, key, value] = /^["']?([\w.]+)["']? ?(?::| to )(.+)/.exec(pair) ?? [];
      return value ? [[`\${${key}}`, value] as [string, string]] : [];
    });
  }
  if (name !== 'resValue' && name !== 'buildConfigField') return [[name, operandOf(rest)]];
  const [type = '', key = '', value = ''] = splitAt(',', operandOf(rest));
  return [[`${name === 'resValue' ? `@${type.slice(1, -1)}/` : 'BuildConfig.'}${key.slice(1, -1)}`, value]];
}

function camelCase(names: string[]): string {
  return names
    .map((name, index) => (index === 0 ? name : name.charAt(0).toUpperCase() + name.slice(1)))
    .join('');
}

/** The variants of a module, those of `release` first. */
export function readVariants({ statements }: Script, variables: Lookup): Variant[] {
  const scopes = new Map<string, Map<string, string | undefined>>();
  const declared = { productFlavors: new Set<string>(), buildTypes: new Set(['release', 'debug']) };
  for (const { text, isConditional } of statements) {
    const [, group, scope = 'main', own = group ? '' : text] = SCOPED.exec(text) ?? [];
    if (NOT_A_NAME.test(scope)) continue;
    if (group) declared[group as keyof typeof declared].add(scope);
    const values = scopes.get(scope) ?? new Map();
    for (const [name, expression] of assignmentsIn(own))
      values.set(name, isConditional ? undefined : expression);
    scopes.set(scope, values);
  }

  const dimensions = new Map<string | undefined, string[]>();
  for (const flavour of declared.productFlavors) {
    const dimension = evaluate(scopes.get(flavour)?.get('dimension') ?? '', variables);
    dimensions.set(dimension, [...(dimensions.get(dimension) ?? []), flavour]);
  }
  let combinations: string[][] = [[]];
  for (const flavours of dimensions.values()) {
    combinations = combinations
      .flatMap((chosen) => flavours.map((flavour) => [...chosen, flavour]))
      .slice(0, MAX_VARIANTS);
  }

  function settingsOf(flavours: string[], buildType: string): Lookup {
    const expressionOf = (name: string, among: string[]): string | undefined =>
      among
        .map((scope) => scopes.get(scope))
        .find((values) => values?.has(name))
        ?.get(name);
    const read = (name: string, among = [buildType, ...flavours, 'main']): string | undefined =>
      // In a script, `applicationId` is the plain one, without any suffix.
      evaluate(expressionOf(name, among) ?? '', (term) =>
        term === 'applicationId'
          ? evaluate(expressionOf(term, [...flavours, 'main']) ?? '', variables)
          : variables(term),
      );
    return (name) => {
      if (name !== 'applicationId') return read(name);
      const id = read(name) ?? (expressionOf(name, [...flavours, 'main']) ? undefined : read('namespace'));
      const suffixes = ['main', ...flavours, buildType].map(
        (scope) => read('applicationIdSuffix', [scope]) ?? '',
      );
      return id && id + suffixes.map((suffix) => suffix.replace(/^(?=[^.])/, '.')).join('');
    };
  }

  return [...declared.buildTypes]
    .flatMap((buildType) =>
      combinations.map((flavours) => {
        const name = camelCase([...flavours, buildType]);
        const sourceSets = new Set(
          [name, buildType, camelCase(flavours), ...flavours, 'main'].filter(Boolean),
        );
        return { name, sourceSets: [...sourceSets], settings: settingsOf(flavours, buildType) };
      }),
    )
    .slice(0, MAX_VARIANTS);
}
