import { readFileSync } from 'node:fs';

/** A fenced block of a Markdown page. */
export interface Example {
  language: string;
  code: string;
  line: number;
}

/** The fenced blocks of a page, in order. */
export function examplesIn(page: string): Example[] {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^ *```(\w*)\n([\s\S]*?)^ *```$/gm)].map((match) => ({
    language: match[1] ?? '',
    code: match[2] ?? '',
    line: text.slice(0, match.index).split('\n').length,
  }));
}

/** The same program as CommonJS, loading each module with `require()`. */
export function asCommonJs(code: string): string {
  const body = code.replace(
    /^import (\{[^}]*\}|\w+) from ('[^']+');$/gm,
    (_, names: string, module: string) => {
      return `const ${names.replaceAll(' as ', ': ')} = require(${module});`;
    },
  );
  return `(async () => {\n${body}})();\n`;
}
