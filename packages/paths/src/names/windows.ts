/** Whether Windows opens a device for this name, in any folder and with any extension. */
export function isDeviceName(name: string): boolean {
  return /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i.test(name);
}

/** Drops the dots and spaces at the end, which Windows ignores: to it, "a.exe." is "a.exe". */
export function trimIgnoredEnd(name: string): string {
  let end = name.length;
  while (end > 0 && /[.\s]/.test(name.charAt(end - 1))) end--;
  return name.slice(0, end);
}

/** Whether Windows would read this segment as something else: a separator, a data stream, a device, another name. */
export function isAmbiguousOnWindows(segment: string): boolean {
  if (segment === '.' || segment === '..') return false;
  return /[\\:]|[. ]$/.test(segment) || isDeviceName(segment);
}
