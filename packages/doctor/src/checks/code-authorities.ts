import { listed, siteOf, unchecked, warning } from '../finding.ts';
import { type Code, type CodeFile, qualify } from '../project/code.ts';
import { findString, isComputed, settingsOf } from '../project/resources.ts';
import type { Part, Scope } from '../project/scope.ts';
import { argumentsAt, evaluate, type Lookup, remembering } from '../project/syntax.ts';
import type { Provider } from '../providers/inspect.ts';
import type { Finding, Site } from '../report.ts';

/** What code is read with. */
interface Context {
  scope: Scope;
  code: Code;
  applicationId: string;
}

const APPLICATION_ID = /^(?:[\w.()?!]+\.)?(?:packageName|getPackageName\(\)|BuildConfig\.APPLICATION_ID)$/;
const STRING_RESOURCE =
  /^(?:[\w.()?!]+\.)?(?:getString|stringResource)\(\s*(?:[\w.]+\.)?R\.string\.(\w+)\s*\)$/;
const MAX_FILES_FOLLOWED = 4;

/** The expression that a name has in a file, if it has only one and is nobody's parameter. */
function definitionOf(name: string, { text }: CodeFile): string | undefined {
  if (
    new RegExp(`\\bString\\s+${name}\\s*[,)]|[(,]\\s*(?:\\w+ ){0,2}${name}\\s*:|\\b${name}\\s*\\+=`).test(
      text,
    )
  )
    return undefined;
  const assignment = new RegExp(
    `(?<![\\w.])${name}(?:\\s*:\\s*String\\??)?\\s*=(?!=)\\s*((?:[^;\\n]|(?<=\\+\\s*)\\n|\\n(?=\\s*[+.?]))+)`,
    'g',
  );
  const [only, ...others] = new Set(Array.from(text.matchAll(assignment), (match) => match[1]?.trim()));
  return others.length === 0 ? only : undefined;
}

/** The values of the names that a file uses: its own constants, other classes', resources and the application id. */
function namesIn(file: CodeFile, part: Part, context: Context, depth = 0): Lookup {
  const { scope, code, applicationId } = context;
  const lookup: Lookup = remembering((term) => {
    const definition = /^\w+$/.test(term) ? definitionOf(term, file) : undefined;
    if (definition) return evaluate(definition, lookup);
    if (APPLICATION_ID.test(term.replace(/\s/g, ''))) return applicationId;
    const resource = STRING_RESOURCE.exec(term)?.[1];
    if (resource) return findString(`@string/${resource}`, scope);

    const [, owner, name] =
      /^([\w.]+)\.([A-Z_\d]+)$/.exec(/^\w+$/.test(term) ? qualify(term, file) : term) ?? [];
    if (!owner || !name || depth >= MAX_FILES_FOLLOWED) return undefined;
    if (APPLICATION_ID.test(`${owner}.${name}`)) return applicationId;
    // A field's value is Java source.
    if (/\bBuildConfig$/.test(owner))
      return evaluate(settingsOf(part.module, scope)(`BuildConfig.${name}`) ?? '', lookup);
    const other = code.findClass(
      qualify(owner.replace(/\.Companion$/, ''), file),
      scope.parts.flatMap(({ sourceSets }) => sourceSets),
    );
    return other && namesIn(other, part, context, depth + 1)(name);
  });
  return lookup;
}

/** The calls of FileProvider's `getUriForFile` in one module, each with its authority if that can be worked out. */
function* callsIn(part: Part, context: Context): Generator<{ site: Site; authority: string | undefined }> {
  for (const file of context.code.filesOf(part.sourceSets).filter((each) => each.mentions('getUriForFile'))) {
    for (const call of file.text.matchAll(/(?<!\b(?:fun|Uri) {1,9})\bgetUriForFile\s*\(/g)) {
      const [, expression, path] = argumentsAt(file.text, call.index + call[0].length);
      if (!expression || !path) continue;
      const site = siteOf(file.path, { line: file.text.slice(0, call.index).split('\n').length });
      yield { site, authority: evaluate(expression, namesIn(file, part, context)) };
    }
  }
}

/** Calls of `getUriForFile` whose authority no manifest declares. */
export function* checkCodeAuthorities(providers: Provider[], context: Context): Generator<Finding> {
  const { scope } = context;
  // A library may leave the provider to its app.
  if (!scope.isApp || scope.isPartial) return;
  const declared = providers.flatMap(({ authorities }) => authorities);
  const offered = providers.filter(({ kind }) => kind !== 'other').flatMap(({ authorities }) => authorities);
  const unless =
    scope.unseen.length > 0 && !scope.isMerged ? ', unless a library that is out of sight declares it' : '';

  for (const part of scope.parts) {
    const calls = [...callsIn(part, context)];
    const unmatched = calls.filter(
      ({ authority }) => authority === undefined || !declared.includes(authority),
    );
    // A package has calls that few apps ever reach. One that is served shows that it was set up as it asks.
    if (part.isLinked && unmatched.length < calls.length) continue;
    const wrapsALibrary =
      part.isLinked &&
      !scope.isMerged &&
      part.module.dependencies.some(
        ({ dir, name, isConditional }) => !dir && !isConditional && !name.startsWith(':'),
      );
    const noted = new Set<string>();
    for (const { site, authority } of unmatched) {
      if (authority !== undefined && !declared.some(isComputed) && !wrapsALibrary) {
        yield warning(
          'undeclared-authority',
          site,
          `In the ${scope.variant.name} variant no provider has the authority "${authority}", so this call throws "Couldn't find meta-data for provider"${unless}.`,
          offered.length > 0 && !part.isLinked
            ? `Use ${listed(offered)} as the manifest does, and build it from the package name, which differs between variants.`
            : 'Declare a FileProvider with that authority inside <application>.',
        );
      } else if ((!part.isLinked || authority !== undefined) && !noted.has(site.file)) {
        noted.add(site.file);
        yield unchecked(
          'authority-not-checked',
          site,
          authority === undefined
            ? "This call's authority is computed."
            : `No provider in sight has the authority "${authority}". A computed one, or a library's, may.`,
          `See that the app declares it. Its file providers have: ${listed(offered) || 'none'}.`,
        );
      }
    }
  }
}
