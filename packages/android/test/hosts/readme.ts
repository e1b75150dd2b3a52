import { readFileSync } from 'node:fs';

/** The README's code blocks in one language, joined, so that what people copy is what is tested. */
export function readmeCode(language: string): string {
  const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
  const blocks = readme.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'));
  return [...blocks].map(([, code]) => code).join('');
}
