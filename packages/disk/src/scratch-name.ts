/** How every scratch name starts. Gateways of the first release hide these names too. */
export const SCRATCH_PREFIX = '.fileferry-partial-';

const UUID = '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}';

const CLAIM_NAME = new RegExp(String.raw`^[0-9a-f]{8}\.\d+\.${UUID}$`);

const SCRATCH_NAME = new RegExp(
  [
    String.raw`^\.fileferry-partial-`,
    // A draft or unfinished download on Android, and the first release's draft of a nearby transfer.
    String.raw`^\.fileferry-(${UUID}|[0-9a-f]{32})\.`,
    // A draft inside the lock folder of `updateFile`.
    CLAIM_NAME.source,
    // The first release's unfinished download, extraction and nearby identity.
    String.raw`^\..+\.[0-9a-f]{8}\.part(\.(json(\.tmp)?|lock\+*|out|dir))?$`,
    String.raw`^\.unzip-${UUID}$`,
    String.raw`\.${UUID}\.tmp$`,
  ].join('|'),
  // Some file systems open a name in any case.
  'is',
);

const DRAFT_NAME = new RegExp(String.raw`^\.fileferry-((partial-)?${UUID}\.part|partial-[0-9a-f]{16})$`);

/**
 * Whether a file or folder of this name is fileferry's unfinished work, from any release.
 * Whatever lists, shares or sends a folder leaves these out, with all that is inside them.
 */
export function isScratchName(name: string): boolean {
  // Windows ignores dots and spaces at the end of a name.
  let end = name.length;
  while (name[end - 1] === '.' || name[end - 1] === ' ') end--;
  return SCRATCH_NAME.test(name.slice(0, end));
}

/** Whether it is a scratch name that only the process which chose it knows, so that nobody will resume it. */
export function isDraftName(name: string): boolean {
  return DRAFT_NAME.test(name);
}

/** Whether it names a writer's claim in the lock folder of `updateFile`. */
export function isClaimName(name: string): boolean {
  return CLAIM_NAME.test(name);
}
