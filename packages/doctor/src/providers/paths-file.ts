import { resolveProviderPaths } from '@fileferry/paths';
import { type ProviderPathsProblem, parseProviderPaths } from '@fileferry/paths/xml';
import { canonicalDevicePath, type Device } from '../device.ts';
import { error, siteOf, unreadable, warning } from '../finding.ts';
import { readBytes } from '../project/files.ts';
import type { Finding, Root } from '../report.ts';

/** The roots in force in a `<paths>` file, none if Android would refuse it, and what is wrong with it. */
export function readPathsFile(path: string, device: Device): { roots: Root[]; findings: Finding[] } {
  const roots = new Map<string, Root>();
  const findings: Finding[] = [];
  try {
    parseProviderPaths(readBytes(path), {
      onProblem: (problem) => findings.push(findingFor(problem, path)),
      onPath(entry, { line }) {
        for (const { name, dir } of resolveProviderPaths([entry], device.folders)) {
          roots.set(name, { ...entry, dir: canonicalDevicePath(dir, device.userId), line });
        }
      },
    });
  } catch (failure) {
    findings.push(unreadable(path, failure));
  }
  const isRefused = findings.some(({ severity }) => severity === 'error');
  const broad = [...roots.values()].flatMap((root) => checkBreadth(root, path, device));
  return { roots: isRefused ? [] : [...roots.values()], findings: [...findings, ...broad] };
}

function findingFor(problem: ProviderPathsProblem, path: string): Finding {
  const site = siteOf(path, problem);
  switch (problem.code) {
    case 'missing-name':
      return error(
        'root-without-name',
        site,
        `${problem.message}, so every call to the provider throws "Name must not be empty".`,
        'Add name="…", without a prefix. It becomes the first segment of the URIs.',
      );
    case 'repeated-name':
      return warning('repeated-root-name', site, `${problem.message}.`, 'Give each root a name of its own.');
    case 'unknown-tag':
      return warning(
        'unknown-tag',
        site,
        `${problem.message}.`,
        'Use files-path, cache-path, external-files-path, external-cache-path, external-media-path, external-path or root-path.',
      );
  }
}

function checkBreadth(root: Root, path: string, { folders }: Device): Finding[] {
  const covers = (folder: string): boolean => `${folder}/`.startsWith(`${root.dir}/`);
  const exposed =
    root.dir === '/'
      ? 'the whole device, with the databases and preferences of the app'
      : covers(folders.external)
        ? 'all external storage'
        : root.dir !== folders.files && covers(folders.files)
          ? 'all private data of the app, with its databases and preferences'
          : undefined;
  if (!exposed) return [];
  return [
    warning(
      'broad-root',
      siteOf(path, root),
      `The root "${root.name}" exposes ${exposed}: any file there can be turned into a URI and granted.`,
      'Name only the folder that holds shared files, as in <cache-path name="shared" path="shared/" />.',
    ),
  ];
}
