import { resolveProviderPaths } from '@fileferry/paths';
import { type ProviderPathsProblem, parseProviderPaths } from '@fileferry/paths/xml';
import { canonicalDevicePath, type Device } from '../device.ts';
import { errorUnless, siteOf, unreadable, warning } from '../finding.ts';
import { readBytes } from '../project/files.ts';
import type { Finding, Root } from '../report.ts';

/** The roots in force in a `<paths>` file, none if Android would refuse it, and what is wrong with it. */
export function readPathsFile(
  path: string,
  device: Device,
  doubt?: string,
): { roots: Root[]; findings: Finding[] } {
  const roots = new Map<string, Root>();
  const findings: Finding[] = [];
  try {
    parseProviderPaths(readBytes(path), {
      onProblem: (problem) => findings.push(findingFor(problem, path, doubt)),
      onPath(entry, { line }) {
        for (const { name, dir } of resolveProviderPaths([entry], device.folders)) {
          roots.set(name, { ...entry, dir: canonicalDevicePath(dir, device.userId), line });
        }
      },
    });
  } catch (failure) {
    findings.push(unreadable(path, failure));
  }
  const isRefused = findings.some(({ code }) => code === 'root-without-name' || code === 'unreadable-file');
  const risks = [...roots.values()].flatMap((root) => [
    ...checkSpelling(root, path),
    ...checkBreadth(root, path, device),
  ]);
  return { roots: isRefused ? [] : [...roots.values()], findings: [...findings, ...risks] };
}

function findingFor(problem: ProviderPathsProblem, path: string, doubt: string | undefined): Finding {
  const site = siteOf(path, problem);
  switch (problem.code) {
    case 'missing-name':
      return errorUnless(doubt)(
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

/** Paths that do not name the folder that they seem to. */
function* checkSpelling(root: Root, path: string): Generator<Finding> {
  const site = siteOf(path, root);
  const fix = 'Use the tag that stands for the folder, as in <external-files-path name="own" path="." />.';
  if (/\$\{|\$applicationId|^@string\//.test(root.path ?? '')) {
    yield warning(
      'placeholder-in-paths',
      site,
      `Nothing is filled in inside a paths file, so the root "${root.name}" is a folder that does not exist: ${root.dir}.`,
      fix,
    );
  } else if (
    root.tag !== 'root-path' &&
    /^\/(?:storage|sdcard|mnt|data\/(?:data|user))(?:\/|$)/.test(root.path ?? '')
  ) {
    yield warning(
      'absolute-root-path',
      site,
      `A path is taken from the folder of its tag, so the root "${root.name}" is ${root.dir}.`,
      fix,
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
