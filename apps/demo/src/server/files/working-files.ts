import { isScratchName } from '@fileferry/disk';

/** A relative path in which no name would be taken for a working file, and so hidden. */
export function avoidWorkingNames(relative: string): string {
  const visible = (name: string): string => {
    if (!isScratchName(name)) return name;
    return name.startsWith('.') ? visible(`_${name.slice(1)}`) : `${name}_`;
  };
  return relative.split('/').map(visible).join('/');
}
