import type { ManifestMetaData, ManifestNode, ManifestProvider } from '@fileferry/intents/xml';
import { withApplicationId } from '../device.ts';
import { errorUnless, formatSite, siteOf } from '../finding.ts';
import type { Scope } from '../project/scope.ts';
import type { Source } from '../project/sources.ts';
import type { Finding, Site } from '../report.ts';

/** An element, and the manifest that it stands in. */
type Declared<Node> = Node & { source: Source; site: Site };

/** A provider as the manifest merger leaves it. Its site is that of its winning declaration. */
export interface MergedProvider extends Declared<Omit<ManifestProvider, 'metaData'>> {
  metaData: Declared<ManifestMetaData>[];
  /** Every manifest that declares it. */
  sources: Source[];
}

function declared<Node extends ManifestNode>(node: Node, source: Source): Declared<Node> {
  return { ...node, source, site: siteOf(source.path, node) };
}

function textOf(value: unknown): string {
  return [value].flat().join(';');
}

/** The merger compares values with their placeholders filled in, and of those only the application id is known. */
function surelyDiffer(ours: string, theirs: string, applicationId: string): boolean {
  const filled = [ours, theirs].map((text) => withApplicationId(text, applicationId));
  return filled[0] !== filled[1] && !filled.some((text) => text.includes('${'));
}

/** Fills in what `winner` leaves open, and names the attributes that the two set differently. */
function mergeAttributes<Node extends ManifestNode>(
  winner: Node,
  loser: Node,
  names: (keyof Node & string)[],
  applicationId: string,
): string[] {
  const conflicts: string[] = [];
  for (const name of names) {
    if (winner.removes?.includes(name)) continue;
    const [ours, theirs] = [textOf(winner[name]), textOf(loser[name])];
    if (ours === '') winner[name] = loser[name];
    else if (theirs !== '' && surelyDiffer(ours, theirs, applicationId) && !winner.replaces.includes(name))
      conflicts.push(`android:${name}`);
  }
  return conflicts;
}

function isFinal({ mergeRule }: ManifestNode): boolean {
  return mergeRule === 'remove' || mergeRule === 'replace';
}

function mergeInto(winner: MergedProvider, loser: MergedProvider, applicationId: string): string[] {
  if (isFinal(winner)) return [];
  const conflicts = mergeAttributes(
    winner,
    loser,
    ['authorities', 'exported', 'grantUriPermissions'],
    applicationId,
  );
  winner.enabled ??= loser.enabled;
  winner.sources.push(loser.source);
  winner.grantPaths = [...winner.grantPaths, ...loser.grantPaths];
  for (const entry of loser.metaData) {
    const same = winner.metaData.find(({ name }) => name === entry.name);
    if (!same) winner.metaData.push(entry);
    else if (!isFinal(same)) conflicts.push(...mergeAttributes(same, entry, ['resource'], applicationId));
  }
  return conflicts;
}

/** Merges providers by class as Gradle does, honouring `tools:node` and `tools:replace`. */
export function mergeProviders(
  { sources, parts }: Scope,
  applicationId: string,
): { providers: MergedProvider[]; findings: Finding[] } {
  const byClass = new Map<string, MergedProvider>();
  const findings: Finding[] = [];
  for (const source of sources) {
    for (const node of source.manifest.providers) {
      const metaData = node.metaData.map((entry) => declared(entry, source));
      const provider = { ...declared(node, source), metaData, sources: [source] };
      // Without a known namespace, a short name can only be compared within its module.
      const key = node.name.indexOf('.') > 0 ? node.name : `${source.module.dir} ${node.name}`;
      const winner = byClass.get(key);
      const conflicts = winner ? mergeInto(winner, provider, applicationId) : [];
      if (!winner) byClass.set(key, provider);
      else if (conflicts.length > 0) {
        const isConditional = parts.some(
          ({ module, isConditional }) =>
            isConditional && [source.module, winner.source.module].includes(module),
        );
        findings.push(classClash(winner, provider, conflicts, isConditional));
      }
    }
  }
  const isKept = ({ mergeRule }: ManifestNode): boolean => mergeRule !== 'remove';
  const providers = [...byClass.values()]
    .filter(isKept)
    .map((kept) => ({ ...kept, metaData: kept.metaData.filter(isKept) }));
  return { providers, findings };
}

function classClash(
  winner: MergedProvider,
  loser: MergedProvider,
  conflicts: string[],
  isConditional: boolean,
): Finding {
  return errorUnless(isConditional ? 'Gradle leaves one of the modules out' : undefined)(
    'class-clash',
    winner.site,
    `The provider class ${winner.name} is also declared at ${formatSite(loser.site)}, with a different ` +
      `${conflicts.join(' and ')}, so the manifest merge fails.`,
    'Give one of them a class of its own, such as "class MyFileProvider : FileProvider()". With tools:replace ' +
      'the build passes, but the other declaration is lost.',
  );
}
