/** Names are cut to 255 bytes, which these many characters never reach. */
const COMPARED_CHARACTERS = 60;

/** What is left of a name once a receiver may have dropped its folders, cleaned it, folded its case and numbered it. */
function likenessOf(name: string): string {
  const last = name.split(/[/\\]/).at(-1) ?? '';
  return last
    .normalize('NFD')
    .toLowerCase()
    .replace(/ \(\d+\)|[^\p{L}\p{N}]/gu, '')
    .slice(0, COMPARED_CHARACTERS);
}

/**
 * Groups the files that a receiver might save under one name, which must go one after another. LocalSend's command
 * drops folders and does not reserve the free name that it picks, so two such uploads at once leave one file.
 */
export function groupNamesakes<File extends { readonly name: string }>(files: Iterable<File>): File[][] {
  const groups = new Map<string, File[]>();
  for (const file of files) {
    const likeness = likenessOf(file.name);
    const group = groups.get(likeness) ?? [];
    group.push(file);
    groups.set(likeness, group);
  }
  return [...groups.values()];
}
